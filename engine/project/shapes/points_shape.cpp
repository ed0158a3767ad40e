#include "engine/project/shapes/points_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"

namespace t5 {

QString PointsShape::title()
{
    return Tr::tr("Points");
}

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

void PointsShape::draw(DrawList& list) const
{
    const Scene& scene = list.scene();
    DrawPoints command{scene.color(color),
                       static_cast<std::uint8_t>(block.width),
                       static_cast<std::uint8_t>(block.height),
                       {}};
    std::ranges::copy_if(points, std::back_inserter(command.points),
                         [screen = scene.screen()](Point p) { return screen.contains(p); });
    if (!command.points.empty())
        list.add(std::move(command), bounds(scene));
}

} // namespace t5
