#include "engine/images/jpeg/jpeg_header.h"

namespace t5 {
namespace {

constexpr std::uint8_t startOfImage = 0xD8;
constexpr std::uint8_t endOfImage = 0xD9;
constexpr std::uint8_t baselineFrame = 0xC0;

bool startsFrame(std::uint8_t marker)
{
    return (marker & 0xF0) == 0xC0 && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
}

/// False for a stuffed byte, padding and the restart markers.
bool startsSegment(std::uint8_t marker)
{
    return marker > 0x01 && marker != 0xFF && (marker < 0xD0 || marker > startOfImage);
}

Sampling samplingOf(ByteView frame)
{
    if (frame[5] != 3 || frame.size() < 15)
        return Sampling::Other;
    const std::uint8_t luma = frame[7];
    const std::uint8_t chroma = frame[10];
    if (chroma != 0x11 || frame[13] != chroma || (luma != 0x11 && luma != 0x22))
        return Sampling::Other;
    return luma == 0x11 ? Sampling::Yuv444 : Sampling::Yuv420;
}

JpegHeader readFrame(std::uint8_t marker, ByteView frame)
{
    JpegHeader header;
    header.size = {static_cast<int>(readBigEndian(frame.subspan(3, 2))),
                   static_cast<int>(readBigEndian(frame.subspan(1, 2)))};
    header.baseline = marker == baselineFrame && frame[0] == 8;
    header.sampling = samplingOf(frame);
    return header;
}

bool isUnusualSegment(std::uint8_t marker, ByteView segment)
{
    constexpr std::uint8_t startOfScan = 0xDA;
    constexpr std::uint8_t restartInterval = 0xDD;
    constexpr std::uint8_t adobe = 0xEE;
    if (marker == startOfScan)
        return !segment.empty() && segment[0] != 3;
    if (marker == restartInterval)
        return segment.size() == 2 && readBigEndian(segment) != 0;
    if (marker == adobe)
        return segment.size() >= 12 && startsWith(segment, toBytes("Adobe")) && segment[11] == 0;
    return startsFrame(marker) && segment.size() >= 15 && segment[6] == 'R' && segment[9] == 'G';
}

} // namespace

std::optional<JpegHeader> inspectJpeg(ByteView data)
{
    if (data.size() < 2 || data[0] != 0xFF || data[1] != startOfImage)
        return std::nullopt;

    std::optional<JpegHeader> header;
    bool isUnusual = false;
    std::size_t position = 2;
    while (position + 2 <= data.size()) {
        const std::uint8_t marker = data[position + 1];
        if (data[position] != 0xFF || !startsSegment(marker)) {
            ++position;
            continue;
        }
        position += 2;
        if (marker == endOfImage) {
            if (header)
                header->length = position;
            break;
        }
        if (position + 2 > data.size())
            break;
        const std::size_t length = readBigEndian(data.subspan(position, 2));
        if (length < 2 || position + length > data.size())
            break;
        if (startsFrame(marker) && !header && length >= 8)
            header = readFrame(marker, data.subspan(position + 2, length - 2));
        isUnusual = isUnusual || isUnusualSegment(marker, data.subspan(position + 2, length - 2));
        position += length;
    }
    if (header)
        header->isUnusual = isUnusual;
    return header;
}

} // namespace t5
