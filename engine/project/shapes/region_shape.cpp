#include "engine/project/shapes/region_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"

namespace t5 {

QString RegionShape::title()
{
    return Tr::tr("Picture region");
}

void RegionShape::resize(Rect bounds)
{
    bounds.left = std::max(bounds.left, area.left - source.x);
    bounds.top = std::max(bounds.top, area.top - source.y);
    source = Rect{0, 0, maxCoordinate, maxCoordinate}.nearestTo(source + bounds.topLeft() -
                                                                area.topLeft());
    area = bounds;
}

void RegionShape::describe(PropertyList& properties)
{
    properties.area(area);
    properties.requiredReference("picture", Tr::tr("Picture"), picture, Target::Picture);
    properties.integer("sourceX", Tr::tr("Source X"), source.x, 0, maxCoordinate);
    properties.integer("sourceY", Tr::tr("Source Y"), source.y, 0, maxCoordinate);
    transparency.describe(properties);
}

void RegionShape::draw(DrawList& list) const
{
    const Rect from = Rect::at(source, area.size());
    if (!list.scene().screen().contains(from)) {
        list.report(codes::offScreen,
                    Tr::tr("The region reaches past the edge of its picture, and is cut off there. "
                           "Move its source, or make it smaller."));
    }
    if (const auto& pictures = list.scene().catalog().pictures; pictures.contains(picture))
        list.region(pictures[picture], from, area.topLeft(), transparency.blend());
}

} // namespace t5
