#include "engine/project/shapes/rectangle_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"

namespace t5 {

QString RectangleShape::title()
{
    return Tr::tr("Rectangle");
}

void RectangleShape::describe(PropertyList& properties)
{
    static const Choices modes{
        {"outline", Tr::tr("Outline")}, {"fill", Tr::tr("Fill")}, {"xor", Tr::tr("XOR")}};
    properties.area(area);
    properties.choice("mode", Tr::tr("Mode"), mode, modes);
    properties.color("color", Tr::tr("Colour"), color);
}

void RectangleShape::draw(DrawList& list) const
{
    list.rectangle(mode, area, list.scene().color(color));
}

} // namespace t5
