#pragma once

#include <array>
#include <cstdint>
#include <limits>

namespace t5::t5l {

/// Ticks of the 8051 core's clock.
using Cycles = std::int64_t;
inline constexpr Cycles coreClock = 206'438'400;
inline constexpr Cycles noEvent = std::numeric_limits<Cycles>::max();

/// The special function registers, by the names of DWIN's guide.
namespace sfr {
enum Address : std::uint8_t {
    P0 = 0x80,
    SP = 0x81,
    DPL = 0x82,
    DPH = 0x83,
    PCON = 0x87,
    TCON = 0x88,
    TMOD = 0x89,
    TL0 = 0x8A,
    TL1 = 0x8B,
    TH0 = 0x8C,
    TH1 = 0x8D,
    CAN_CR = 0x8F,
    P1 = 0x90,
    CAN_IR = 0x91,
    DPC = 0x93,
    SCON2T = 0x96,
    SCON2R = 0x97,
    SCON0 = 0x98,
    SBUF0 = 0x99,
    IEN2 = 0x9A,
    SCON1 = 0x9B,
    SBUF1 = 0x9C,
    SREL1L = 0x9D,
    SBUF2_TX = 0x9E,
    SBUF2_RX = 0x9F,
    P2 = 0xA0,
    SCON3T = 0xA7,
    IEN0 = 0xA8,
    IP0 = 0xA9,
    SREL0L = 0xAA,
    SCON3R = 0xAB,
    SBUF3_TX = 0xAC,
    SBUF3_RX = 0xAD,
    BODE3_DIV_H = 0xAE,
    BODE3_DIV_L = 0xAF,
    P3 = 0xB0,
    P0MDOUT = 0xB7,
    IEN1 = 0xB8,
    IP1 = 0xB9,
    SREL0H = 0xBA,
    SREL1H = 0xBB,
    P1MDOUT = 0xBC,
    P2MDOUT = 0xBD,
    P3MDOUT = 0xBE,
    IRCON = 0xC0,
    T2CON = 0xC8,
    MUX_SEL = 0xC9,
    TRL2L = 0xCA,
    TRL2H = 0xCB,
    TL2 = 0xCC,
    TH2 = 0xCD,
    PSW = 0xD0,
    /// Where the guide has BODE2_DIV_L. Most programs write the other.
    BODE2_DIV_L_GUIDE = 0xD7,
    ADCON = 0xD8,
    BODE2_DIV_H = 0xD9,
    ACC = 0xE0,
    MAC_CN = 0xE5,
    DIV_CN = 0xE6,
    BODE2_DIV_L = 0xE7,
    B = 0xF0,
    ADR_H = 0xF1,
    ADR_M = 0xF2,
    ADR_L = 0xF3,
    ADR_INC = 0xF4,
    RAMMODE = 0xF8,
    DATA3 = 0xFA,
    DATA2 = 0xFB,
    DATA1 = 0xFC,
    DATA0 = 0xFD,
    EXADR = 0xFE,
    EXDATA = 0xFF
};
} // namespace sfr

/// First all that a direct address reaches, which is the lower half of the internal RAM and the
/// special function registers. Then the upper half, and then the extended registers.
using Registers = std::array<std::uint8_t, 0x1C0>;
inline constexpr unsigned extendedRegisters = 0x180;

/// Where an indirect address is in `Registers`.
[[nodiscard]] constexpr unsigned indirect(unsigned address)
{
    return address + (address & 0x80U);
}

[[nodiscard]] constexpr std::uint8_t lowByte(auto value)
{
    return static_cast<std::uint8_t>(value);
}

} // namespace t5::t5l
