#include "engine/panel/line.h"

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

Duration transferTime(std::size_t bytes, int baud)
{
    return Duration(std::chrono::seconds(10)) * static_cast<std::int64_t>(bytes) / baud;
}

} // namespace t5
