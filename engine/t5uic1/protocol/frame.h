#pragma once

// A frame is AA, a body (opcode and data), an optional CRC of the body, and a four-byte tail.
// There is no length field and no escaping: the first tail ends the frame.

#include "engine/t5uic1/protocol/types.h"
#include "engine/values/bytes.h"

#include <optional>

namespace t5 {

/// The guide's limit for the data after the opcode.
inline constexpr std::size_t maxFrameData = 248;
/// Up to here a longer frame is taken to work all the same.
inline constexpr std::size_t maxToleratedFrameData = 1024;

[[nodiscard]] Bytes wrapInFrame(ByteView body, Crc crc);

/// Whether `body` is within the guide's limit, and the tail occurs nowhere in it or its CRC.
[[nodiscard]] bool fitsOneFrame(ByteView body, Crc crc);

} // namespace t5
