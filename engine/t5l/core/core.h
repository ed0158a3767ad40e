#pragma once

#include "engine/panel/line.h"
#include "engine/t5l/core/idle_loops.h"

#include <memory>

namespace t5::t5l {

/// The T5L's 8051 core with its program. The same input at the same times gives the same result,
/// however the time is cut up.
class Core {
public:
    enum class State : std::uint8_t {
        Running,
        /// By the user or a breakpoint. Its clock stands still.
        Paused,
        /// It has run wild. Only a reset or the watchdog starts it again.
        Stopped
    };

    explicit Core(bool skipsIdleLoops = true) : m_skipsIdleLoops(skipsIdleLoops) {}

    /// Breakpoints, the levels at the pins and what waits on the serial lines all stay.
    void powerOn(ByteView image);
    void run(Duration elapsed, Ram& variables);
    /// Says whether there was room for them on the line.
    bool receive(int uart, ByteView bytes);
    void receivePause(int uart);

    void pause();
    void resume();
    /// One instruction, or the entry to an interrupt's handler. It is paused afterwards.
    void step(Ram& variables);
    void setBreakpoints(std::set<std::uint16_t> addresses, std::set<Vp> watches);

    [[nodiscard]] State state() const { return m_state; }
    [[nodiscard]] const std::set<std::uint16_t>& breakpoints() const { return m_breakpoints; }
    [[nodiscard]] const CodeMemory& code() const { return *m_code; }
    [[nodiscard]] Chip& chip() { return m_chip; }
    [[nodiscard]] const Chip& chip() const { return m_chip; }
    /// Those that were really carried out, and not skipped.
    [[nodiscard]] Cycles busyCycles() const
    {
        return m_chip.processor.now - m_idleLoops.skipped() - m_stoppedCycles;
    }

private:
    /// As far as it can without anything else happening, and at most to `until`.
    void proceed(Cycles until);
    void follow(Processor::Stop stop);
    void catchUp();
    void checkForHang();

    Chip m_chip;
    IdleLoops m_idleLoops;
    std::shared_ptr<const CodeMemory> m_code;
    std::set<std::uint16_t> m_breakpoints;
    bool m_skipsIdleLoops;
    State m_state = State::Running;
    /// The next instruction is carried out even if it has a breakpoint.
    bool m_isResuming = false;
    /// The time that it has been given, in cycles and what is left of one.
    Cycles m_due = 0;
    std::int64_t m_dueFraction = 0;
    Cycles m_stoppedCycles = 0;

    Cycles m_nextCheck = 0;
    Cycles m_stirredAt = 0;
    Cycles m_inMainAt = 0;
    bool m_wasInMain = false;
};

/// The cause, and then the remedy.
[[nodiscard]] QString describe(FaultAt fault);

} // namespace t5::t5l
