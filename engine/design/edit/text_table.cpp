#include "engine/design/edit/text_table.h"

#include "engine/design/model/element_tree.h"
#include "engine/design/model/property.h"
#include "engine/files/files.h"
#include "engine/text/csv.h"
#include "engine/text/text_decoding.h"

#include <QHash>
#include <QRegularExpression>

namespace t5 {
namespace {

/// Files that were joined have more byte-order marks, which would make texts that look the same.
QString cleanForm(QString text)
{
    return text.remove(QChar::ByteOrderMark)
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .normalized(QString::NormalizationForm_C);
}

/// Without what merely saving a table again can change: a spreadsheet makes 7 of 007.
QString savedForm(QString text)
{
    static const QRegularExpression number(R"(^[0-9]{1,15}([.,][0-9]{1,15})?$)");
    if (text.contains(number))
        return QString::number(text.replace(',', '.').toDouble(), 'g', 15);
    return cleanForm(text);
}

QString looseForm(const QString& text)
{
    return savedForm(cleanForm(text).simplified());
}

qsizetype indexOfLanguage(const QStringList& languages, const QString& name)
{
    const auto found = std::ranges::find_if(languages, [&](const QString& each) {
        return looseForm(each).compare(looseForm(name), Qt::CaseInsensitive) == 0;
    });
    return found == languages.end() ? -1 : found - languages.begin();
}

/// The rows from the header on. The header is what tells the dialect.
Result<std::vector<CsvRow>> rowsFromHeader(const QString& text, const QString& source,
                                           const QString& path)
{
    const auto isPadded = [](const QString& cell) { return cell != cell.trimmed(); };
    std::optional<Diagnostic> fault;
    // The table of a project with one language has one column, and so no separator.
    for (const QChar separator : QStringView(u",;\t|\uFFFF")) {
        auto rows = parseCsv(text, {separator}, path);
        if (!rows) {
            fault = fault.value_or(rows.error());
            continue;
        }
        const auto header = std::ranges::find_if(*rows, [&](const CsvRow& row) {
            const bool hasColumns = row.cells.size() - row.cells.count(QString()) >= 2;
            return (hasColumns || separator.isNonCharacter()) &&
                   indexOfLanguage(row.cells, source) >= 0;
        });
        if (header == rows->end())
            continue;
        const auto skipped = header - rows->begin();
        if (std::ranges::any_of(header->cells, isPadded))
            rows = parseCsv(text, {separator, true}, path);
        rows->erase(rows->begin(), rows->begin() + skipped);
        return rows;
    }
    return Failure(fault.value_or(Diagnostic{
        codes::csvInvalid, path,
        fill(
            Tr::tr("No row names the languages. Above the texts, put \"%1\" over the project's own "
                   "texts and a language over each other column."),
            source)}));
}

class TableImport {
public:
    TableImport(Project project, QString path)
        : m_project(std::move(project)), m_path(std::move(path))
    {
        // The closest form wins.
        const QStringList texts = tableTexts(m_project);
        for (const QString& text : texts)
            m_texts.insert(looseForm(text), text);
        for (const QString& text : texts)
            m_texts.insert(savedForm(text), text);
        for (const QString& text : texts)
            m_texts.insert(text, text);
    }

    Result<> readHeader(const CsvRow& header)
    {
        for (const QString& cell : header.cells) {
            if (!looseForm(cell).isEmpty() && indexOfLanguage(m_project.languages, cell) < 0) {
                m_project.languages << looseForm(cell);
                m_warnings.push_back({codes::languageAdded, m_path,
                                      fill(Tr::tr("The column \"%1\" was added as a language. If "
                                                  "it is none, remove it from the project."),
                                           looseForm(cell))});
            }
            const QString language =
                m_project.languages.value(indexOfLanguage(m_project.languages, cell));
            if (!language.isEmpty() && m_columns.contains(language))
                return refuse(header,
                              fill(Tr::tr("two columns are named \"%1\". Remove one."), language));
            m_columns << language;
        }
        return {};
    }

    Result<> readRow(const CsvRow& row)
    {
        const qsizetype sourceColumn = m_columns.indexOf(m_project.languages.front());
        const QString cell = row.cells.value(sourceColumn);
        if (!row.cells.mid(m_columns.size()).join(QString()).trimmed().isEmpty())
            return refuse(row, Tr::tr("there are more cells than languages. Put quotes around a "
                                      "text that contains the separator."));
        if (cell.isEmpty())
            return refuse(row, Tr::tr("there is a translation without the text that it is for. "
                                      "Fill that in, or remove the row."));

        const QString text =
            m_texts.value(cell, m_texts.value(savedForm(cell), m_texts.value(looseForm(cell))));
        if (text.isEmpty()) {
            m_warnings.push_back({codes::unusedText, m_path,
                                  fill(Tr::tr("Line %1 was skipped, because the project has no "
                                              "text \"%2\". Check its spelling."),
                                       row.line, cell.left(60))});
            return {};
        }
        for (qsizetype column = 0; column < m_columns.size(); ++column) {
            const QString given = row.cells.value(column);
            const QString known = m_project.translations.value(text).value(m_columns[column]);
            const QString translation =
                savedForm(given) == savedForm(known) ? known : cleanForm(given);
            if (column == sourceColumn || m_columns[column].isEmpty() || translation.isEmpty())
                continue;
            if (m_given.value({text, m_columns[column]}, translation) != translation)
                return refuse(
                    row,
                    fill(
                        Tr::tr("\"%1\" has a second, different translation. Keep one of the rows."),
                        text.left(60)));
            m_given[{text, m_columns[column]}] = translation;
            setTranslation(m_project, text, m_columns[column], translation);
        }
        return {};
    }

    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] const Diagnostics& warnings() const { return m_warnings; }

private:
    [[nodiscard]] Failure refuse(const CsvRow& row, const QString& reason) const
    {
        return fail(codes::csvInvalid, m_path, fill(Tr::tr("On line %1, %2"), row.line, reason));
    }

    Project m_project;
    QString m_path;
    QHash<QString, QString> m_texts;
    QStringList m_columns;
    QMap<std::pair<QString, QString>, QString> m_given;
    Diagnostics m_warnings;
};

} // namespace

QStringList shownTexts(const Project& project)
{
    QStringList texts;
    for (const PageRef ref : project.allPages()) {
        forEachElement(project.page(ref).elements, [&](const Element& element) {
            forEachRow(propertiesOf(element.shape), [&](const PropertyRow& row) {
                if (row.kind.type == PropertyKind::Type::Texts)
                    texts << std::get<Overrides>(row.value).values();
                else if (row.kind.type == PropertyKind::Type::Words)
                    texts << std::get<QStringList>(row.value);
                else if (row.kind.role == TextRole::Shown)
                    texts << std::get<QString>(row.value);
            });
        });
    }
    texts.removeIf([](const QString& text) { return text.trimmed().isEmpty() || text == "{}"; });
    texts.removeDuplicates();
    return texts;
}

QStringList tableTexts(const Project& project)
{
    QStringList texts = shownTexts(project) + project.translations.keys();
    texts.removeDuplicates();
    return texts;
}

void setTranslation(Project& project, const QString& text, const QString& language,
                    const QString& translation)
{
    if (!translation.isEmpty())
        project.translations[text][language] = translation;
    else if (project.translations[text].remove(language); project.translations[text].isEmpty())
        project.translations.remove(text);
}

void renameLanguage(Project& project, const QString& from, const QString& to)
{
    std::ranges::replace(project.languages, from, to);
    for (auto& byLanguage : project.translations) {
        if (byLanguage.contains(from))
            byLanguage.insert(to, byLanguage.take(from));
    }
}

void removeLanguage(Project& project, const QString& language)
{
    project.languages.removeAll(language);
    for (const QString& text : project.translations.keys())
        setTranslation(project, text, language, {});
}

Bytes exportTextTable(const Project& project)
{
    QList<QStringList> rows{project.languages};
    for (const QString& text : tableTexts(project)) {
        rows << QStringList{text};
        for (const QString& language : project.languages.mid(1))
            rows.back() << project.translations.value(text).value(language);
    }
    return formatCsv(rows);
}

Result<Diagnostics> importTextTable(Project& project, const QString& path,
                                    std::optional<CodePage> legacy)
{
    const auto rows =
        readFile(path, 32 * megabyte)
            .and_then([&](const Bytes& contents) { return decodeText(contents, path, legacy); })
            .and_then([&](QString text) {
                static const QRegularExpression markBeforeRow("(?<![^\\r\\n])\uFEFF+");
                return rowsFromHeader(text.remove(markBeforeRow), project.languages.front(), path);
            });
    if (!rows)
        return Failure(rows.error());

    TableImport import(project, path);
    Result<> result = import.readHeader(rows->front());
    for (std::size_t i = 1; i < rows->size() && result; ++i)
        result = import.readRow((*rows)[i]);
    return result.map([&] {
        project = import.project();
        return import.warnings();
    });
}

} // namespace t5
