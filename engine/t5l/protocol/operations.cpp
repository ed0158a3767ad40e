#include "engine/t5l/protocol/operations.h"

#include "engine/t5l/formats/values.h"

namespace t5::t5l {

QString operationName(std::uint8_t opcode)
{
    return QStringList{"ad", "pins", "uart", "run", "pause", "step", "breakpoints"}.value(opcode -
                                                                                          1);
}

Bytes operationFor(Operation operation, ByteView data)
{
    Bytes bytes{static_cast<std::uint8_t>(operation)};
    append(bytes, data);
    return bytes;
}

Bytes pinsOperation(std::size_t port, unsigned levels)
{
    return operationFor(Operation::SetPins,
                        Bytes{static_cast<std::uint8_t>(port), static_cast<std::uint8_t>(levels)});
}

Bytes receiveOperation(int uart, ByteView bytes)
{
    Bytes all = operationFor(Operation::Receive, Bytes{static_cast<std::uint8_t>(uart)});
    append(all, bytes);
    return all;
}

unsigned AnalogInputs::twelveBitsOf(std::size_t channel) const
{
    return std::min(values.at(channel) / (hasSixteenBits ? 16U : 1U), 0xFFFU);
}

Bytes AnalogInputs::operation() const
{
    Bytes bytes = operationFor(Operation::SetAnalogInputs, wordBytes({hasSixteenBits ? 16 : 12}));
    for (const std::uint16_t value : values)
        append(bytes, wordBytes({value}));
    return bytes;
}

AnalogInputs AnalogInputs::fromData(ByteView data)
{
    AnalogInputs inputs;
    if (data.size() != 2 + 2 * inputs.values.size())
        return inputs;
    inputs.hasSixteenBits = data[1] == 16;
    for (std::size_t at = 0; std::uint16_t & value : inputs.values)
        value = static_cast<std::uint16_t>(readBigEndian(data.subspan(at += 2, 2)));
    return inputs;
}

Bytes Breakpoints::operation() const
{
    Bytes bytes = operationFor(Operation::SetBreakpoints);
    for (const std::uint16_t address : code)
        append(bytes, wordBytes({0, address}));
    for (const Vp vp : variables)
        append(bytes, wordBytes({1, static_cast<int>(vp)}));
    return bytes;
}

Breakpoints Breakpoints::fromData(ByteView data)
{
    Breakpoints all;
    for (; data.size() >= 4; data = data.subspan(4)) {
        const auto address = static_cast<std::uint16_t>(readBigEndian(data.subspan(2, 2)));
        if (data[1] == 0)
            all.code.insert(address);
        else
            all.variables.insert(Vp{address});
    }
    return all;
}

} // namespace t5::t5l
