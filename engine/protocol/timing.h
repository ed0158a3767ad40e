#pragma once

#include "engine/protocol/command.h"

#include <chrono>

namespace t5 {

using Duration = std::chrono::nanoseconds;

/// How long the guide says that the panel needs for a command.
///
/// `pixels` is how many it works on, which depends on the screen, the font and the icons; the
/// emulator knows. Where the guide gives one sample time, the time is in proportion to the pixels.
[[nodiscard]] Duration processingTime(const Command& command, std::int64_t pixels, CpuClock clock);

/// The time on the wire, at ten bits a byte (8N1).
[[nodiscard]] Duration transferTime(std::size_t bytes, int baud);

} // namespace t5
