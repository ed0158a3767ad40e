#include "engine/images/source_image.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/images/image_chunks.h"
#include "engine/images/svg_image.h"
#include "engine/pixels/qt_images.h"
#include "engine/values/qt_bytes.h"

#include <QBuffer>
#include <QColorSpace>
#include <QFileInfo>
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
    explicit MemoryReader(ByteView contents)
        : data(QByteArray::fromRawData(reinterpret_cast<const char*>(contents.data()),
                                       static_cast<qsizetype>(contents.size())))
    {
        reader.setDevice(&buffer);
        reader.setAutoTransform(false);
    }

    QByteArray data;
    QBuffer buffer{&data};
    QImageReader reader;
};

QImage upright(const QImage& image, QImageIOHandler::Transformations steps)
{
    const bool mirrors = steps.testFlag(QImageIOHandler::TransformationMirror);
    const bool flips = steps.testFlag(QImageIOHandler::TransformationFlip);
    const bool turns = steps.testFlag(QImageIOHandler::TransformationRotate90);
    return image.transformed(QTransform::fromScale(mirrors ? -1 : 1, flips ? -1 : 1))
        .transformed(QTransform().rotate(turns ? 90 : 0));
}

QImage decodePixels(ByteView contents, Exif exif)
{
    // Qt's own limit is in bytes, and would refuse images that are within ours.
    static const bool limitLifted = (QImageReader::setAllocationLimit(0), true);
    Q_UNUSED(limitLifted)

    MemoryReader source(contents);
    const auto steps = exif == Exif::Honoured ? orientationOf(contents, source.reader)
                                              : QImageIOHandler::TransformationNone;
    return upright(source.reader.read(), steps);
}

Size covering(Size size, Size wanted)
{
    const Size scaled =
        toSize(toQSize(size).scaled(toQSize(wanted), Qt::KeepAspectRatioByExpanding));
    return wanted.isEmpty() || scaled.area() > maxSourcePixels ||
                   std::max(scaled.width, scaled.height) > INT16_MAX
               ? size
               : scaled;
}

} // namespace

Result<Bytes> readSourceFile(const QString& path)
{
    return readFile(path, maxSourceFileBytes).map([&](Bytes contents) {
        return isSvg(contents) ? withLinksEmbedded(contents, QFileInfo(path).path())
                               : std::move(contents);
    });
}

Diagnostics unreadLinks(ByteView contents, const QString& file)
{
    const QStringList links = isSvg(contents) ? linksIn(contents) : QStringList();
    if (links.isEmpty())
        return {};
    return {{codes::imageLink, file,
             fill(Tr::tr("It links to files that are missing or outside its folder, and is drawn "
                         "without them: %1. Embed them, or put them beside it."),
                  links.mid(0, 8).join(", "))}};
}

Result<Size> sourceImageSize(ByteView contents, const QString& file, Exif exif)
{
    if (isSvg(contents)) {
        const Size size = svgSize(contents);
        return size.isEmpty() ? Result<Size>(unreadable(file)) : size;
    }
    const MemoryReader source(contents);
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
        orientationOf(contents, source.reader).testFlag(QImageIOHandler::TransformationRotate90))
        size = turned(size, Rotation::Deg90);
    return size;
}

Result<QImage> decodeSourceImage(ByteView contents, const QString& file, Size wanted, Exif exif)
{
    const auto size = sourceImageSize(contents, file, exif);
    if (!size)
        return Failure(size.error());
    QImage image = isSvg(contents) ? renderSvg(contents, covering(*size, wanted))
                                   : decodePixels(contents, exif);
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
    MemoryReader source(contents);
    const int count =
        !isSvg(contents) && source.reader.supportsAnimation() ? source.reader.imageCount() : 1;
    if (count > mostFrames || (count > 1 && count * size->area() > maxSourcePixels)) {
        return fail(codes::limitExceeded, file,
                    fill(Tr::tr("It has %1 frames of %2 pixels, and the limit is %3 frames and 64 "
                                "megapixels in all. Shorten it, or scale it down."),
                         count, *size, mostFrames));
    }
    QList<QImage> frames;
    while (count > 1 && frames.size() < count) {
        frames << upright(source.reader.read(), orientationOf(contents, source.reader))
                      .convertToFormat(QImage::Format_ARGB32);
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
