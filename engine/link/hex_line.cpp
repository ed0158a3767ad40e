#include "engine/link/hex_line.h"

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

QString withoutStamps(QString line)
{
    static const QString date =
        R"(\d{4}[-/.]\d\d?[-/.]\d\d?T?|\d\d?[/.]\d\d?[/.]\d{4}|)"
        R"((jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec) +\d\d? (?=\d\d:))";
    static const QString time =
        R"(\d\d?:\d\d:\d\d(\.\d+|,\d+(?=\s)|:\d{3})?(Z|[-+]\d\d:?\d\d)?( [AP]M)?(?!:?[0-9a-f]))";
    static const QString other = R"(\[[^\]]*\]|(debug|info|trace)\b|[-:](?=\s))";
    static const auto stamps =
        pattern(R"(^(\s*()" + date + '|' + time + '|' + other + R"()){1,16}\s*)");
    return line.remove(stamps);
}

QString withoutDeclaration(QString line)
{
    static const auto declaration = pattern(R"(^\s*[a-z_][\w\s:<>,*\[\]]{0,200}=\s*(?=[{\["]|$))");
    // Other square brackets hold time stamps.
    static const auto list = pattern(R"(^\s*\[\s*(0x\w\w?\s*,|(\w\w[ ,]+){3,}\w\w\s*\]))");
    line.remove(declaration);
    return line.contains(list) ? line.replace('[', ' ').replace(']', ' ') : line;
}

} // namespace

std::optional<QString> HexLineCleaner::clean(QString line, bool isFirst)
{
    static const auto firstOffset = pattern(R"(^0{6,8} +\w\w )");
    static const auto offset = pattern(R"(^[0-9a-f]{6,8}\b| +>.*<$)");
    static const auto plain = pattern("^[0-9a-f ]*$");
    static const auto colours = pattern(R"(\x1B\[[0-9;]*[a-z])");
    static const auto received = pattern(R"(^\s*(rx\b|收|<<<|<-))");
    static const auto label =
        pattern(R"(^\s*(发→◇|tx:|(?![0-9a-f]+\b)[a-z][\w ]{0,40}:(?=\s))|□\s*$)");

    m_hasOffsets = m_hasOffsets || (isFirst && line.contains(firstOffset));
    if (!m_hasOffsets && line.contains(plain))
        return line;
    if (auto bytes = bytesOfDump(line))
        return bytes;
    if (m_hasOffsets)
        return line.remove(offset);
    line.remove(colours).replace(u'：', ": ");
    line = withoutStamps(withoutDeclaration(std::move(line)));
    return line.contains(received) ? std::nullopt : std::optional(line.remove(label));
}

} // namespace t5
