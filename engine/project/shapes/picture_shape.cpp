#include "engine/project/shapes/picture_shape.h"

#include "engine/project/model/property.h"
#include "engine/project/primitives/lowering.h"

namespace t5 {

QString PictureShape::title()
{
    return Tr::tr("Background");
}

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
