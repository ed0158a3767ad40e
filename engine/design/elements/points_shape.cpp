#include "engine/design/elements/points_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

Rect PointsShape::bounds(const Scene& /*scene*/) const
{
    const Rect corners = boundsOf(points);
    return corners.united(Rect::at(corners.bottomRight(), block));
}

void PointsShape::describe(PropertyList& properties)
{
    properties.field("points", Tr::tr("Points"), points, {PropertyKind::Type::Points, 1});
    properties.integer("blockWidth", Tr::tr("Point width"), block.width, 1, maxBlockSize);
    properties.integer("blockHeight", Tr::tr("Point height"), block.height, 1, maxBlockSize);
    properties.color("color", Tr::tr("Colour"), color);
}

void PointsShape::lower(Lowering& lowering) const
{
    lowering.add(primitive::Figure{
        bounds(lowering.scene()), primitive::Figure::Blocks{points, block, lowering.color(color)}});
}

} // namespace t5
