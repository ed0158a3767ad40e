#include "engine/t5l/core/idle_loops.h"

namespace t5::t5l {
namespace {

/// What it takes to copy the memory, in cycles that could be run meanwhile.
Cycles costOfMark(const Processor& processor)
{
    return 64 + static_cast<Cycles>(processor.xdataUsed) / 32;
}

} // namespace

Processor::Stop IdleLoops::run(Chip& chip, const CodeMemory& code, Cycles until)
{
    constexpr Cycles mostReluctance = 32;
    Processor& processor = chip.processor;
    const Cycles start = processor.now;
    if (chip.interrupts.isInHandler() || until - start < 4 * costOfMark(processor))
        return processor.run(code, chip, until);
    if (start < m_nextSearch)
        return processor.run(code, chip, std::min(until, m_nextSearch));

    const Processor::Stop stop = search(chip, code, until);
    if (stop == Processor::Stop::Mark) {
        m_reluctance = 0;
        return processor.run(code, chip, until);
    }
    m_nextSearch = processor.now + m_reluctance * (processor.now - start + costOfMark(processor));
    m_reluctance = std::min(m_reluctance + 1, mostReluctance);
    return stop;
}

Processor::Stop IdleLoops::search(Chip& chip, const CodeMemory& code, Cycles until)
{
    using Stop = Processor::Stop;
    constexpr Cycles longestWindow = 0x10000;
    constexpr int mostNearMisses = 8;
    Processor& processor = chip.processor;
    const auto xdata = [&] { return ByteView(processor.xdata).first(processor.xdataUsed); };

    // Brent's way to find a cycle: the mark moves on, and stays twice as long each time.
    for (Cycles window = std::max(m_firstWindow, costOfMark(processor)); window <= longestWindow;
         window *= 2) {
        const ProcessorMark mark{processor.pc, processor.registers};
        const Cycles markedAt = processor.now;
        const std::uint64_t effects = chip.effects();
        m_markedXdata.assign(xdata().begin(), xdata().end());

        for (int misses = 0; misses < mostNearMisses && chip.effects() == effects; ++misses) {
            const Stop stop = processor.run(code, chip, std::min(until, markedAt + window), &mark);
            if (stop == Stop::Time && processor.now < until)
                break;
            if (stop != Stop::Mark)
                return stop;
            if (chip.effects() == effects && std::ranges::equal(xdata(), m_markedXdata)) {
                const Cycles round = processor.now - markedAt;
                const Cycles time = std::max<Cycles>(until - processor.now, 0) / round * round;
                chip.skip(time, markedAt);
                m_skipped += time;
                m_firstWindow = round + round / 8;
                return Stop::Mark;
            }
        }
    }
    m_firstWindow = 0;
    return Stop::Time;
}

} // namespace t5::t5l
