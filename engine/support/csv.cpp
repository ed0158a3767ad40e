#include "engine/support/csv.h"

#include "engine/support/qt_bytes.h"
#include "engine/support/tr.h"

namespace t5 {
namespace {

/// Apostrophes before the sign count too, so that a cell that has one already gets it back.
bool looksLikeFormula(QStringView cell)
{
    while (cell.startsWith('\''))
        cell = cell.mid(1);
    return !cell.isEmpty() && QStringView(u"=+-@\t").contains(cell.front());
}

QString quoted(QString cell)
{
    if (looksLikeFormula(cell))
        cell.prepend('\'');
    const auto isSpecial = [](QChar c) { return QStringView(u",;\t\"\r\n").contains(c); };
    if (cell == cell.trimmed() && std::ranges::none_of(cell, isSpecial))
        return cell;
    return '"' + cell.replace("\"", "\"\"") + '"';
}

class Parser {
public:
    Parser(QStringView text, QChar separator) : m_rest(text), m_separator(separator) {}

    [[nodiscard]] bool atEnd() const { return m_rest.isEmpty(); }
    [[nodiscard]] int line() const { return m_line; }

    /// Nothing if a quote is never closed.
    std::optional<QStringList> row()
    {
        QStringList cells;
        do {
            const auto next = cell();
            if (!next)
                return std::nullopt;
            cells << (next->startsWith('\'') && looksLikeFormula(*next) ? next->mid(1) : *next);
        } while (skip(m_separator));
        skip('\n');
        return cells;
    }

private:
    QChar take()
    {
        const QChar c = m_rest.front();
        m_rest = m_rest.mid(1);
        m_line += c == '\n' ? 1 : 0;
        return c;
    }

    bool skip(QChar c) { return m_rest.startsWith(c) && take() == c; }

    /// Spaces count only within quotes.
    std::optional<QString> cell()
    {
        while (skip(' ')) {
        }
        QString inQuotes;
        if (skip('"')) {
            while (!skip('"') || m_rest.startsWith('"')) {
                if (atEnd())
                    return std::nullopt;
                inQuotes += take();
            }
        }
        QString plain;
        while (!atEnd() && m_rest.front() != m_separator && m_rest.front() != '\n')
            plain += take();
        return inQuotes + plain.trimmed();
    }

    QStringView m_rest;
    QChar m_separator;
    int m_line = 1;
};

} // namespace

Bytes formatCsv(const QList<QStringList>& rows)
{
    QString text(QChar::ByteOrderMark);
    for (QStringList cells : rows) {
        std::ranges::transform(cells, cells.begin(), quoted);
        text += cells.join(',') + "\r\n";
    }
    return copyOf(text.toUtf8());
}

Result<std::vector<CsvRow>> parseCsv(const QString& text, QChar separator, const QString& file)
{
    const QString normalized =
        QString(text).replace("\r\n", "\n").replace('\r', '\n').remove('\x1A');
    Parser parser(normalized, separator);
    std::vector<CsvRow> rows;
    while (!parser.atEnd()) {
        const int line = parser.line();
        const auto cells = parser.row();
        if (!cells) {
            return fail(
                codes::csvInvalid, file,
                fill(Tr::tr("A quote that opens in the row on line %1 is never closed. The "
                            "file may be cut short: close the quote, or save the table again."),
                     line));
        }
        if (!cells->join(QString()).isEmpty())
            rows.push_back({line, *cells});
    }
    return rows;
}

} // namespace t5
