#include "engine/project/shapes/rectangle_shape.h"

#include "engine/project/model/property.h"
#include "engine/project/primitives/lowering.h"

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

void RectangleShape::lower(Lowering& lowering) const
{
    lowering.add(primitive::Box{area, lowering.color(color), mode});
}

} // namespace t5
