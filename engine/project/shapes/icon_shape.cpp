#include "engine/project/shapes/icon_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"

namespace t5 {

QString IconShape::title()
{
    return Tr::tr("Icon");
}

Rect IconShape::bounds(const Scene& scene) const
{
    return Rect::at(at, scene.iconSize(icon));
}

void IconShape::describe(PropertyList& properties)
{
    properties.position(at);
    properties.requiredReference("icon", Tr::tr("Icon"), icon, Target::Icon);
    transparency.describe(properties);
}

void IconShape::draw(DrawList& list) const
{
    if (const auto place = list.scene().icon(icon))
        list.icon(*place, at, transparency.blend());
}

} // namespace t5
