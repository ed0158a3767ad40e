#include "engine/design/elements/line_shape.h"

#include "engine/design/baking/easel.h"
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
    properties.integer("thickness", Tr::tr("Smooth width"), smoothWidth, 0, 40, Tr::tr("None"))
        .rare();
}

void LineShape::lower(Lowering& lowering) const
{
    if (smoothWidth > 0) {
        const Rect area = boundsOf(points).grownBy(smoothWidth / 2 + 1);
        const auto draw = [line = *this, area](Easel& easel, ArtFrame /*frame*/) {
            // So that a straight line covers whole pixels.
            const double half = line.smoothWidth % 2 / 2.0;
            QList<QPointF> corners;
            for (const Point point : line.points)
                corners << QPointF(point.x - area.left + half, point.y - area.top + half);
            easel.line(corners, line.smoothWidth, line.color);
        };
        lowering.add(Art{area, draw});
        return;
    }
    lowering.add(primitive::Figure{boundsOf(points),
                                   primitive::Figure::Lines{points, lowering.color(color)}});
}

} // namespace t5
