#include "engine/link/host/sending.h"

#include "engine/protocol/encoder.h"
#include "engine/support/tr.h"

namespace t5 {
namespace {

bool isSafe(const WriteMemory& write, Crc crc)
{
    constexpr std::array<std::uint8_t, 3> storeInBank{frameHead, 0x33, 0x5A};
    constexpr std::array<std::uint8_t, 3> writeToFlash{frameHead, 0x31, 0xA5};
    const Bytes reply = encodeReply(
        MemoryData{write.memory, write.address, readFor(write).length, write.data}, crc);
    return fitsOneFrame(encodeBody(write), crc) && fitsOneFrame(encodeBody(readFor(write)), crc) &&
           !contains(ByteView(reply).first(reply.size() - 1), frameTail) &&
           !contains(write.data, storeInBank) && !contains(write.data, writeToFlash);
}

} // namespace

Diagnostics sendStream(PanelPort& port, ByteView stream, Panel& model, Progress& progress)
{
    const QString& name = port.settings().name;
    const std::vector<Burst> bursts = pace(stream, model, port.settings().baud);
    for (std::size_t i = 0; i < bursts.size() && port.isOpen(); ++i) {
        if (!progress.reach(static_cast<std::int64_t>(i), std::ssize(bursts)))
            return {{codes::cancelled, name,
                     Tr::tr("It was cancelled, and the panel has part of it.")}};
        port.send(bursts[i]);
    }
    port.waitUntilFree();
    port.forgetHandshakes();
    port.send(Handshake{});
    const bool isConfirmed = port.expect<HandshakeOk>(std::chrono::milliseconds(1500)).has_value();
    if (port.takeCrcFailure())
        return {{codes::portCrc, name,
                 Tr::tr("The panel received a damaged frame. Check the wiring, and send again.")}};
    if (!port.isOpen())
        return {{codes::portLost, name,
                 Tr::tr("The connection broke, so the panel may show part of the screen. Check the "
                        "cable, and send again.")}};
    if (!isConfirmed)
        return {{codes::portUnconfirmed, name,
                 Tr::tr("The screen was sent, but the panel did not answer afterwards. If it shows "
                        "the wrong thing, check its power and send again.")}};
    return {};
}

std::vector<WriteMemory> writesFor(Memory memory, std::size_t address, ByteView data, Crc crc)
{
    std::vector<WriteMemory> writes;
    while (!data.empty()) {
        const ByteView most = data.first(std::min(data.size(), maxReplyData));
        WriteMemory write{memory, static_cast<std::uint16_t>(address), {most.begin(), most.end()}};
        while (write.data.size() > 1 && !isSafe(write, crc))
            write.data.pop_back();
        address += write.data.size();
        data = data.subspan(write.data.size());
        writes.push_back(std::move(write));
    }
    return writes;
}

ReadMemory readFor(const WriteMemory& write)
{
    return {write.memory, write.address, static_cast<std::uint8_t>(write.data.size())};
}

std::vector<ReadMemory> readsFor(Memory memory, std::size_t address, std::size_t length)
{
    std::vector<ReadMemory> reads;
    for (std::size_t done = 0; done < length; done += maxReplyData)
        reads.push_back({memory, static_cast<std::uint16_t>(address + done),
                         static_cast<std::uint8_t>(std::min(maxReplyData, length - done))});
    return reads;
}

} // namespace t5
