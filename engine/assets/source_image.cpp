#include "engine/assets/source_image.h"

#include "engine/assets/jpeg/jpeg_header.h"
#include "engine/support/qt_bytes.h"
#include "engine/support/qt_images.h"
#include "engine/support/tr.h"

#include <QBuffer>
#include <QColorSpace>
#include <QImageReader>
#include <QPainter>

namespace t5 {
namespace {

Failure unreadable(const QString& file)
{
    return fail(codes::imageInvalid, file,
                Tr::tr("The image is cut short, damaged, or in a format that cannot be read. Copy "
                       "it again, or save it as PNG, JPEG, BMP, GIF or SVG."));
}

/// A reader for bytes in memory.
struct MemoryReader {
    MemoryReader(ByteView contents, Exif exif)
        : data(QByteArray::fromRawData(reinterpret_cast<const char*>(contents.data()),
                                       static_cast<qsizetype>(contents.size())))
    {
        reader.setDevice(&buffer);
        reader.setAutoTransform(exif == Exif::Honoured);
    }

    QByteArray data;
    QBuffer buffer{&data};
    QImageReader reader;
};

/// Qt fills in the rest of a cut JPEG, BMP or GIF without a word, and libpng prints its own.
bool isCutShort(ByteView contents, const QByteArray& format)
{
    if (format == "jpeg") {
        const auto header = inspectJpeg(contents);
        return !header || !header->length;
    }
    if (format == "png")
        return !contains(contents, toBytes("IEND"));
    if (format == "bmp" && contents.size() >= 6) {
        const std::array fileSize{contents[5], contents[4], contents[3], contents[2]};
        return readBigEndian(fileSize) > contents.size();
    }
    constexpr std::array<std::uint8_t, 2> gifTrailer{0x00, 0x3B};
    return format == "gif" &&
           !contains(contents.last(std::min<std::size_t>(contents.size(), 16)), gifTrailer);
}

} // namespace

Result<Size> sourceImageSize(ByteView contents, const QString& file, Exif exif)
{
    const MemoryReader source(contents, exif);
    Size size = toSize(source.reader.size());
    if (size.area() > maxSourcePixels) {
        return fail(codes::limitExceeded, file,
                    fill(Tr::tr("The image is %1 pixels, and the limit is 64 megapixels. Scale it "
                                "down first."),
                         size));
    }
    if (size.isEmpty() || isCutShort(contents, source.reader.format()))
        return unreadable(file);
    if (exif == Exif::Honoured &&
        source.reader.transformation().testFlag(QImageIOHandler::TransformationRotate90))
        size = turned(size, Rotation::Deg90);
    return size;
}

Result<QImage> decodeSourceImage(ByteView contents, const QString& file, Size wanted, Exif exif)
{
    const auto size = sourceImageSize(contents, file, exif);
    if (!size)
        return Failure(size.error());

    // Qt's own limit is in bytes, and would refuse images that are within ours.
    static const bool limitLifted = (QImageReader::setAllocationLimit(0), true);
    Q_UNUSED(limitLifted)

    MemoryReader source(contents, exif);
    if (source.reader.format().startsWith("svg") && !wanted.isEmpty()) {
        const QSize covering =
            toQSize(*size).scaled(toQSize(wanted), Qt::KeepAspectRatioByExpanding);
        if (toSize(covering).area() <= maxSourcePixels)
            source.reader.setScaledSize(covering);
    }
    QImage image = source.reader.read();
    if (image.isNull())
        return unreadable(file);

    image.setDevicePixelRatio(1);
    const bool grey = image.isGrayscale();
    image.convertTo(QImage::Format_ARGB32);
    // A grey profile cannot be applied to what are now colour pixels.
    if (image.colorSpace().isValid() && !grey && exif == Exif::Honoured)
        image.convertToColorSpace(QColorSpace::SRgb);
    return image;
}

Result<QList<QImage>> decodeFrames(ByteView contents, const QString& file, int mostFrames)
{
    const auto size = sourceImageSize(contents, file);
    if (!size)
        return Failure(size.error());
    MemoryReader source(contents, Exif::Honoured);
    const int count = source.reader.supportsAnimation() ? source.reader.imageCount() : 1;
    if (count > mostFrames || (count > 1 && count * size->area() > maxSourcePixels)) {
        return fail(codes::limitExceeded, file,
                    fill(Tr::tr("It has %1 frames of %2 pixels, and the limit is %3 frames and 64 "
                                "megapixels in all. Shorten it, or scale it down."),
                         count, *size, mostFrames));
    }
    QList<QImage> frames;
    while (count > 1 && frames.size() < count) {
        frames << source.reader.read().convertToFormat(QImage::Format_ARGB32);
        if (frames.back().isNull())
            return unreadable(file);
    }
    return frames;
}

QImage fitted(const QImage& image, Size size, Fit fit)
{
    const QSize frame = toQSize(size);
    const auto centred = [](QSize inner, QSize outer) {
        return QRect({(outer.width() - inner.width()) / 2, (outer.height() - inner.height()) / 2},
                     inner);
    };
    const auto scaledTo = [](const QImage& source, QSize target) {
        return source.scaled(target, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
            .convertToFormat(QImage::Format_ARGB32);
    };
    if (fit == Fit::Contain) {
        const QSize inner = image.size().scaled(frame, Qt::KeepAspectRatio).expandedTo({1, 1});
        return scaledTo(image, inner).copy({-centred(inner, frame).topLeft(), frame});
    }
    if (fit == Fit::Cover) {
        const QSize kept = frame.scaled(image.size(), Qt::KeepAspectRatio).expandedTo({1, 1});
        return scaledTo(image.copy(centred(kept, image.size())), frame);
    }
    return scaledTo(image, frame);
}

QImage flattened(const QImage& image, Color matte)
{
    QImage result(image.size(), QImage::Format_RGB32);
    // JPEG moves a flat colour by a level or so. From the middle of the range that the panel reads
    // as `matte` it stays within it, so that the image meets a filled area without a seam.
    result.fill(matte == black
                    ? qRgb(0, 0, 0)
                    : qRgb(matte.red5() << 3 | 4, matte.green6() << 2 | 2, matte.blue5() << 3 | 4));
    QPainter(&result).drawImage(0, 0, image);
    return result;
}

} // namespace t5
