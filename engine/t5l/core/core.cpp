#include "engine/t5l/core/core.h"

#include "engine/diagnostics/tr.h"
#include "engine/t5l/core/instructions.h"

#include <ratio>

namespace t5::t5l {

void Core::powerOn(ByteView image)
{
    m_code = std::make_shared<const CodeMemory>(image, m_breakpoints);
    m_chip.powerOn();
    m_chip.writtenWatch.reset();
    m_state = State::Running;
    m_isResuming = false;
    m_stirredAt = m_inMainAt = m_chip.processor.now;
}

void Core::run(Duration elapsed, Ram& variables)
{
    using PerNanosecond = std::ratio<coreClock, std::nano::den>;
    if (m_state == State::Paused)
        return;
    m_dueFraction += elapsed.count() % PerNanosecond::den * PerNanosecond::num;
    m_due += elapsed.count() / PerNanosecond::den * PerNanosecond::num +
             m_dueFraction / PerNanosecond::den;
    m_dueFraction %= PerNanosecond::den;

    m_chip.variables = &variables;
    while (m_chip.processor.now < m_due && m_state != State::Paused)
        proceed(m_due);
    m_chip.variables = nullptr;
    m_chip.catchUp();
}

void Core::proceed(Cycles until)
{
    Processor& processor = m_chip.processor;
    until = std::min({until, m_chip.nextEvent(), std::max(m_nextCheck, processor.now + 1)});
    const InterruptSource* source = m_chip.interrupts.pending(processor.registers);
    m_wasInMain = m_wasInMain || (source == nullptr && !m_chip.interrupts.isInHandler());
    const bool isHeld = std::exchange(m_chip.holdsInterrupts, false);

    if (m_state == State::Stopped)
        m_stoppedCycles += until - std::exchange(processor.now, until);
    else if (std::exchange(m_isResuming, false))
        follow(processor.step(*m_code, m_chip));
    else if (source != nullptr && isHeld)
        follow(processor.run(*m_code, m_chip, processor.now + 1));
    else if (source != nullptr)
        m_chip.takeInterrupt(*source);
    else if (m_skipsIdleLoops)
        follow(m_idleLoops.run(m_chip, *m_code, until));
    else
        follow(processor.run(*m_code, m_chip, until));
    catchUp();
}

void Core::catchUp()
{
    constexpr Cycles checkInterval = coreClock / 50;
    const Cycles now = m_chip.processor.now;
    if (now >= m_chip.nextEvent()) {
        const std::size_t faults = m_chip.faults.size();
        m_chip.catchUp();
        const bool wasReset = m_chip.faults.size() > faults;
        if (wasReset && m_state == State::Stopped)
            m_state = State::Running;
    }
    if (now >= m_nextCheck) {
        m_nextCheck = (now / checkInterval + 1) * checkInterval;
        checkForHang();
    }
}

void Core::follow(Processor::Stop stop)
{
    const std::uint16_t pc = m_chip.processor.pc;
    if (stop == Processor::Stop::Reti) {
        m_chip.interrupts.leave();
        m_chip.holdsInterrupts = true;
    } else if (stop == Processor::Stop::Bus) {
        m_chip.noticeFaultOfWrite();
        if (m_chip.writtenWatch)
            pause();
    } else if (stop == Processor::Stop::Undefined) {
        if (pc < m_code->imageBytes && m_code->bytes.at(pc) != undefinedOpcode)
            return pause();
        m_chip.notice(pc < m_code->imageBytes ? CoreFault::UndefinedOpcode : CoreFault::PastTheEnd,
                      pc);
        m_state = State::Stopped;
    }
}

void Core::checkForHang()
{
    constexpr Cycles patience = coreClock;
    const Processor& processor = m_chip.processor;
    const bool hasStirred = std::exchange(m_chip.hasStirred, false);
    if (hasStirred || m_state == State::Stopped)
        m_stirredAt = processor.now;
    if (std::exchange(m_wasInMain, false) || m_state == State::Stopped)
        m_inMainAt = processor.now;

    constexpr std::array<std::uint8_t, 2> jumpToItself{0x80, 0xFE};
    const bool cannotGoOn = !hasStirred && !Interrupts::areOn(processor.registers) &&
                            startsWith(ByteView(m_code->bytes).subspan(processor.pc), jumpToItself);
    if (processor.now - m_inMainAt >= patience)
        m_chip.notice(CoreFault::HangsInInterrupt, processor.pc);
    else if (cannotGoOn ||
             (processor.now - m_stirredAt >= patience && !m_chip.interrupts.isInHandler()))
        m_chip.notice(CoreFault::Hangs, processor.pc);
}

bool Core::receive(int uart, ByteView bytes)
{
    const bool fits = m_chip.uart(uart).queue(bytes);
    m_chip.catchUp();
    return fits;
}

void Core::receivePause(int uart)
{
    m_chip.uart(uart).queuePause();
    m_chip.catchUp();
}

void Core::pause()
{
    if (m_state == State::Running)
        m_state = State::Paused;
    m_due = m_chip.processor.now;
}

void Core::resume()
{
    if (m_state != State::Paused)
        return;
    m_state = State::Running;
    m_isResuming = m_breakpoints.contains(m_chip.processor.pc);
    m_chip.writtenWatch.reset();
}

void Core::step(Ram& variables)
{
    pause();
    resume();
    m_chip.variables = &variables;
    if (m_state == State::Running)
        proceed(m_chip.processor.now + 1);
    m_chip.variables = nullptr;
    m_chip.catchUp();
    pause();
}

void Core::setBreakpoints(std::set<std::uint16_t> addresses, std::set<Vp> watches)
{
    m_breakpoints = std::move(addresses);
    m_chip.watches = std::move(watches);
    m_code = std::make_shared<const CodeMemory>(ByteView(m_code->bytes).first(m_code->imageBytes),
                                                m_breakpoints);
}

QString describe(FaultAt fault)
{
    const auto at = [&](const QString& text) {
        return fill(text, QString::asprintf("%04X", fault.pc));
    };
    switch (fault.fault) {
    case CoreFault::UndefinedOpcode:
        return at(Tr::tr("The program has run wild: at %1 it meets A5, which is no instruction, "
                         "and is stopped. Check its stack, pointers and interrupt vectors."));
    case CoreFault::PastTheEnd:
        return at(Tr::tr("The program has run wild: %1 is past its end, and it is stopped there. "
                         "Check its stack, pointers and interrupt vectors."));
    case CoreFault::StackOverflow:
        return at(Tr::tr("The program's stack runs past FF, before %1. Nest fewer calls, or move "
                         "variables to XDATA."));
    case CoreFault::LowXdata:
        return at(Tr::tr("The program uses XDATA below 8000 at %1, where a T5L has none. Link it "
                         "with XDATA from 8000 on, and check its pointers."));
    case CoreFault::NoSuchCell:
        return at(Tr::tr("The program asks for variable memory that does not exist, before %1. "
                         "Check what it writes to ADR_H, ADR_M and ADR_L."));
    case CoreFault::SendsTooSoon:
        return at(Tr::tr("The program sends a byte while the last is still leaving, before %1, and "
                         "that one is lost. Make it wait for the port's flag."));
    case CoreFault::DividesByZero:
        return at(Tr::tr("The program has the divide unit divide by zero, before %1. What a panel "
                         "then gives is not known. Test the divisor first."));
    case CoreFault::Watchdog:
        return at(Tr::tr("The watchdog has reset the program at %1, after a second without a "
                         "feed. See what it waits for there."));
    case CoreFault::Hangs:
        return at(Tr::tr("The program hangs at %1: it uses no variable, port or timer, and takes "
                         "no interrupt. Unless that is a long delay, see why it stays there."));
    case CoreFault::HangsInInterrupt:
        break;
    }
    return at(Tr::tr("The program hangs at %1: for a second it has done nothing but handle "
                     "interrupts. Make each handler clear its flag and return."));
}

} // namespace t5::t5l
