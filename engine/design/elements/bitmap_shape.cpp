#include "engine/design/elements/bitmap_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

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

void BitmapShape::lower(Lowering& lowering) const
{
    lowering.add(primitive::Figure{
        bounds(lowering.scene()),
        primitive::Figure::Pixels{pixels, lowering.color(color), lowering.color(background)}});
}

} // namespace t5
