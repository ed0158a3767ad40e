#include "engine/t5uic1/protocol/frame.h"

namespace t5 {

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

} // namespace t5
