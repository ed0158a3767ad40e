#pragma once

#include "engine/t5l/formats/fields.h"

#include <set>

// What can be done to an emulated T5L besides writing its variables. See `Device::operate()`.
namespace t5::t5l {

/// The first byte. No frame has these opcodes.
enum class Operation : std::uint8_t {
    SetAnalogInputs = 1,
    SetPins,
    Receive,
    Run,
    Pause,
    Step,
    SetBreakpoints
};

/// Empty if the byte is no such operation.
[[nodiscard]] QString operationName(std::uint8_t opcode);

/// What the converters AD0 to AD7 read.
struct AnalogInputs {
    std::array<std::uint16_t, 8> values{};
    /// The GUI core's firmware gives 12 bits, or 16.
    bool hasSixteenBits = false;

    /// The reading at 3.3 V.
    [[nodiscard]] int fullScale() const { return hasSixteenBits ? 65520 : 4095; }
    [[nodiscard]] unsigned twelveBitsOf(std::size_t channel) const;

    [[nodiscard]] Bytes operation() const;
    [[nodiscard]] static AnalogInputs fromData(ByteView data);
    bool operator==(const AnalogInputs&) const = default;
};

/// Where the 8051 core pauses: before these instructions, and after a write to these variables.
struct Breakpoints {
    std::set<std::uint16_t> code;
    std::set<Vp> variables;

    [[nodiscard]] Bytes operation() const;
    [[nodiscard]] static Breakpoints fromData(ByteView data);
    bool operator==(const Breakpoints&) const = default;
};

[[nodiscard]] Bytes operationFor(Operation operation, ByteView data = {});
/// The levels that are put to the pins of port 0 to 3 from outside.
[[nodiscard]] Bytes pinsOperation(std::size_t port, unsigned levels);
/// Bytes that arrive at UART2 to UART5.
[[nodiscard]] Bytes receiveOperation(int uart, ByteView bytes);

} // namespace t5::t5l
