#include "engine/t5l/core/arithmetic_unit.h"

#include "engine/values/bytes.h"

namespace t5::t5l {
namespace {

constexpr unsigned signedOperands = 0x08;

struct Operands {
    explicit Operands(Registers& registers)
        : a(&registers[extendedRegisters], 8), b(a.data() + 8, 8), c(a.data() + 16, 8)
    {
    }

    std::span<std::uint8_t> a;
    std::span<std::uint8_t> b;
    std::span<std::uint8_t> c;
};

std::uint64_t negatedIf(bool isNegative, std::uint64_t value)
{
    return isNegative ? 0 - value : value;
}

} // namespace

void multiplyAndAdd(Registers& registers, unsigned control)
{
    const bool adds = (control & 0x40U) != 0;
    const bool isWide = (control & 0x10U) != 0;
    const auto factor = [&](ByteView bytes) {
        const std::uint64_t value = readBigEndian(isWide ? bytes : bytes.last(4));
        return !isWide && (control & signedOperands) != 0
                   ? static_cast<std::uint64_t>(static_cast<std::int32_t>(value))
                   : value;
    };
    const Operands numbers(registers);
    writeBigEndian(numbers.c,
                   factor(numbers.a) * factor(numbers.b) + (adds ? readBigEndian(numbers.c) : 0));
}

std::optional<Division> divided(std::uint64_t dividend, std::uint64_t divisor, bool isSigned,
                                bool rounds)
{
    if (divisor == 0)
        return std::nullopt;
    const auto isNegative = [&](std::uint64_t value) { return isSigned && value >> 63U != 0; };
    const std::uint64_t top = negatedIf(isNegative(dividend), dividend);
    const std::uint64_t bottom = negatedIf(isNegative(divisor), divisor);
    const std::uint64_t rest = top % bottom;
    return Division{negatedIf(isNegative(dividend) != isNegative(divisor),
                              top / bottom + (rounds && rest >= bottom - rest ? 1 : 0)),
                    negatedIf(isNegative(dividend), rest)};
}

bool divideWithRemainder(Registers& registers, unsigned control)
{
    const Operands numbers(registers);
    const auto result = divided(readBigEndian(numbers.c), readBigEndian(numbers.a),
                                (control & signedOperands) != 0, (control & 0x40U) != 0);
    if (result) {
        writeBigEndian(numbers.a, result->quotient);
        writeBigEndian(numbers.b, result->remainder);
    }
    return result.has_value();
}

} // namespace t5::t5l
