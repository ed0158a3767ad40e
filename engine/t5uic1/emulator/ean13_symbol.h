#pragma once

#include "engine/t5uic1/protocol/command.h"

namespace t5 {

/// What command 2A draws, as rectangles and text. `digits` are twelve values from 0 to 9.
/// The compiler sends these to a kernel that lacks the command.
[[nodiscard]] std::vector<Command> ean13Parts(Point at, ByteView digits);

} // namespace t5
