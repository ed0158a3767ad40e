#include "engine/project/shapes/group_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"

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

void GroupShape::draw(DrawList& list) const
{
    list.draw(children);
}

} // namespace t5
