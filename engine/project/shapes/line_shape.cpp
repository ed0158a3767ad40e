#include "engine/project/shapes/line_shape.h"

#include "engine/project/model/property.h"
#include "engine/project/primitives/lowering.h"

namespace t5 {

QString LineShape::title()
{
    return Tr::tr("Line");
}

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
