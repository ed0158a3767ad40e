#include "engine/link/inspect/hex_input.h"

#include "engine/diagnostics/tr.h"
#include "engine/link/hex_parser.h"
#include "engine/values/qt_bytes.h"

#include <QStringList>

namespace t5 {

Result<Bytes> parseHex(const QString& text)
{
    HexParser parser(Tr::tr("The hex"), dialectOf(text));
    Bytes bytes;
    return parser.parse(text, bytes).and_then([&] { return parser.finish(bytes); }).map([&] {
        return bytes;
    });
}

QString hexDump(ByteView bytes, std::size_t firstAddress)
{
    constexpr std::size_t perLine = 16;
    QStringList lines;
    for (std::size_t at = 0; at < bytes.size(); at += perLine) {
        const ByteView line = bytes.subspan(at, std::min(perLine, bytes.size() - at));
        if (at > 0 && at + perLine < bytes.size() &&
            std::ranges::equal(line, bytes.subspan(at - perLine, perLine))) {
            if (lines.back() != "…")
                lines << "…";
            continue;
        }
        QString text;
        for (const std::uint8_t byte : line)
            text += byte >= ' ' && byte <= '~' ? QChar(byte) : QChar('.');
        lines << QString::number(firstAddress + at, 16).toUpper().rightJustified(4, '0') + "  " +
                     toQString(toHex(line)).leftJustified(3 * perLine + 1) + text;
    }
    return lines.join('\n');
}

} // namespace t5
