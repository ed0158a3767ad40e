#include "engine/design/elements/number_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"
#include "engine/design/primitives/smooth_text.h"

namespace t5 {

Rect NumberShape::bounds(const Scene& scene) const
{
    const QString shown =
        spelled({value, digits, decimals, padding, scale, format}, scene.number(variable, value));
    if (style.smooth.isSet())
        return smoothBounds(at, across, style.smooth, charactersIn(shown), true, scene);
    const auto cells = static_cast<int>(shown.size());
    // Without any digits it keeps one cell, so that it can be picked.
    const Size cell = cellSize(style.font);
    return Rect::at(at, {std::max(1, cells) * cell.width, cell.height});
}

void NumberShape::describe(PropertyList& properties)
{
    static const Choices paddings{
        {"none", Tr::tr("Left out")}, {"spaces", Tr::tr("Spaces")}, {"zeros", Tr::tr("Zeros")}};
    static const Choices formats{{"number", Tr::tr("Number")},
                                 {"mm:ss", Tr::tr("Seconds as mm:ss")},
                                 {"h:mm", Tr::tr("Seconds as h:mm")}};
    constexpr int maxDecimals = 8;
    properties.position(at);
    properties.binding(variable, Binding::Number);
    properties.number("value", Tr::tr("Value"), value).when(variable.isEmpty());
    properties.number("scale", Tr::tr("Multiply by"), scale).rare();
    properties.choice("format", Tr::tr("Show as"), format, formats).rare();
    const bool isNumber = format == NumberFormat::Plain;
    properties.integer("digits", Tr::tr("Digits"), digits, 0, maxNumberDigits - maxDecimals)
        .when(isNumber);
    properties.integer("decimals", Tr::tr("Decimals"), decimals, 0, maxDecimals).when(isNumber);
    properties.choice("padding", Tr::tr("Leading zeros"), padding, paddings).when(isNumber);
    style.describe(properties, true);
    describeAlignment(properties, across).when(style.smooth.isSet()).rare();
}

void NumberShape::lower(Lowering& lowering) const
{
    primitive::Text made =
        lowering.freeText(at,
                          primitive::Text::Number{lowering.number(variable, value), digits,
                                                  decimals, padding, scale, format},
                          style);
    made.across = across;
    lowering.add(std::move(made), style.smooth);
}

} // namespace t5
