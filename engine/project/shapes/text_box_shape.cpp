#include "engine/project/shapes/text_box_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"
#include "engine/project/shapes/text_block.h"

namespace t5 {

QString TextBoxShape::title()
{
    return Tr::tr("Text box");
}

void TextBoxShape::describe(PropertyList& properties)
{
    static const Choices sideways{
        {"left", Tr::tr("Left")}, {"center", Tr::tr("Centre")}, {"right", Tr::tr("Right")}};
    static const Choices upright{
        {"top", Tr::tr("Top")}, {"middle", Tr::tr("Middle")}, {"bottom", Tr::tr("Bottom")}};
    properties.area(area);
    properties.text("text", Tr::tr("Text"), text, TextRole::Shown);
    properties.binding(variable, Binding::AnyValue);
    properties.choice("align", Tr::tr("Align"), across, sideways);
    properties.choice("verticalAlign", Tr::tr("Align vertically"), down, upright);
    properties.flag("wrap", Tr::tr("Wrap lines"), wrap);
    style.describe(properties);
}

void TextBoxShape::draw(DrawList& list) const
{
    const Scene& scene = list.scene();
    if (style.opaque)
        list.fill(area, scene.color(style.background));
    drawBoxedText(list, {scene.text(text, variable), area, style.font, scene.color(style.color),
                         across, down, wrap});
}

} // namespace t5
