#pragma once

#include "engine/t5l/core/registers.h"

namespace t5::t5l {

/// T0, T1 and T2. Their registers are brought up to date only when somebody looks.
class Timers {
public:
    /// `port3` has the levels of its pins, two of which can gate T0 and T1.
    void catchUp(Registers& registers, unsigned port3, Cycles now);
    /// When one next raises a flag that is clear now.
    [[nodiscard]] Cycles nextOverflow(const Registers& registers, unsigned port3) const;

private:
    Cycles m_now = 0;
};

} // namespace t5::t5l
