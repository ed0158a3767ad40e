#include "engine/t5l/core/timers.h"

#include <algorithm>

namespace t5::t5l {
namespace {

constexpr Cycles timerDivider = 12;

struct Counter {
    sfr::Address low{};
    unsigned lowBits = 8;
    /// Unused unless `bits` is more than `lowBits`.
    sfr::Address high{};
    unsigned bits = 16;
    Cycles reload = 0;
    sfr::Address flags = sfr::TCON;
    unsigned flag = 0;
    /// 1 if it counts at half the rate.
    unsigned slowness = 0;

    [[nodiscard]] Cycles top() const { return Cycles{1} << bits; }
    [[nodiscard]] Cycles ticksAt(Cycles time) const { return time / timerDivider >> slowness; }
    [[nodiscard]] Cycles valueIn(const Registers& registers) const
    {
        return (Cycles{registers[high]} << lowBits | (registers[low] & ((1U << lowBits) - 1))) &
               (top() - 1);
    }
};

void forEachRunning(const Registers& registers, unsigned port3, const auto& visit)
{
    using namespace sfr;
    const unsigned control = registers[TCON];
    const bool isSplit = (registers[TMOD] & 3U) == 3;
    for (const unsigned timer : {0U, 1U}) {
        const unsigned setup = unsigned{registers[TMOD]} >> (4 * timer);
        const unsigned mode = setup & 3U;
        // The pins whose pulses it would count are not on this chip.
        const bool countsPulses = (setup & 4U) != 0;
        const bool isGated = (setup & 8U) != 0 && (port3 >> timer & 1U) == 0;
        if ((control & 0x10U << (2 * timer)) == 0 || countsPulses || isGated ||
            (timer == 1 && (mode == 3 || isSplit)))
            continue;
        constexpr std::array bits{13U, 16U, 8U, 8U};
        const Address high = timer == 0 ? TH0 : TH1;
        visit(Counter{timer == 0 ? TL0 : TL1, mode == 0 ? 5U : 8U, high, bits.at(mode),
                      mode == 2 ? registers[high] : 0, TCON, 0x20U << (2 * timer)});
    }
    if (isSplit && (control & 0x40U) != 0)
        visit(Counter{TH0, 8, TH0, 8, 0, TCON, 0x80});
    if ((registers[T2CON] & 1U) != 0)
        visit(Counter{TL2, 8, TH2, 16, registers[TRL2H] << 8 | registers[TRL2L], IRCON, 0x40,
                      unsigned{registers[T2CON]} >> 7U});
}

} // namespace

void Timers::catchUp(Registers& registers, unsigned port3, Cycles now)
{
    forEachRunning(registers, port3, [&](const Counter& counter) {
        Cycles value = counter.valueIn(registers) + counter.ticksAt(now) - counter.ticksAt(m_now);
        if (value >= counter.top()) {
            value = counter.reload + (value - counter.top()) % (counter.top() - counter.reload);
            registers[counter.flags] |= lowByte(counter.flag);
        }
        const Cycles lowMask = (Cycles{1} << counter.lowBits) - 1;
        registers[counter.low] = lowByte((registers[counter.low] & ~lowMask) | (value & lowMask));
        if (counter.bits > counter.lowBits)
            registers[counter.high] = lowByte(value >> counter.lowBits);
    });
    m_now = now;
}

Cycles Timers::nextOverflow(const Registers& registers, unsigned port3) const
{
    Cycles next = noEvent;
    forEachRunning(registers, port3, [&](const Counter& counter) {
        const Cycles tick = counter.ticksAt(m_now) + counter.top() - counter.valueIn(registers);
        if ((registers[counter.flags] & counter.flag) == 0)
            next = std::min(next, (tick << counter.slowness) * timerDivider);
    });
    return next;
}

} // namespace t5::t5l
