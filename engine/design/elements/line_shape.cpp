#include "engine/design/elements/line_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

Rect LineShape::bounds(const Scene& /*scene*/) const
{
    return boundsOf(points);
}

void LineShape::describe(PropertyList& properties)
{
    properties.field("points", Tr::tr("Points"), points, {PropertyKind::Type::Points, 2});
    properties.color("color", Tr::tr("Colour"), color);
}

void LineShape::lower(Lowering& lowering) const
{
    lowering.add(primitive::Figure{boundsOf(points),
                                   primitive::Figure::Lines{points, lowering.color(color)}});
}

} // namespace t5
