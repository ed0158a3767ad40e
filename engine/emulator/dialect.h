#pragma once

#include "engine/device/dialect.h"
#include "engine/protocol/types.h"

namespace t5 {

/// How to read a T5UIC1's line.
[[nodiscard]] const Dialect& dialectFor(Crc crc);

} // namespace t5
