#include "engine/design/elements/picture_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

Rect PictureShape::bounds(const Scene& scene)
{
    return scene.screen();
}

void PictureShape::describe(PropertyList& properties)
{
    properties.requiredReference("picture", Tr::tr("Picture"), picture, Target::Picture);
}

void PictureShape::lower(Lowering& lowering) const
{
    lowering.add(primitive::Picture{picture});
}

} // namespace t5
