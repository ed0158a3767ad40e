#include "engine/design/elements/icon_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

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

void IconShape::lower(Lowering& lowering) const
{
    lowering.add(primitive::Image{at, {icon}, transparency});
}

} // namespace t5
