#include "engine/design/elements/circle_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

void CircleShape::describe(PropertyList& properties)
{
    properties.area(area);
    properties.integer("thickness", Tr::tr("Line width"), thickness, 0, 255, Tr::tr("Filled"));
    properties.color("color", Tr::tr("Colour"), color);
    finish.describe(properties);
}

void CircleShape::lower(Lowering& lowering) const
{
    finish.lower(lowering,
                 {area, lowering.color(color), RectangleMode::Fill, area.size(), thickness});
}

} // namespace t5
