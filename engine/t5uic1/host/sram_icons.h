#pragma once

#include "engine/t5uic1/protocol/command.h"
#include "engine/t5uic1/protocol/frame.h"

#include <map>

namespace t5 {

/// Draws icons that a panel's flash does not have through its SRAM, which does not wear.
class SramIcons {
public:
    /// The rest of SRAM is for whoever uses this.
    static constexpr std::size_t roomBytes = capacity(Memory::Sram) - 16;

    /// Adds the commands that draw `jpeg` as `icon` would draw from flash. It is written to SRAM
    /// first, unless it is still there.
    void draw(std::vector<Command>& commands, const DrawIcons& icon, ByteView jpeg, Crc crc);

    /// What SRAM is taken to hold.
    [[nodiscard]] const std::vector<WriteMemory>& contents() const { return m_contents; }

    /// The next write that has not been read back yet.
    [[nodiscard]] std::optional<WriteMemory> takeUnchecked();

private:
    std::map<Bytes, std::uint16_t> m_addresses;
    std::vector<WriteMemory> m_contents;
    std::size_t m_used = 0;
    std::size_t m_checked = 0;
};

} // namespace t5
