#include "engine/project/shapes/circle_shape.h"

#include "engine/project/model/property.h"
#include "engine/project/primitives/lowering.h"

namespace t5 {

QString CircleShape::title()
{
    return Tr::tr("Circle");
}

void CircleShape::describe(PropertyList& properties)
{
    properties.area(area);
    properties.integer("thickness", Tr::tr("Line width"), thickness, 0, 255, Tr::tr("Filled"));
    properties.color("color", Tr::tr("Colour"), color);
}

void CircleShape::lower(Lowering& lowering) const
{
    lowering.add(
        primitive::Box{area, lowering.color(color), RectangleMode::Fill, area.size(), thickness});
}

} // namespace t5
