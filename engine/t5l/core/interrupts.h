#pragma once

#include "engine/t5l/core/registers.h"

namespace t5::t5l {

struct InterruptSource {
    std::uint16_t vector = 0;
    sfr::Address enables{};
    std::uint8_t enable = 0;
    sfr::Address flags{};
    std::uint8_t flag = 0;
    unsigned group = 0;

    [[nodiscard]] bool isClearedOnEntry() const { return flags == sfr::TCON; }
};

/// Which handlers are running, and which source is next.
class Interrupts {
public:
    /// Null if none may interrupt now.
    [[nodiscard]] const InterruptSource* pending(const Registers& registers) const
    {
        return areOn(registers) ? firstRaised(registers) : nullptr;
    }
    [[nodiscard]] static bool areOn(const Registers& registers)
    {
        return (registers[sfr::IEN0] & 0x80U) != 0;
    }
    [[nodiscard]] bool isInHandler() const { return m_levels != 0; }

    void enter(const InterruptSource& source, const Registers& registers);
    void leave();

private:
    [[nodiscard]] const InterruptSource* firstRaised(const Registers& registers) const;

    /// A bit for each.
    unsigned m_levels = 0;
};

} // namespace t5::t5l
