#pragma once

#include "engine/t5l/core/chip.h"

namespace t5::t5l {

/// Runs a chip, and leaves out the rounds of a loop that only waits.
///
/// Until the next event, the program's future follows from its memory alone. So if all of that is
/// as it was a while ago, and the program has had no effect since, it will repeat that stretch to
/// the cycle. Whether and when this is noticed changes nothing but the time that the run takes.
class IdleLoops {
public:
    /// As `Processor::run()`, though it may stop sooner. No event may come before `until`.
    Processor::Stop run(Chip& chip, const CodeMemory& code, Cycles until);
    [[nodiscard]] Cycles skipped() const { return m_skipped; }

private:
    /// Returns `Mark` if it has skipped.
    Processor::Stop search(Chip& chip, const CodeMemory& code, Cycles until);

    /// Searching slows a busy program, so each search in vain puts the next one further off.
    Cycles m_nextSearch = 0;
    Cycles m_reluctance = 0;
    /// How long to wait for the state to come again. It starts from what did last time.
    Cycles m_firstWindow = 0;
    Cycles m_skipped = 0;
    Bytes m_markedXdata;
};

} // namespace t5::t5l
