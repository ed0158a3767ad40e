#include "engine/design/elements/state_icon_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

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

void StateIconShape::lower(Lowering& lowering) const
{
    if (icons.isEmpty())
        lowering.report(codes::missingAsset, Tr::tr("It has no icons. Choose one for each state."));
    else
        lowering.add(primitive::Image{
            at, {lowering.number(variable, {state}), {icons.begin(), icons.end()}}, transparency});
}

} // namespace t5
