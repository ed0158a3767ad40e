#pragma once

#include "engine/protocol/frame.h"

namespace t5 {

/// A stretch of a byte stream that the `Framer` has finished with.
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

/// Cuts a byte stream into frames, in constant memory. How the stream is chunked changes nothing.
class Framer {
public:
    explicit Framer(Crc crc);

    /// Consumes `input` up to the end of the next piece, or all of it if no piece ends there.
    [[nodiscard]] std::optional<StreamPiece> next(ByteView& input);
    /// Whatever is left over when the stream ends.
    [[nodiscard]] std::optional<StreamPiece> finish();

private:
    StreamPiece endPiece(StreamPiece::Kind kind);

    std::size_t m_maxBuffered;
    std::uint64_t m_position = 0;
    std::uint64_t m_pieceStart = 0;
    bool m_inFrame = false;
    /// The latest four bytes of the frame, to spot the tail.
    std::uint32_t m_window = 0;
    Bytes m_buffer;
};

} // namespace t5
