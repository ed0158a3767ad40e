#pragma once

#include "engine/panel/dialect.h"
#include "engine/t5uic1/protocol/types.h"

namespace t5 {

/// How to read a T5UIC1's line.
[[nodiscard]] const Dialect& dialectFor(Crc crc);

} // namespace t5
