#include "engine/project/shapes/group_shape.h"

#include "engine/project/model/property.h"
#include "engine/project/primitives/lowering.h"

namespace t5 {

QString GroupShape::title()
{
    return Tr::tr("Group");
}

Rect GroupShape::bounds(const Scene& scene) const
{
    return scene.boundsOf(children);
}

void GroupShape::translate(Point by)
{
    for (Element& child : children)
        child.shape.translate(by);
}

void GroupShape::lower(Lowering& lowering) const
{
    lowering.add(children);
}

} // namespace t5
