#include "engine/design/elements/rounded_rectangle_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

void RoundedRectangleShape::describe(PropertyList& properties)
{
    properties.area(area);
    properties.integer("radius", Tr::tr("Radius"), radius, 0, 255);
    properties.integer("thickness", Tr::tr("Line width"), thickness, 0, 255, Tr::tr("Filled"));
    properties.color("color", Tr::tr("Colour"), color);
    finish.describe(properties);
}

void RoundedRectangleShape::lower(Lowering& lowering) const
{
    finish.lower(
        lowering,
        {area, lowering.color(color), RectangleMode::Fill, {2 * radius, 2 * radius}, thickness});
}

} // namespace t5
