#pragma once

#include "engine/link/inspect/recording.h"
#include "engine/t5uic1/protocol/types.h"

// What only a recording of a T5UIC1 can tell, since there every pixel is some frame's work.

namespace t5 {

/// The entry that last wrote this pixel of the screen after the first `count` entries, even if it
/// wrote the same colour. Nothing if none did.
[[nodiscard]] std::optional<std::size_t> whoDrew(Recording& recording, Point pixel,
                                                 std::size_t count);

/// The host's frames among the first `count` entries, for a panel with this CRC mode.
[[nodiscard]] Bytes framesUpTo(const Recording& recording, std::size_t count, Crc crc);

} // namespace t5
