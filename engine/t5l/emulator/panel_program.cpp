// The part of the panel that runs a set's program.

#include "engine/diagnostics/tr.h"
#include "engine/t5l/core/byte_code.h"
#include "engine/t5l/core/core.h"
#include "engine/t5l/emulator/panel.h"
#include "engine/t5l/formats/program.h"
#include "engine/t5l/protocol/system_variables.h"

#include <numeric>

namespace t5::t5l {
namespace {

constexpr int hostUart = 2;
constexpr int analogUart = 3;

} // namespace

void Panel::startProgram()
{
    if (m_options.runsProgram && m_coreCode) {
        if (!m_core)
            m_core.emplace(m_options.skipsIdleLoops);
        m_core->powerOn(*m_coreCode);
        setAnalogInputs(m_options.analogInputs);
    } else if (m_options.runsProgram && m_byteCode) {
        if (!m_os)
            m_os.emplace();
        m_os->powerOn(m_byteCode);
    }
    // An 8051 program takes the place of DWIN's own, which has the protocol and runs byte code.
    if (m_core && m_os) {
        m_os.reset();
        m_repliesTaken = 0;
    }
    m_machine.hasProtocol = !m_core;
    m_nextCycle = cycle;
}

void Panel::storeProgram()
{
    enum Kind : std::uint8_t { ByteCodeKind = 0x10, CoreKind = 0xA5 };
    const unsigned kind = ram().word(system::programUpdate) & 0xFFU;
    const auto vp = static_cast<Vp>(ram().word(system::programUpdate + 1));
    Bytes code(kind == ByteCodeKind ? 0x1000 : 0);
    append(code, ram().bytes(vp, kind == ByteCodeKind ? 0x7000 : mostProgramBytes));
    if (kind == ByteCodeKind)
        m_byteCode = std::make_shared<const Bytes>(std::move(code));
    else if (kind == CoreKind && !whyNotRun(programFileName, code))
        m_coreCode = std::make_shared<const Bytes>(std::move(code));
    else
        drop(Finding::BadValue, Tr::tr("The new program is of an unknown kind or lacks the mark "
                                       "DWINT5, and was not stored."));
}

bool Panel::runsProgram() const
{
    return m_core || (m_os && m_os->isRunning());
}

std::int64_t Panel::workOfTime() const
{
    constexpr std::int64_t cyclesInAFrame = 0x10000;
    return (m_core ? m_core->busyCycles()
            : m_os ? 8 * m_os->busySteps()
                   : 0) /
               cyclesInAFrame +
           m_cycles;
}

const SentBytes* Panel::sentOn(int uart) const
{
    return m_core ? &m_core->chip().uart(uart).sent() : m_os ? &m_os->sent(uart) : nullptr;
}

void Panel::receive(int uart, ByteView bytes)
{
    if (m_core ? !m_core->receive(uart, bytes) : m_os && !m_os->receive(uart, bytes))
        drop(Finding::ProgramFault,
             fill(Tr::tr("More than 256 KB wait on UART%1 for the program, and the rest is lost. "
                         "Send less, or see why it does not take them."),
                  uart));
}

void Panel::feedProgram(ByteView bytes)
{
    // What comes before any time has passed is from a file, which does not tell when it was sent.
    // So the program gets time to start, and to answer each frame.
    constexpr int pausesAtStart = 3;
    if (!m_hasRun && !bytes.empty() && m_core->chip().uart(hostUart).waiting() == 0) {
        for (int count = 0; count < pausesAtStart; ++count)
            m_core->receivePause(hostUart);
    }
    while (!bytes.empty()) {
        const ByteView before = bytes;
        const auto piece = m_framer.next(bytes);
        receive(hostUart, before.first(before.size() - bytes.size()));
        if (piece && piece->kind == StreamPiece::Kind::Frame && !m_hasRun)
            m_core->receivePause(hostUart);
        if (piece)
            handle(*piece);
    }
    // It may speak any protocol, and the log must not wait for a frame of ours.
    if (const auto piece = m_hasRun ? m_framer.endNoise() : std::nullopt)
        handle(*piece);
}

void Panel::runProgram(Duration elapsed)
{
    bool hasWritten = false;
    if (m_core) {
        m_core->run(elapsed, m_machine.ram);
        hasWritten = std::exchange(m_core->chip().hasChangedVariables, false);
        for (const FaultAt fault : std::exchange(m_core->chip().faults, {})) {
            using enum CoreFault;
            drop(fault.fault == UndefinedOpcode || fault.fault == PastTheEnd
                     ? Finding::ProgramStopped
                 : fault.fault >= Watchdog ? Finding::ProgramHangs
                                           : Finding::ProgramFault,
                 describe(fault));
        }
    } else {
        if (const auto reason = m_os->run(elapsed, m_machine.ram, m_registers))
            drop(Finding::ProgramStopped, *reason);
        hasWritten = m_os->takeChange();
    }
    m_isUnsettled = m_isUnsettled || hasWritten;
    m_isStale = m_isStale || hasWritten;
    const SentBytes& sent = *sentOn(hostUart);
    append(m_machine.replies, sent.since(std::exchange(m_repliesTaken, sent.count())));
}

bool Panel::isProgramGivingCommand() const
{
    return m_core && m_core->chip().isGivingCommand();
}

void Panel::endCycle()
{
    // A command is written a cell at a time, and often its key first.
    constexpr Duration retry = std::chrono::microseconds(37);
    constexpr Duration longestWait = std::chrono::milliseconds(2);
    const Duration lateness = m_machine.now % cycle;
    if (isProgramGivingCommand() && lateness < longestWait) {
        m_nextCycle += retry;
        return;
    }
    m_nextCycle += cycle - lateness;
    ++m_cycles;

    if (m_os && m_os->takeUploadRequest()) {
        const auto request = readBigEndian(ram().bytes(system::lastUpload, 4));
        m_machine.tell(static_cast<Vp>(request >> 8U), static_cast<int>(request & 0xFFU));
        m_machine.ram.write(system::lastUpload, wordBytes({0, 0}));
    }
    if (m_core)
        takePwmFrames();
    if (std::exchange(m_isUnsettled, false)) {
        obey();
        upgrade();
        settle();
    }
    showStatus();
}

void Panel::takePwmFrames()
{
    constexpr std::size_t frameBytes = 6;
    const SentBytes& sent = *sentOn(analogUart);
    if (std::exchange(m_pwmBytesSeen, sent.count()) == sent.count() ||
        !m_core->chip().hasAnalogLink())
        return;
    // Only the last whole frame counts, and the next may be under way.
    for (ByteView rest = sent.since(sent.count() - std::min<std::uint64_t>(sent.count(), 11));
         rest.size() >= frameBytes; rest = rest.subspan(1)) {
        if (rest[0] == 0xAA && rest[5] == lowByte(std::accumulate(&rest[0], &rest[5], 0)))
            m_machine.ram.write(system::pwmHighTime, rest.subspan(1, 4));
    }
}

void Panel::setAnalogInputs(const AnalogInputs& inputs)
{
    m_options.analogInputs = inputs;
    if (m_core)
        m_core->chip().setSamples({inputs.twelveBitsOf(1), inputs.twelveBitsOf(3),
                                   inputs.twelveBitsOf(5), inputs.twelveBitsOf(7)});
    for (int channel = 0; const std::uint16_t value : inputs.values)
        m_machine.ram.setWord(system::analogInputs + channel++, value);
}

void Panel::perform(Operation operation, ByteView data)
{
    if (operation == Operation::SetAnalogInputs) {
        setAnalogInputs(AnalogInputs::fromData(data));
        settle();
    }
    if (operation == Operation::Receive && !data.empty() && data[0] >= Uart::first &&
        data[0] <= Uart::last)
        receive(data[0], data.subspan(1));
    if (!m_core)
        return;
    if (operation == Operation::SetPins && data.size() == 2 && data[0] < Chip::ports) {
        m_core->chip().setInputs(data[0], data[1]);
    } else if (operation == Operation::Run) {
        m_core->resume();
    } else if (operation == Operation::Pause) {
        m_core->pause();
    } else if (operation == Operation::Step) {
        m_core->step(m_machine.ram);
        runProgram({});
    } else if (operation == Operation::SetBreakpoints) {
        Breakpoints all = Breakpoints::fromData(data);
        m_core->setBreakpoints(std::move(all.code), std::move(all.variables));
    }
}

} // namespace t5::t5l
