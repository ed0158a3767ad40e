#pragma once

#include "engine/t5l/core/interrupts.h"
#include "engine/t5l/core/processor.h"
#include "engine/t5l/core/timers.h"
#include "engine/t5l/core/uart.h"
#include "engine/t5l/formats/values.h"

#include <bitset>

namespace t5::t5l {

struct FaultAt {
    CoreFault fault{};
    std::uint16_t pc = 0;
};

/// The 8051 and all that is wired to it. `Core` says when it runs.
class Chip final : public Bus {
public:
    static constexpr std::size_t ports = 4;

    Processor processor;
    Interrupts interrupts;
    /// Lent for each run.
    Ram* variables = nullptr;
    /// A write to one of them ends the run, and is noted in `writtenWatch`.
    std::set<Vp> watches;
    std::optional<Vp> writtenWatch;
    /// The next instruction comes before any interrupt, as after RETI.
    bool holdsInterrupts = false;
    /// Set when the program uses any peripheral, and when it changes a variable.
    bool hasStirred = false;
    bool hasChangedVariables = false;
    /// Each kind is added once from power-on, but for the watchdog.
    std::vector<FaultAt> faults;

    void powerOn();
    /// Does what is due by the processor's time.
    void catchUp();
    [[nodiscard]] Cycles nextEvent() const { return m_nextEvent; }
    void takeInterrupt(const InterruptSource& source);
    /// After a run that a write has ended, when the processor's address is known again.
    void noticeFaultOfWrite();

    /// Counts all that the program does which depends on the time or changes anything outside the
    /// processor. While it stands still, a state that comes again will go on doing so.
    [[nodiscard]] std::uint64_t effects() const { return m_effects; }
    /// Lets the time of whole rounds of such a loop pass. Its last round began at `since`.
    void skip(Cycles time, Cycles since);

    /// It has changed a system variable, and has not yet let go of the variables.
    [[nodiscard]] bool isGivingCommand() const { return m_isGivingCommand; }
    [[nodiscard]] Uart& uart(int number) { return m_uarts.at(indexOfUart(number)); }
    [[nodiscard]] const Uart& uart(int number) const { return m_uarts.at(indexOfUart(number)); }
    /// UART3 has the rate at which it talks to the GUI core.
    [[nodiscard]] bool hasAnalogLink() const;
    /// AD1, AD3, AD5 and AD7, in 12 bits.
    void setSamples(const std::array<unsigned, 4>& samples);

    /// A bit for each pin of the port.
    [[nodiscard]] std::uint8_t outputs(std::size_t port) const;
    [[nodiscard]] std::uint8_t levels(std::size_t port) const;
    [[nodiscard]] std::uint8_t inputs(std::size_t port) const { return m_inputs.at(port); }
    void setInputs(std::size_t port, std::uint8_t levels);

    [[nodiscard]] std::uint8_t read(std::uint8_t address, bool latch, Cycles now) override;
    [[nodiscard]] bool write(std::uint8_t address, std::uint8_t value, Cycles now) override;
    void notice(CoreFault fault, std::uint16_t pc) override;

private:
    [[nodiscard]] static std::size_t indexOfUart(int number)
    {
        return static_cast<std::size_t>(number - Uart::first);
    }
    /// As the watchdog does, which keeps the larger memories.
    void reset();
    void catchUpTimers(Cycles now);
    /// After a change that may move an event or raise a flag.
    void reschedule(Cycles now);
    bool send(int number, std::uint8_t byte, Cycles now);
    bool retime(std::uint8_t address, std::uint8_t value, Cycles now);
    bool setWatchdog(std::uint8_t value, Cycles now);
    bool setRamMode(std::uint8_t value);
    /// The four bytes at the address in ADR_H to ADR_L. Empty for a variable, or if there are none.
    [[nodiscard]] std::span<std::uint8_t> ownCell(std::size_t cell);
    bool moveCell(bool reads, unsigned enables);
    [[nodiscard]] std::uint8_t& nextExtendedRegister();

    Timers m_timers;
    std::array<Uart, 4> m_uarts{Uart(2), Uart(3), Uart(4), Uart(5)};
    /// The second 128 KB of variable memory, once it is used.
    Bytes m_upperCells;
    std::array<std::uint8_t, 48> m_canCells{};
    /// Nothing pulls a real pin up, but most boards do.
    std::array<std::uint8_t, ports> m_inputs{0xFF, 0xFF, 0xFF, 0xFF};
    std::uint8_t m_port3 = 0xFF;
    std::array<std::uint8_t, 8> m_sampleFrame{0xAA, 0, 0, 0, 0, 0, 0, 0xAA};
    Cycles m_nextSample = noEvent;
    Cycles m_watchdogFedAt = 0;
    Cycles m_nextEvent = noEvent;
    std::uint64_t m_effects = 0;
    bool m_isGivingCommand = false;
    std::bitset<16> m_noticed;
    std::optional<CoreFault> m_lateFault;
};

} // namespace t5::t5l
