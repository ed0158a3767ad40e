#include "engine/protocol/frame.h"

namespace t5 {

std::uint16_t crc16(ByteView data)
{
    unsigned crc = 0xFFFF;
    for (const std::uint8_t byte : data) {
        crc ^= byte;
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc & 1U) != 0 ? (crc >> 1U) ^ 0xA001U : crc >> 1U;
    }
    return static_cast<std::uint16_t>(crc);
}

Bytes wrapInFrame(ByteView body, Crc crc)
{
    Bytes frame;
    frame.reserve(body.size() + 7);
    frame.push_back(frameHead);
    append(frame, body);
    if (crc == Crc::On) {
        const std::uint16_t sum = crc16(body);
        frame.push_back(static_cast<std::uint8_t>(sum));
        frame.push_back(static_cast<std::uint8_t>(sum >> 8U));
    }
    append(frame, frameTail);
    return frame;
}

bool fitsOneFrame(ByteView body, Crc crc)
{
    if (body.size() > 1 + maxFrameData)
        return false;
    const Bytes frame = wrapInFrame(body, crc);
    return !contains(ByteView(frame).first(frame.size() - 1), frameTail);
}

std::optional<ByteView> checkedBody(ByteView content, Crc crc)
{
    if (crc == Crc::Off)
        return content;
    if (content.size() < 3)
        return std::nullopt;
    const ByteView body = content.first(content.size() - 2);
    const ByteView sum = content.last(2);
    if (crc16(body) != (sum[0] | sum[1] << 8))
        return std::nullopt;
    return body;
}

} // namespace t5
