#include "engine/design/elements/region_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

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

void RegionShape::lower(Lowering& lowering) const
{
    if (!lowering.scene().screen().contains(Rect::at(source, area.size()))) {
        lowering.report(
            codes::offScreen,
            Tr::tr("The region reaches past the edge of its picture, and is cut off there. "
                   "Move its source, or make it smaller."));
    }
    lowering.add(primitive::Picture{picture, {{area, source, transparency}}});
}

} // namespace t5
