#include "engine/text/csv.h"

#include "engine/diagnostics/tr.h"
#include "engine/values/qt_bytes.h"

#include <QRegularExpression>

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
    Parser(QStringView text, CsvDialect dialect)
        : m_rest(text), m_separator(dialect.separator), m_isPadded(dialect.isPadded)
    {
    }

    [[nodiscard]] bool atEnd() const { return m_rest.isEmpty(); }
    [[nodiscard]] int line() const { return m_line; }

    /// Nothing if a quote is never closed.
    std::optional<QStringList> row()
    {
        QStringList cells;
        m_isRowPadded = m_isPadded;
        do {
            const auto next = cell();
            if (!next)
                return std::nullopt;
            cells << (next->startsWith('\'') && looksLikeFormula(*next) ? next->mid(1) : *next);
        } while (skip(m_separator));
        skip('\r');
        skip('\n');
        return cells;
    }

private:
    QChar take()
    {
        const QChar c = m_rest.front();
        m_rest = m_rest.mid(1);
        m_line += c == '\n' || (c == '\r' && !m_rest.startsWith('\n')) ? 1 : 0;
        return c;
    }

    bool skip(QChar c) { return m_rest.startsWith(c) && take() == c; }

    /// Spaces count, as they do for a spreadsheet, unless the row has them around quotes.
    std::optional<QString> cell()
    {
        QString plain;
        while (skip(' '))
            plain += ' ';
        QString inQuotes;
        const bool isQuoted = skip('"');
        if (isQuoted) {
            while (!skip('"') || m_rest.startsWith('"')) {
                if (atEnd())
                    return std::nullopt;
                inQuotes += take();
            }
        }
        while (!atEnd() && m_rest.front() != m_separator && m_rest.front() != '\n' &&
               m_rest.front() != '\r')
            plain += take();
        m_isRowPadded = m_isRowPadded || (isQuoted && !plain.isEmpty());
        return isQuoted || m_isRowPadded ? inQuotes + plain.trimmed() : plain;
    }

    QStringView m_rest;
    QChar m_separator;
    bool m_isPadded;
    bool m_isRowPadded = false;
    int m_line = 1;
};

} // namespace

Bytes formatCsv(const QList<QStringList>& rows, CsvCells kinds)
{
    static const QRegularExpression negative(R"(\A-\d+(\.\d+)?\z)");
    QString text(QChar::ByteOrderMark);
    for (QStringList cells : rows) {
        for (QString& cell : cells)
            cell =
                kinds == CsvCells::TextsAndNumbers && cell.contains(negative) ? cell : quoted(cell);
        text += cells.join(',') + "\r\n";
    }
    return copyOf(text.toUtf8());
}

Result<std::vector<CsvRow>> parseCsv(const QString& text, CsvDialect dialect, const QString& file)
{
    // DOS ends a file with Ctrl+Z.
    Parser parser(QStringView(text).chopped(text.endsWith('\x1A') ? 1 : 0), dialect);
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
        if (!cells->join(QString()).trimmed().isEmpty())
            rows.push_back({line, *cells});
    }
    return rows;
}

} // namespace t5
