#include "engine/project/shapes/bitmap_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/compile/frame_fitting.h"
#include "engine/project/model/property.h"

namespace t5 {

QString BitmapShape::title()
{
    return Tr::tr("Bitmap");
}

Bitmap BitmapShape::sample()
{
    constexpr int side = 24;
    return Bitmap::generate({side, side}, [](Point p) {
        return std::abs(2 * p.x - side + 1) + std::abs(2 * p.y - side + 1) <= side;
    });
}

Rect BitmapShape::bounds(const Scene& /*scene*/) const
{
    return Rect::at(at, pixels.size());
}

void BitmapShape::resize(Rect bounds)
{
    at = bounds.topLeft();
    pixels = scaled(pixels.view(), {std::min(bounds.width(), maxBitmapWidth),
                                    std::min(bounds.height(), maxBitmapWidth)});
}

void BitmapShape::describe(PropertyList& properties)
{
    properties.position(at);
    properties.field("pixels", Tr::tr("Pixels"), pixels, {PropertyKind::Type::Bitmap});
    properties.color("color", Tr::tr("Colour"), color);
    properties.color("background", Tr::tr("Background"), background);
}

void BitmapShape::draw(DrawList& list) const
{
    const Scene& scene = list.scene();
    const DrawBitmap command{at, static_cast<std::uint16_t>(pixels.size().width),
                             scene.color(color), scene.color(background), pixels.bits()};
    if (supports(scene.project().panel.kernel, command)) {
        list.add(command, bounds(scene));
        return;
    }
    const std::vector<DrawRectangle> fills = rectanglesFor(command);
    for (const DrawRectangle& part : fills)
        list.fill(part.area, part.color);
    list.report(codes::kernelFallback,
                fill(Tr::tr("The Ender kernel lacks the bitmap command, so this is sent as %1 "
                            "rectangles. An icon would be quicker."),
                     fills.size()));
}

} // namespace t5
