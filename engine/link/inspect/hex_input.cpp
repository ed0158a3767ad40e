#include "engine/link/inspect/hex_input.h"

#include "engine/link/hex_parser.h"
#include "engine/protocol/decoder.h"
#include "engine/protocol/frame.h"
#include "engine/protocol/framer.h"
#include "engine/protocol/system_commands.h"
#include "engine/support/qt_bytes.h"
#include "engine/support/tr.h"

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

Result<Bytes> framesFromHex(const QString& text, Crc crc)
{
    return parseHex(text).map([crc](Bytes typed) {
        if (!typed.empty() && !contains(typed, frameTail))
            return wrapInFrame(ByteView(typed).subspan(typed.front() == frameHead ? 1 : 0), crc);
        Bytes stream;
        Framer framer(Crc::Off);
        std::size_t done = 0;
        ByteView rest = typed;
        while (const auto piece = framer.next(rest)) {
            append(stream, piece->kind == StreamPiece::Kind::Frame
                               ? ByteView(wrapInFrame(piece->content, crc))
                               : ByteView(typed).subspan(done, piece->length));
            done += piece->length;
        }
        append(stream, ByteView(typed).subspan(done));
        return stream;
    });
}

bool writesFlash(ByteView stream)
{
    const std::array dataFlash{static_cast<std::uint8_t>(WriteMemory::opcode),
                               static_cast<std::uint8_t>(Memory::Flash)};
    const std::array bank{static_cast<std::uint8_t>(StoreSram::opcode)};
    Framer framer(Crc::On);
    while (const auto piece = framer.next(stream)) {
        if (startsWith(piece->content, dataFlash) || startsWith(piece->content, bank))
            return true;
    }
    return false;
}

BankSet banksStoredBy(ByteView stream)
{
    BankSet banks;
    Framer framer(Crc::On);
    while (const auto piece = framer.next(stream)) {
        const auto command = decodeCommand(piece->content).command;
        if (const auto* store = command ? std::get_if<StoreSram>(&*command) : nullptr)
            banks.set(static_cast<std::size_t>(store->bank));
    }
    return banks;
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
