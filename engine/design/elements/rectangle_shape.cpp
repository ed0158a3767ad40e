#include "engine/design/elements/rectangle_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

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
