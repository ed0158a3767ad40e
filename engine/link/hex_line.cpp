#include "engine/link/hex_line.h"

#include "engine/text/csv.h"

#include <QRegularExpression>

namespace t5 {
namespace {

QRegularExpression pattern(const QString& text)
{
    return QRegularExpression(text, QRegularExpression::CaseInsensitiveOption);
}

/// Of `xxd` and `hexdump -C`, which show the bytes again as text.
std::optional<QString> bytesOfDump(const QString& line)
{
    static const QRegularExpression dump(
        R"(^[0-9a-f]{8}(?|: ((?:[0-9a-f]{2,4} ){1,16}) +.{1,16}|((?: +[0-9a-f]{2}){1,16}) +\|.*\|)$)");
    const auto match = dump.match(line);
    return match.hasMatch() ? std::optional(match.captured(1)) : std::nullopt;
}

/// Of a terminal's hex view: an offset, up to 16 bytes, and those again as text.
std::optional<QString> bytesOfView(const QString& line, std::uint64_t byteCount)
{
    static const auto view = pattern(
        R"(^\s*([0-9a-f]{4,8})h?:?\s+((?:[0-9a-f]{2} ){7}[0-9a-f]{2}(?:  | - |[ -])(?:[0-9a-f]{2}\b ?){1,8}|(?:[0-9a-f]{2}\b ?){1,8}))"
        R"((?:\s*(?<=\s)(?![0-9a-f]{2}(?: [0-9a-f]{2})+\s*$)\S.{0,19})?\s*$)");
    const auto match = view.match(line);
    if (!match.hasMatch() || match.captured(1).toULongLong(nullptr, 16) != byteCount)
        return std::nullopt;
    return match.captured(2).replace('-', ' ');
}

QRegularExpression stampPattern()
{
    const QString date = R"(\d{4}[-/.]\d\d?[-/.]\d\d?T?|\d\d?[/.]\d\d?[/.]\d{4}|)"
                         R"((jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec) +\d\d? (?=\d\d:))";
    const QString time =
        R"(\d\d?:\d\d:\d\d(\.\d+|,\d+(?=\s)|:\d{3})?(Z|[-+]\d\d:?\d\d)?( [AP]M)?(?!:?[0-9a-f]))";
    const QString samples = R"(\d+-\d+(?= +[\w-]+:))";
    const QString other = R"(\[[^\]]*\]|(debug|info|trace)\b|[-:](?=\s))";
    const QString label =
        R"(发→◇|收←◆|[tr]xd?\b(?!\s*[a-z]+:):?|<<<|<-+|<(?=\s)|(?![0-9a-f]+\b)[a-z][\w -]{0,40}:(?=\s))";
    return pattern(R"(^(\s*()" + QStringList{date, time, samples, other, label}.join('|') +
                   R"()){1,16}\s*)");
}

QString withoutDeclaration(QString line)
{
    static const auto declaration =
        pattern(R"(^\s*[a-z_][\w\s:<>,*\[\]]{0,200}=\s*(?=[{\["(]|bytes|bytearray|$))");
    // Other square brackets hold time stamps.
    static const auto list = pattern(
        R"(\[(?=\s*(['"]?(0x[0-9a-f]{1,2}['"]?\s*[,\]]|[0-9a-f]{1,3}['"]?\s*,\s*['"]?[0-9a-f]{1,3}['"]?\s*(,|$))|)"
        R"((\w{1,3} +){3}|[0-9a-f]{2}\]\s*\[[0-9a-f]{2}\]|\s*$)))");
    return line.remove(declaration).replace(list, " ");
}

bool saysReceived(const QString& label)
{
    static const auto received = pattern(R"((?<![a-z])(rxd?|recv|rcvd|received?)(?![a-z])|收|<)");
    static const auto sent = pattern(R"((?<![a-z])(txd?|sent|send)(?![a-z])|发|>>>)");
    // The last word counts, since a logger or a decoder may be named after either.
    return label.lastIndexOf(received) > label.lastIndexOf(sent);
}

} // namespace

std::optional<HexLineCleaner::Line> HexLineCleaner::cleanTableRow(const QString& line, bool isFirst)
{
    static const auto valueTitle = pattern(R"(^(value|data|bytes?|hex|decoded protocol result)$)");
    static const auto timeTitle = pattern("time");
    static const auto inBrackets = pattern(R"(\((0x[0-9a-f]{2})\)$)");
    const auto cellsOf = [&line](QChar separator) {
        const auto rows = parseCsv(line, {separator, true}, {});
        return rows && !rows->empty() ? rows->front().cells : QStringList();
    };
    if (m_column) {
        QStringList cells = cellsOf(m_separator);
        const QString value = *m_column < cells.size() ? cells.takeAt(*m_column) : QString();
        const auto both = inBrackets.match(value);
        return Line{both.hasMatch() ? both.captured(1) : value, saysReceived(cells.join(' '))};
    }
    for (const QChar separator : QStringView(isFirst && line.contains(timeTitle) ? u",;\t" : u"")) {
        const QStringList titles = cellsOf(separator);
        if (const QStringList found = titles.filter(valueTitle); !found.isEmpty()) {
            m_column = titles.indexOf(found.front());
            m_separator = separator;
            return Line{};
        }
    }
    return std::nullopt;
}

HexLineCleaner::Line HexLineCleaner::clean(QString line, std::uint64_t byteCount)
{
    static const auto firstOffset = pattern(R"(^0{6,8} +\w\w )");
    static const auto offset = pattern(R"(^[0-9a-f]{6,8}\b| +>.*<$)");
    static const auto plain = pattern(R"(^(?!\s*[0-9a-f]{4,8} )[0-9a-f ]*$)");
    static const auto colours = pattern(R"(\x1B\[[0-9;]*[a-z])");
    static const auto noBytes =
        pattern(R"(^\s*(```|~~~)[\w+-]*\s*$|: (start|stop|parity) bit$| bits?: [01]$)");
    static const auto stamps = stampPattern();
    static const auto end = pattern(R"(□\s*$)");

    if (auto row = cleanTableRow(line, byteCount == 0))
        return *row;
    m_hasOffsets = m_hasOffsets || (byteCount == 0 && line.contains(firstOffset));
    if (!m_hasOffsets && line.contains(plain))
        return {line};
    if (auto bytes = bytesOfDump(line))
        return {*bytes};
    if (auto bytes = byteCount == 0 || m_isView ? bytesOfView(line, byteCount) : std::nullopt) {
        m_isView = true;
        return {*bytes};
    }
    if (m_hasOffsets)
        return {line.remove(offset)};
    if (line.contains(noBytes))
        return {};
    line = withoutDeclaration(line.remove(colours).replace(u'：', ": "));
    const qsizetype start = stamps.match(line).capturedLength();
    return {line.mid(start).remove(end), saysReceived(line.left(start))};
}

} // namespace t5
