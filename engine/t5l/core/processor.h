#pragma once

#include "engine/t5l/core/registers.h"
#include "engine/values/bytes.h"

#include <set>

namespace t5::t5l {

/// The 64 KB of code memory.
struct CodeMemory {
    static constexpr std::size_t size = 0x10000;

    explicit CodeMemory(ByteView image, const std::set<std::uint16_t>& breakpoints = {});

    std::size_t imageBytes = 0;
    /// With room for the operands of an instruction at the very end.
    std::array<std::uint8_t, size + 2> bytes{};
    /// The same, but undefined at each breakpoint and past the image, so that looking out for those
    /// costs no time.
    std::array<std::uint8_t, size> opcodes{};
};

/// What a program does that it should not.
enum class CoreFault : std::uint8_t {
    UndefinedOpcode,
    PastTheEnd,
    StackOverflow,
    LowXdata,
    NoSuchCell,
    SendsTooSoon,
    DividesByZero,
    Watchdog,
    Hangs,
    HangsInInterrupt
};

/// What lies behind the special function registers. `now` is when the instruction starts.
class Bus {
public:
    virtual ~Bus() = default;

    /// With `latch`, a port gives what was written to it, and not its pins.
    [[nodiscard]] virtual std::uint8_t read(std::uint8_t address, bool latch, Cycles now) = 0;
    /// Says whether the run must end after this instruction.
    [[nodiscard]] virtual bool write(std::uint8_t address, std::uint8_t value, Cycles now) = 0;
    virtual void notice(CoreFault fault, std::uint16_t pc) = 0;
};

/// A state to look out for.
struct ProcessorMark {
    std::uint16_t pc = 0;
    Registers registers{};
};

/// The 8051 itself, with its RAM.
struct Processor {
    enum class Stop : std::uint8_t { Time, Bus, Reti, Undefined, Mark };
    static constexpr std::size_t xdataStart = 0x8000;

    std::uint16_t pc = 0;
    Cycles now = 0;
    Registers registers{};
    std::array<std::uint8_t, 0x8000> xdata{};
    /// From here on, `xdata` has never been written.
    std::size_t xdataUsed = 0;

    /// Carries out instructions for as long as they start before `until`. It stops in front of one
    /// that is undefined, and with a `mark` also after one that leads to that state.
    Stop run(const CodeMemory& code, Bus& bus, Cycles until, const ProcessorMark* mark = nullptr);
    /// One instruction, even if it has a breakpoint.
    Stop step(const CodeMemory& code, Bus& bus);
    /// Calls an interrupt's handler.
    void enter(std::uint16_t vector, Bus& bus);

    /// With the parity of A, which is not kept in `registers`.
    [[nodiscard]] std::uint8_t psw() const;
};

} // namespace t5::t5l
