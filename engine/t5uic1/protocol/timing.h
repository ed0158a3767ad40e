#pragma once

#include "engine/t5uic1/protocol/command.h"

#include <chrono>

namespace t5 {

/// How long the guide says that the panel needs for a command.
///
/// `pixels` is how many it works on, which depends on the screen, the font and the icons; the
/// emulator knows. Where the guide gives one sample time, the time is in proportion to the pixels.
[[nodiscard]] Duration processingTime(const Command& command, std::int64_t pixels, CpuClock clock);

} // namespace t5
