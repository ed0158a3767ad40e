#pragma once

#include "engine/t5uic1/protocol/command.h"

namespace t5 {

[[nodiscard]] bool supports(Kernel kernel, const Command& command);

} // namespace t5
