#pragma once

#include "engine/t5uic1/emulator/finding_log.h"
#include "engine/t5uic1/protocol/reply.h"
#include "engine/t5uic1/protocol/system_commands.h"

#include <algorithm>

namespace t5 {

/// SRAM and the data flash, as commands 31 and 32 reach them.
class DataMemory {
public:
    [[nodiscard]] ByteView bytes(Memory memory) const;

    [[nodiscard]] std::optional<Reply> write(const WriteMemory& command, FindingLog& log);
    [[nodiscard]] std::optional<Reply> read(const ReadMemory& command, FindingLog& log) const;

    /// As after a power cut.
    void clearSram() { std::ranges::fill(m_sram, 0); }

private:
    Bytes m_sram = Bytes(capacity(Memory::Sram), 0x00);
    Bytes m_flash = Bytes(capacity(Memory::Flash), 0xFF);
    std::vector<bool> m_flashWritten = std::vector<bool>(capacity(Memory::Flash));
};

} // namespace t5
