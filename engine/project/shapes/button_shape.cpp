#include "engine/project/shapes/button_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"
#include "engine/project/shapes/rounded_box.h"
#include "engine/project/shapes/text_block.h"

namespace t5 {

QString ButtonShape::title()
{
    return Tr::tr("Button");
}

void ButtonShape::describe(PropertyList& properties)
{
    static const Choices sides{{"left", Tr::tr("Left of the text")},
                               {"top", Tr::tr("Above the text")}};
    properties.area(area);
    properties.text("text", Tr::tr("Text"), text, TextRole::Shown);
    action.describe(properties);
    properties.font(font);
    properties.integer("radius", Tr::tr("Radius"), radius, 0, 255);
    colors.describe(properties);
    properties.reference("icon", Tr::tr("Icon"), icon, Target::Icon);
    properties.reference("selectedIcon", Tr::tr("Selected icon"), selectedIcon, Target::Icon)
        .when(!icon.isEmpty());
    properties.choice("iconSide", Tr::tr("Icon place"), iconSide, sides).when(!icon.isEmpty());
    transparency.describe(properties);
    properties.text("selectedIf", Tr::tr("Selected if"), selectedIf, TextRole::Condition);
}

void ButtonShape::draw(DrawList& list) const
{
    constexpr int gap = 6;
    const Scene& scene = list.scene();
    const bool focused = selectedIf.isEmpty() && list.addStop(action, area);
    const bool selected = scene.holds(selectedIf, focused);
    const auto [ink, paper] = colors.resolve(scene, selected, focused && scene.state().adjusting);
    list.fill(roundedBox(area, {2 * radius, 2 * radius}, 0), paper);

    const QString shown = scene.text(text, text.contains("{}") ? action.variable : QString());
    Rect textBox = area;
    if (const auto place = scene.icon(selected && !selectedIcon.isEmpty() ? selectedIcon : icon)) {
        // The icon and the text are centred together.
        const Size words =
            shown.isEmpty() ? Size{} : blockSize(panelLines(shown, list.scene(), nullptr), font);
        const int spacing = shown.isEmpty() ? 0 : gap;
        Size both = place->size;
        if (iconSide == IconSide::Left)
            both.width += spacing + words.width;
        else
            both.height += spacing + words.height;
        const Point at =
            area.topLeft() + Point{alignedOffset(Alignment::Centre, both.width, area.width()),
                                   alignedOffset(Alignment::Centre, both.height, area.height())};
        list.icon(*place, at, transparency.blend());
        if (iconSide == IconSide::Left)
            textBox = {at.x + place->size.width + spacing, area.top, at.x + both.width - 1,
                       area.bottom};
        else
            textBox = {area.left, at.y + place->size.height + spacing, area.right,
                       at.y + both.height - 1};
    }
    drawBoxedText(list, {shown, textBox.intersected(area), font, ink, Alignment::Centre});
}

} // namespace t5
