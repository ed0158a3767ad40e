#include "engine/t5uic1/protocol/framer.h"

#include <utility>

namespace t5 {

Framer::Framer(Crc crc)
    : m_maxBuffered(1 + maxToleratedFrameData + (crc == Crc::On ? 2 : 0) + frameTail.size())
{
}

std::optional<StreamPiece> Framer::next(ByteView& input)
{
    constexpr auto tail = static_cast<std::uint32_t>(readBigEndian(frameTail));
    while (!input.empty()) {
        const std::uint8_t byte = input.front();
        if (!m_inFrame && byte == frameHead && m_position > m_pieceStart)
            return endPiece(StreamPiece::Kind::Noise);
        input = input.subspan(1);
        ++m_position;

        if (!m_inFrame) {
            m_inFrame = byte == frameHead;
            m_window = 0;
            m_buffer.clear();
            continue;
        }
        m_buffer.push_back(byte);
        m_window = m_window << 8U | byte;
        if (m_window == tail) {
            StreamPiece piece = endPiece(StreamPiece::Kind::Frame);
            piece.content = ByteView(m_buffer).first(m_buffer.size() - frameTail.size());
            return piece;
        }
        if (m_buffer.size() == m_maxBuffered)
            return endPiece(StreamPiece::Kind::Overrun);
    }
    return std::nullopt;
}

std::optional<StreamPiece> Framer::finish()
{
    if (m_position == m_pieceStart)
        return std::nullopt;
    return endPiece(m_inFrame ? StreamPiece::Kind::Unfinished : StreamPiece::Kind::Noise);
}

StreamPiece Framer::endPiece(StreamPiece::Kind kind)
{
    m_inFrame = false;
    const std::uint64_t start = std::exchange(m_pieceStart, m_position);
    return {kind, start, m_position - start, {}};
}

} // namespace t5
