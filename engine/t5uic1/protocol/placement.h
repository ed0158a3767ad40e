#pragma once

#include "engine/t5uic1/protocol/command.h"

namespace t5 {

/// Makes it draw that much further on. False if it has no place on the screen.
bool moveBy(Command& command, Point by);

} // namespace t5
