#pragma once

#include "engine/pixels/surface.h"
#include "engine/values/bytes.h"

#include <QColor>
#include <QImage>

namespace t5 {

[[nodiscard]] inline QColor toQColor(Color color)
{
    return QColor::fromRgb(color.rgb888());
}

[[nodiscard]] inline Color toColor(const QColor& color)
{
    return Color::fromRgb(color.red(), color.green(), color.blue());
}

[[nodiscard]] inline QSize toQSize(Size size)
{
    return {size.width, size.height};
}

[[nodiscard]] inline Size toSize(QSize size)
{
    return {size.width(), size.height()};
}

[[nodiscard]] QImage toQImage(const Surface& surface);
[[nodiscard]] Bytes toPng(const QImage& image);

} // namespace t5
