#include "engine/project/shapes/state_icon_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"

namespace t5 {

QString StateIconShape::title()
{
    return Tr::tr("State icon");
}

Rect StateIconShape::bounds(const Scene& scene) const
{
    Rect area = Rect::at(at, scene.iconSize(icons.value(0)));
    for (const QString& icon : icons)
        area = area.united(Rect::at(at, scene.iconSize(icon)));
    return area;
}

void StateIconShape::describe(PropertyList& properties)
{
    properties.position(at);
    properties.field("icons", Tr::tr("Icons"), icons, {PropertyKind::Type::Icons});
    properties.binding(variable, Binding::Number);
    properties.integer("state", Tr::tr("State"), state, 0, 255).when(variable.isEmpty());
    transparency.describe(properties);
}

void StateIconShape::draw(DrawList& list) const
{
    if (icons.isEmpty()) {
        list.report(codes::missingAsset, Tr::tr("It has no icons. Choose one for each state."));
        return;
    }
    const std::int64_t wanted = list.scene().number(variable, {state}).withPlaces(0).units;
    if (const auto place =
            list.scene().icon(icons[std::clamp<qsizetype>(wanted, 0, icons.size() - 1)]))
        list.icon(*place, at, transparency.blend());
}

} // namespace t5
