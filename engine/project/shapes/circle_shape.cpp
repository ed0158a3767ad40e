#include "engine/project/shapes/circle_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"
#include "engine/project/shapes/rounded_box.h"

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

void CircleShape::draw(DrawList& list) const
{
    list.fill(roundedBox(area, area.size(), thickness), list.scene().color(color));
}

} // namespace t5
