#include "engine/t5uic1/host/typed_frames.h"

#include "engine/link/inspect/hex_input.h"
#include "engine/t5uic1/protocol/decoder.h"
#include "engine/t5uic1/protocol/framer.h"

namespace t5 {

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

} // namespace t5
