#include "engine/t5l/core/interrupts.h"

#include <bit>

namespace t5::t5l {
namespace {

/// In the order of their priority within a level.
constexpr std::array<InterruptSource, 12> interruptSources{{
    {0x03, sfr::IEN0, 0x01, sfr::TCON, 0x02, 0},
    {0x83, sfr::IEN2, 0x01, sfr::SCON1, 0x03, 0},
    {0x0B, sfr::IEN0, 0x02, sfr::TCON, 0x20, 1},
    {0x4B, sfr::IEN1, 0x02, sfr::CAN_IR, 0xFC, 1},
    {0x13, sfr::IEN0, 0x04, sfr::TCON, 0x08, 2},
    {0x53, sfr::IEN1, 0x04, sfr::SCON2T, 0x01, 2},
    {0x1B, sfr::IEN0, 0x08, sfr::TCON, 0x80, 3},
    {0x5B, sfr::IEN1, 0x08, sfr::SCON2R, 0x01, 3},
    {0x23, sfr::IEN0, 0x10, sfr::SCON0, 0x03, 4},
    {0x63, sfr::IEN1, 0x10, sfr::SCON3T, 0x01, 4},
    {0x2B, sfr::IEN0, 0x20, sfr::IRCON, 0x40, 5},
    {0x6B, sfr::IEN1, 0x20, sfr::SCON3R, 0x01, 5},
}};

unsigned levelBitOf(const InterruptSource& source, const Registers& registers)
{
    const auto bitIn = [&](sfr::Address address) {
        return unsigned{registers[address]} >> source.group & 1U;
    };
    return 1U << (2 * bitIn(sfr::IP1) + bitIn(sfr::IP0));
}

} // namespace

const InterruptSource* Interrupts::firstRaised(const Registers& registers) const
{
    const InterruptSource* chosen = nullptr;
    unsigned toBeat = m_levels;
#pragma GCC unroll 12
    for (const InterruptSource& source : interruptSources) {
        if ((registers[source.flags] & source.flag) != 0 &&
            (registers[source.enables] & source.enable) != 0 &&
            levelBitOf(source, registers) > toBeat) {
            chosen = &source;
            toBeat = levelBitOf(source, registers);
        }
    }
    return chosen;
}

void Interrupts::enter(const InterruptSource& source, const Registers& registers)
{
    m_levels |= levelBitOf(source, registers);
}

void Interrupts::leave()
{
    m_levels -= std::bit_floor(m_levels);
}

} // namespace t5::t5l
