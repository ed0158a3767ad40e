#include "engine/project/edit/text_table.h"

#include "engine/project/model/element_tree.h"
#include "engine/project/model/property.h"
#include "engine/project/shapes/component_shape.h"
#include "engine/project/shapes/menu_shape.h"
#include "engine/support/csv.h"
#include "engine/support/files.h"
#include "engine/support/text_decoding.h"

#include <QHash>

namespace t5 {
namespace {

/// What stays the same when a text goes through a spreadsheet.
QString looseForm(const QString& text)
{
    return text.normalized(QString::NormalizationForm_C).simplified();
}

qsizetype indexOfLanguage(const QStringList& languages, const QString& name)
{
    const auto found = std::ranges::find_if(languages, [&](const QString& each) {
        return looseForm(each).compare(looseForm(name), Qt::CaseInsensitive) == 0;
    });
    return found == languages.end() ? -1 : found - languages.begin();
}

/// The rows from the header on. The header is what tells the separator.
Result<std::vector<CsvRow>> rowsFromHeader(const QString& text, const QString& source,
                                           const QString& path)
{
    std::optional<Diagnostic> fault;
    for (const QChar separator : QStringView(u",;\t|")) {
        auto rows = parseCsv(text, separator, path);
        if (!rows) {
            fault = fault.value_or(rows.error());
            continue;
        }
        const auto header = std::ranges::find_if(*rows, [&](const CsvRow& row) {
            return row.cells.size() - row.cells.count(QString()) >= 2 &&
                   indexOfLanguage(row.cells, source) >= 0;
        });
        if (header != rows->end())
            return std::vector<CsvRow>(header, rows->end());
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
        for (const QString& text : tableTexts(m_project)) {
            m_texts.insert(text, text);
            if (!m_texts.contains(looseForm(text)))
                m_texts.insert(looseForm(text), text);
        }
    }

    Result<> readHeader(const CsvRow& header)
    {
        for (const QString& cell : header.cells) {
            if (!cell.isEmpty() && indexOfLanguage(m_project.languages, cell) < 0) {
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
        if (!row.cells.mid(m_columns.size()).join(QString()).isEmpty())
            return refuse(row, Tr::tr("there are more cells than languages. Put quotes around a "
                                      "text that contains the separator."));
        if (cell.isEmpty())
            return refuse(row, Tr::tr("there is a translation without the text that it is for. "
                                      "Fill that in, or remove the row."));

        const QString text = m_texts.value(cell, m_texts.value(looseForm(cell)));
        if (text.isEmpty()) {
            m_warnings.push_back({codes::unusedText, m_path,
                                  fill(Tr::tr("Line %1 was skipped, because the project has no "
                                              "text \"%2\". Check its spelling."),
                                       row.line, cell.left(60))});
            return {};
        }
        for (qsizetype column = 0; column < m_columns.size(); ++column) {
            const QString translation =
                row.cells.value(column).normalized(QString::NormalizationForm_C);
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
            if (const QString* text = element.shape.text())
                texts << *text;
            if (const auto* use = element.shape.as<ComponentShape>())
                texts << use->texts.values();
            if (const auto* menu = element.shape.as<MenuShape>())
                std::ranges::transform(menu->items, std::back_inserter(texts), &MenuItem::text);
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

Result<Diagnostics> importTextTable(Project& project, const QString& path)
{
    const auto rows =
        readFile(path, 32 * megabyte)
            .and_then([&](const Bytes& contents) { return decodeText(contents, path); })
            .and_then([&](QString text) {
                // Files that were joined have more marks, which would make names that look the
                // same.
                return rowsFromHeader(text.remove(QChar::ByteOrderMark), project.languages.front(),
                                      path);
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
