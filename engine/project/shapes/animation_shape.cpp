#include "engine/project/shapes/animation_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"

namespace t5 {

QString AnimationShape::title()
{
    return Tr::tr("Animation");
}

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

void AnimationShape::draw(DrawList& list) const
{
    const auto first = list.scene().icon(firstIcon);
    const auto last = list.scene().icon(lastIcon);
    if (!first || !last)
        return;
    if (!first->sentJpeg.isEmpty() || !last->sentJpeg.isEmpty()) {
        list.report(codes::elementInvalid,
                    Tr::tr("The panel animates only icons that are on its card, and this library "
                           "is sent. Choose other icons."));
        return;
    }
    if (first->library != last->library || first->number > last->number) {
        list.report(codes::elementInvalid,
                    Tr::tr("The last icon must come after the first, in the same library. Choose "
                           "other icons, or renumber them."));
        return;
    }
    list.animation({.at = at,
                    .library = first->library,
                    .firstIcon = first->number,
                    .lastIcon = last->number,
                    .interval = static_cast<std::uint8_t>((interval + 5) / 10)},
                   bounds(list.scene()).size());
}

} // namespace t5
