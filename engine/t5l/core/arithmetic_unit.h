#pragma once

#include "engine/t5l/core/registers.h"

#include <optional>

// The multiply and divide unit. Its numbers A, B and C are the first extended registers, and
// `control` is what the program has written to MAC_CN or DIV_CN.
namespace t5::t5l {

struct Division {
    std::uint64_t quotient = 0;
    std::uint64_t remainder = 0;
};

/// Nothing for a division by zero.
[[nodiscard]] std::optional<Division> divided(std::uint64_t dividend, std::uint64_t divisor,
                                              bool isSigned, bool rounds);

void multiplyAndAdd(Registers& registers, unsigned control);
/// Says whether it could, which it cannot by zero.
[[nodiscard]] bool divideWithRemainder(Registers& registers, unsigned control);

} // namespace t5::t5l
