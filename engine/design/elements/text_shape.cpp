#include "engine/design/elements/text_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"
#include "engine/design/primitives/smooth_text.h"
#include "engine/design/primitives/text_block.h"
#include "engine/fonts/text_layout.h"

namespace t5 {

Rect TextShape::bounds(const Scene& scene) const
{
    if (style.smooth.isSet())
        return smoothBounds(at, across, style.smooth, piecesOf({text, variable}, false, scene),
                            false, scene);
    const Size cell = cellSize(style.font);
    // An empty text keeps one cell, so that it can be picked.
    Size size{cell.width, 0};
    for (const EncodedText& line : panelLines(scene.text(text, variable), scene)) {
        const int width = proportional ? textSize(scene.font(), style.font, true, line.bytes).width
                                       : lineWidth(line.bytes, style.font);
        size = {std::max(size.width, width), size.height + cell.height};
    }
    return Rect::at(at, size);
}

void TextShape::describe(PropertyList& properties)
{
    properties.position(at);
    properties.text("text", Tr::tr("Text"), text, TextRole::Shown);
    properties.binding(variable, Binding::AnyValue);
    style.describe(properties);
    properties.flag("proportional", Tr::tr("Proportional"), proportional)
        .when(!style.smooth.isSet());
    describeAlignment(properties, across).when(style.smooth.isSet()).rare();
}

void TextShape::lower(Lowering& lowering) const
{
    primitive::Text made = lowering.freeText(at, primitive::Text::Words{text, variable}, style);
    made.proportional = proportional;
    made.across = across;
    lowering.add(std::move(made), style.smooth);
}

} // namespace t5
