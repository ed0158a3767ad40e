#pragma once

// A frame is AA, a body (opcode and data), an optional CRC of the body, and a four-byte tail.
// There is no length field and no escaping: the first tail ends the frame.

#include "engine/core/bytes.h"
#include "engine/protocol/types.h"

#include <optional>

namespace t5 {

inline constexpr std::uint8_t frameHead = 0xAA;
inline constexpr std::array<std::uint8_t, 4> frameTail{0xCC, 0x33, 0xC3, 0x3C};

/// The guide's limit for the data after the opcode.
inline constexpr std::size_t maxFrameData = 248;
/// Up to here a longer frame is taken to work all the same.
inline constexpr std::size_t maxToleratedFrameData = 1024;

/// CRC-16/MODBUS.
[[nodiscard]] std::uint16_t crc16(ByteView data);

[[nodiscard]] Bytes wrapInFrame(ByteView body, Crc crc);

/// Whether `body` is within the guide's limit, and the tail occurs nowhere in it or its CRC.
[[nodiscard]] bool fitsOneFrame(ByteView body, Crc crc);

/// The body in `content`, the bytes between head and tail. Nothing if its CRC is wrong.
[[nodiscard]] std::optional<ByteView> checkedBody(ByteView content, Crc crc);

} // namespace t5
