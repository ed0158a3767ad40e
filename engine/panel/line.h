#pragma once

// What the serial lines of all families have in common.

#include "engine/values/bytes.h"

#include <array>
#include <chrono>
#include <optional>

namespace t5 {

enum class Crc : std::uint8_t { Off, On };
using Duration = std::chrono::nanoseconds;

/// The time on the wire, at ten bits a byte (8N1).
[[nodiscard]] Duration transferTime(std::size_t bytes, int baud);

/// A T5UIC1's, by which a file of bytes is told from text before its family is known.
inline constexpr std::uint8_t frameHead = 0xAA;
inline constexpr std::array<std::uint8_t, 4> frameTail{0xCC, 0x33, 0xC3, 0x3C};

/// CRC-16/MODBUS.
[[nodiscard]] std::uint16_t crc16(ByteView data);

/// The body in `content`, the bytes between head and tail. Nothing if its CRC is wrong.
[[nodiscard]] std::optional<ByteView> checkedBody(ByteView content, Crc crc);

/// A stretch of a byte stream that a framer has finished with.
struct StreamPiece {
    enum class Kind : std::uint8_t {
        Frame,
        /// Bytes outside any frame.
        Noise,
        /// A frame that was given up because no tail came in time.
        Overrun,
        /// A frame that the stream ended in.
        Unfinished
    };

    Kind kind = Kind::Frame;
    std::uint64_t offset = 0;
    std::uint64_t length = 0;
    /// For a frame, the bytes between head and tail. Valid until the framer is next used.
    ByteView content;
};

} // namespace t5
