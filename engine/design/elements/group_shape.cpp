#include "engine/design/elements/group_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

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
