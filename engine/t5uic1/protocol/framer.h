#pragma once

#include "engine/t5uic1/protocol/frame.h"

namespace t5 {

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
