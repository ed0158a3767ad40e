#include "engine/images/jpeg/jpeg_decoder.h"

#include "engine/images/jpeg/jpeg_header.h"
#include "engine/pixels/qt_images.h"

#include <turbojpeg.h>

#include <memory>

namespace t5 {

QImage decodeJpegToImage(ByteView jpeg)
{
    constexpr std::int64_t maxPixels = Size{2048, 2048}.area();
    const auto header = inspectJpeg(jpeg);
    if (!header || header->size.isEmpty() || header->size.area() > maxPixels)
        return {};

    const std::unique_ptr<void, decltype(&tjDestroy)> decoder(tjInitDecompress(), &tjDestroy);
    QImage image(toQSize(header->size), QImage::Format_RGB888);
    image.fill(Qt::black);
    const int status =
        tjDecompress2(decoder.get(), jpeg.data(), static_cast<unsigned long>(jpeg.size()),
                      image.bits(), image.width(), static_cast<int>(image.bytesPerLine()),
                      image.height(), TJPF_RGB, TJFLAG_ACCURATEDCT | TJFLAG_LIMITSCANS);
    // Warnings are for harmless things too, such as padding between markers.
    if (status != 0 && tjGetErrorCode(decoder.get()) == TJERR_FATAL)
        return {};
    return image;
}

std::optional<Surface> decodeJpeg(ByteView jpeg)
{
    const QImage image = decodeJpegToImage(jpeg);
    if (image.isNull())
        return std::nullopt;
    Surface surface(toSize(image.size()));
    for (int y = 0; y < image.height(); ++y) {
        const uchar* rgb = image.constScanLine(y);
        for (Color& pixel : surface.run({0, y}, image.width())) {
            pixel = Color::fromRgb(rgb[0], rgb[1], rgb[2]);
            rgb += 3;
        }
    }
    return surface;
}

} // namespace t5
