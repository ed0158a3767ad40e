#include "engine/t5uic1/emulator/data_memory.h"

namespace t5 {

ByteView DataMemory::bytes(Memory memory) const
{
    return memory == Memory::Sram ? m_sram : m_flash;
}

std::optional<Reply> DataMemory::write(const WriteMemory& command, FindingLog& log)
{
    const bool toFlash = command.memory == Memory::Flash;
    const std::size_t end = command.address + command.data.size();
    // On real panels the last byte of the flash cannot be reached.
    if (end > capacity(command.memory) - (toFlash ? 1 : 0)) {
        log.reportCommand(Finding::MemoryRange);
        return std::nullopt;
    }
    std::ranges::copy(command.data, (toFlash ? m_flash : m_sram).begin() + command.address);
    if (toFlash) {
        std::fill_n(m_flashWritten.begin() + command.address, command.data.size(), true);
        return FlashWritten{};
    }
    if (end == capacity(Memory::Sram))
        log.report(Finding::GuessSramLastByte);
    return std::nullopt;
}

std::optional<Reply> DataMemory::read(const ReadMemory& command, FindingLog& log) const
{
    if (command.length == 0 || command.length > maxReplyData) {
        log.reportCommand(Finding::BadValue);
        return std::nullopt;
    }
    // On real panels the last byte of neither memory can be read.
    if (std::size_t{command.address} + command.length >= capacity(command.memory)) {
        log.reportCommand(Finding::MemoryRange);
        return std::nullopt;
    }
    if (command.memory == Memory::Flash) {
        const auto first = m_flashWritten.begin() + command.address;
        if (std::count(first, first + command.length, false) > 0)
            log.report(Finding::GuessErasedFlash);
    }
    const ByteView data = bytes(command.memory).subspan(command.address, command.length);
    return MemoryData{command.memory, command.address, command.length, {data.begin(), data.end()}};
}

} // namespace t5
