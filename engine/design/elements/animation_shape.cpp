#include "engine/design/elements/animation_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

Rect AnimationShape::bounds(const Scene& scene) const
{
    const auto first = scene.icon(firstIcon);
    const auto last = scene.icon(lastIcon);
    Rect area = Rect::at(at, scene.iconSize(firstIcon));
    for (const IconPlace& icon : scene.catalog().icons) {
        if (first && last && icon.library == first->library && icon.number >= first->number &&
            icon.number <= last->number)
            area = area.united(Rect::at(at, icon.size));
    }
    return area;
}

void AnimationShape::describe(PropertyList& properties)
{
    properties.position(at);
    properties.requiredReference("firstIcon", Tr::tr("First icon"), firstIcon, Target::Icon);
    properties.requiredReference("lastIcon", Tr::tr("Last icon"), lastIcon, Target::Icon);
    properties.integer("interval", Tr::tr("Frame time (ms)"), interval, 10, 2550);
}

void AnimationShape::lower(Lowering& lowering) const
{
    lowering.add(primitive::Figure{
        bounds(lowering.scene()),
        primitive::Figure::Animation{firstIcon, lastIcon, std::chrono::milliseconds(interval)}});
}

} // namespace t5
