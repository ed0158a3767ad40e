#pragma once

#include "engine/t5uic1/protocol/drawing_commands.h"

namespace t5 {

struct FormattedNumber {
    /// One character for each cell, from the command's x onwards.
    std::string text;
    /// High digits were lost.
    bool overflowed = false;
};

/// What the panel shows for a number command. Only the first eight bytes of the value count.
[[nodiscard]] FormattedNumber formatNumber(const DrawNumber& command);

/// The fewest of 1, 2, 4 or 8 bytes that hold `value`: as signed only if it is negative.
[[nodiscard]] Bytes numberBytes(std::int64_t value);

} // namespace t5
