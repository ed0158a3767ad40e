#include "engine/pixels/qt_images.h"

#include "engine/values/qt_bytes.h"

#include <QBuffer>

namespace t5 {

QImage toQImage(const Surface& surface)
{
    QImage image(toQSize(surface.size()), QImage::Format_RGB32);
    for (int y = 0; y < image.height(); ++y) {
        std::ranges::transform(surface.run({0, y}, image.width()),
                               reinterpret_cast<QRgb*>(image.scanLine(y)),
                               [](Color color) { return 0xFF000000U | color.rgb888(); });
    }
    return image;
}

Bytes toPng(const QImage& image)
{
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return copyOf(buffer.data());
}

} // namespace t5
