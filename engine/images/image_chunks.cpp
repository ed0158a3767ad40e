#include "engine/images/image_chunks.h"

#include "engine/images/jpeg/jpeg_header.h"
#include "engine/values/qt_bytes.h"

#include <QImageReader>

#include <algorithm>

namespace t5 {
namespace {

/// 0 past the end.
std::size_t numberIn(ByteView data, std::size_t at, std::size_t length, bool isBigEndian)
{
    if (at + length > data.size())
        return 0;
    Bytes bytes(&data[at], &data[at] + length);
    if (!isBigEndian)
        std::ranges::reverse(bytes);
    return readBigEndian(bytes);
}

/// Whether its blocks lead to the trailer, which anything may follow.
bool isWholeGif(ByteView gif)
{
    const auto byteAt = [gif](std::size_t at) { return numberIn(gif, at, 1, true); };
    const auto paletteBytes = [](std::size_t flags) -> std::size_t {
        return flags >= 0x80 ? 6U << (flags & 7U) : 0;
    };
    std::size_t at = 13 + paletteBytes(byteAt(10));
    while (byteAt(at) == 0x21 || byteAt(at) == 0x2C) {
        at += byteAt(at) == 0x21 ? 2 : 11 + paletteBytes(byteAt(at + 9));
        while (byteAt(at) != 0)
            at += 1 + byteAt(at);
        ++at;
    }
    return byteAt(at) == 0x3B;
}

ByteView exifChunkOf(ByteView file, bool isPng)
{
    for (std::size_t at = isPng ? 8 : 12; at + 8 <= file.size();) {
        const std::size_t length = numberIn(file, at + (isPng ? 0 : 4), 4, isPng);
        if (length > file.size() - at - 8)
            break;
        if (startsWith(file.subspan(at + (isPng ? 4 : 0)), toBytes(isPng ? "eXIf" : "EXIF")))
            return file.subspan(at + 8, length);
        at += 8 + length + (isPng ? 4 : length % 2);
    }
    return {};
}

/// The value of the tag: 1 to 8, or 0 without one.
std::size_t orientationTagIn(ByteView exif)
{
    constexpr std::size_t orientationTag = 0x0112;
    if (const Bytes prefix{'E', 'x', 'i', 'f', 0, 0}; startsWith(exif, prefix))
        exif = exif.subspan(prefix.size());
    const auto number = [exif](std::size_t at, std::size_t length) {
        return numberIn(exif, at, length, !exif.empty() && exif[0] == 'M');
    };
    const std::size_t directory = number(4, 4);
    for (std::size_t i = 0; i < number(directory, 2); ++i) {
        if (const std::size_t entry = directory + 2 + 12 * i; number(entry, 2) == orientationTag)
            return number(entry + 8, 2);
    }
    return 0;
}

} // namespace

bool isCutShort(ByteView contents, const QByteArray& format)
{
    if (format == "jpeg") {
        const auto header = inspectJpeg(contents);
        return !header || !header->length;
    }
    if (format == "png")
        return !contains(contents, toBytes("IEND"));
    if (format == "bmp")
        return numberIn(contents, 2, 4, false) > contents.size();
    return format == "gif" && !isWholeGif(contents);
}

QImageIOHandler::Transformations orientationOf(ByteView contents, const QImageReader& reader)
{
    using Handler = QImageIOHandler;
    const bool isPng = reader.format() == "png";
    if (!isPng && reader.format() != "webp")
        return reader.transformation();
    std::size_t tag = orientationTagIn(exifChunkOf(contents, isPng));
    // Before PNG had a chunk for it, programs put it into a text: a name, a length, and hex.
    for (const char* key : {"Raw profile type exif", "Raw profile type APP1"}) {
        if (tag == 0 && isPng)
            tag = orientationTagIn(viewOf(
                QByteArray::fromHex(reader.text(key).simplified().section(' ', 2).toLatin1())));
    }
    constexpr std::array byTag{
        Handler::TransformationNone,     Handler::TransformationNone,
        Handler::TransformationMirror,   Handler::TransformationRotate180,
        Handler::TransformationFlip,     Handler::TransformationFlipAndRotate90,
        Handler::TransformationRotate90, Handler::TransformationMirrorAndRotate90,
        Handler::TransformationRotate270};
    return byTag.at(tag < byTag.size() ? tag : 0);
}

} // namespace t5
