#include "engine/project/shapes/picture_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"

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

void PictureShape::draw(DrawList& list) const
{
    if (const auto& pictures = list.scene().catalog().pictures; pictures.contains(picture))
        list.picture(pictures[picture]);
}

} // namespace t5
