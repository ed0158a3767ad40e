#include "engine/design/assets/artwork.h"

#include "engine/diagnostics/tr.h"
#include "engine/images/icon_conversion.h"
#include "engine/images/source_image.h"
#include "engine/pixels/qt_images.h"
#include "engine/values/overloaded.h"

#include <QPainter>

namespace t5 {

QString Artwork::key() const
{
    QString text = fill("%1 %2", size.width, size.height);
    for (const auto& [area, radius, color] : boxes)
        text += fill(";%1 %2 %3 %4 %5 %6", area.left, area.top, area.right, area.bottom, radius,
                     color.value);
    return text;
}

QImage Artwork::render() const
{
    QImage image(std::clamp(size.width + size.width % 2, 2, longestIconSide),
                 std::clamp(size.height, 1, longestIconSide), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    for (const auto& [area, radius, color] : boxes) {
        const double round = std::min<double>(radius, std::min(area.width(), area.height()) / 2.0);
        painter.setBrush(toQColor(color));
        painter.drawRoundedRect(QRectF(area.left, area.top, area.width(), area.height()), round,
                                round);
    }
    painter.end();
    return flattened(withDarkLifted(image), black);
}

QString keyOf(const ImageSource& source)
{
    return std::visit(Overloaded{[](const QString& name) { return name; },
                                 [](const auto& baked) { return baked.key(); }},
                      source);
}

} // namespace t5
