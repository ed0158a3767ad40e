#pragma once

#include "engine/panel/line.h"
#include "engine/t5l/formats/values.h"

// A frame is 5A A5, the count of the bytes that follow, an opcode, its data, and an optional CRC.

namespace t5::t5l {

enum class Opcode : std::uint8_t {
    WriteRegisters = 0x80,
    ReadRegisters,
    WriteVariables,
    ReadVariables
};

/// Cuts a byte stream into frames. A piece's content is what
/// follows the count.
class Framer {
public:
    [[nodiscard]] std::optional<StreamPiece> next(ByteView& input);
    [[nodiscard]] std::optional<StreamPiece> finish();
    /// The stray bytes so far, unless a frame may have begun.
    [[nodiscard]] std::optional<StreamPiece> endNoise();

private:
    StreamPiece endPiece(StreamPiece::Kind kind, std::uint64_t end);

    std::uint64_t m_position = 0;
    std::uint64_t m_pieceStart = 0;
    /// The frame so far, from its 5A on.
    Bytes m_frame;
    bool m_isComplete = false;
};

/// Opcode and data. Nothing if the CRC is wrong.
[[nodiscard]] std::optional<ByteView> bodyIn(ByteView content, bool hasCrc);
[[nodiscard]] Bytes frameFor(ByteView body, bool hasCrc);
/// The most that a read can give.
[[nodiscard]] constexpr int mostWordsRead(bool hasCrc)
{
    return hasCrc ? 0x7C : 0x7D;
}

/// The body that writes variables. As an operation it may have any length.
[[nodiscard]] Bytes writeBody(Vp vp, ByteView data);
/// The body that answers a read, and that tells of a touch.
[[nodiscard]] Bytes valuesBody(Vp vp, ByteView words);

} // namespace t5::t5l
