#include "engine/t5uic1/protocol/memory_transfer.h"

#include "engine/t5uic1/protocol/encoder.h"
#include "engine/t5uic1/protocol/frame.h"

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
