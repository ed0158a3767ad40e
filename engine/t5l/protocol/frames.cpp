#include "engine/t5l/protocol/frames.h"

#include "engine/panel/line.h"

namespace t5::t5l {
namespace {

constexpr std::array<std::uint8_t, 2> head{0x5A, 0xA5};
constexpr std::size_t headerBytes = 3;

} // namespace

StreamPiece Framer::endPiece(StreamPiece::Kind kind, std::uint64_t end)
{
    const std::uint64_t start = std::exchange(m_pieceStart, end);
    return {kind, start, end - start,
            kind == StreamPiece::Kind::Frame ? ByteView(m_frame).subspan(headerBytes) : ByteView()};
}

std::optional<StreamPiece> Framer::next(ByteView& input)
{
    if (std::exchange(m_isComplete, false))
        m_frame.clear();
    while (!input.empty()) {
        const std::uint8_t byte = input.front();
        input = input.subspan(1);
        ++m_position;
        if (m_frame.size() < head.size() && byte != head.at(m_frame.size()))
            m_frame.clear();
        if (!m_frame.empty() || byte == head[0])
            m_frame.push_back(byte);
        if (m_frame.size() == head.size() && m_position - head.size() > m_pieceStart)
            return endPiece(StreamPiece::Kind::Noise, m_position - head.size());
        if (m_frame.size() >= headerBytes && m_frame.size() == headerBytes + m_frame[2]) {
            m_isComplete = true;
            return endPiece(StreamPiece::Kind::Frame, m_position);
        }
    }
    return std::nullopt;
}

std::optional<StreamPiece> Framer::endNoise()
{
    return m_frame.empty() ? finish() : std::nullopt;
}

std::optional<StreamPiece> Framer::finish()
{
    const bool isInFrame = !std::exchange(m_isComplete, false) && m_frame.size() >= head.size();
    m_frame.clear();
    return m_position == m_pieceStart
               ? std::nullopt
               : std::optional(
                     endPiece(isInFrame ? StreamPiece::Kind::Unfinished : StreamPiece::Kind::Noise,
                              m_position));
}

std::optional<ByteView> bodyIn(ByteView content, bool hasCrc)
{
    return checkedBody(content, hasCrc ? Crc::On : Crc::Off);
}

Bytes frameFor(ByteView body, bool hasCrc)
{
    Bytes frame{head[0], head[1], static_cast<std::uint8_t>(body.size() + (hasCrc ? 2 : 0))};
    append(frame, body);
    if (const std::uint16_t crc = crc16(body); hasCrc)
        frame.insert(frame.end(),
                     {static_cast<std::uint8_t>(crc), static_cast<std::uint8_t>(crc >> 8U)});
    return frame;
}

Bytes writeBody(Vp vp, ByteView data)
{
    Bytes body{static_cast<std::uint8_t>(Opcode::WriteVariables)};
    append(body, wordBytes({static_cast<int>(vp)}));
    append(body, data);
    return body;
}

Bytes valuesBody(Vp vp, ByteView words)
{
    Bytes body = writeBody(vp, std::array{static_cast<std::uint8_t>(words.size() / 2)});
    body[0] = static_cast<std::uint8_t>(Opcode::ReadVariables);
    append(body, words);
    return body;
}

} // namespace t5::t5l
