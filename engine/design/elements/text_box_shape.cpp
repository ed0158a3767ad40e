#include "engine/design/elements/text_box_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

void TextBoxShape::describe(PropertyList& properties)
{
    static const Choices upright{
        {"top", Tr::tr("Top")}, {"middle", Tr::tr("Middle")}, {"bottom", Tr::tr("Bottom")}};
    properties.area(area);
    properties.text("text", Tr::tr("Text"), text, TextRole::Shown);
    properties.binding(variable, Binding::AnyValue);
    describeAlignment(properties, across);
    properties.choice("verticalAlign", Tr::tr("Align vertically"), down, upright);
    properties.flag("wrap", Tr::tr("Wrap lines"), wrap);
    style.describe(properties);
}

void TextBoxShape::lower(Lowering& lowering) const
{
    using primitive::Text;
    if (style.opaque)
        lowering.add(primitive::Box{area, lowering.color(style.background)});
    lowering.add(Text{area, Text::Words{text, variable}, style.font, lowering.color(style.color),
                      wrap ? Text::Flow::Wrapped : Text::Flow::Cut, across, down},
                 style.smooth);
}

} // namespace t5
