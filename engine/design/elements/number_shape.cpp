#include "engine/design/elements/number_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

Rect NumberShape::bounds(const Scene& scene) const
{
    const std::int64_t units = scene.number(variable, value).withPlaces(decimals).units;
    const int count = digits + decimals;
    const QString whole =
        QString::number(std::abs(units)).rightJustified(count, '0').right(count).left(digits);
    const qsizetype shown = padding == Padding::None && digits > 0
                                ? QString::number(whole.toLongLong()).size()
                                : digits;
    const int cells =
        (units < 0 ? 1 : 0) + static_cast<int>(shown) + (decimals > 0 ? decimals + 1 : 0);
    // Without any digits it keeps one cell, so that it can be picked.
    const Size cell = cellSize(style.font);
    return Rect::at(at, {std::max(1, cells) * cell.width, cell.height});
}

void NumberShape::describe(PropertyList& properties)
{
    static const Choices paddings{
        {"none", Tr::tr("Left out")}, {"spaces", Tr::tr("Spaces")}, {"zeros", Tr::tr("Zeros")}};
    constexpr int maxDecimals = 8;
    properties.position(at);
    properties.binding(variable, Binding::Number);
    properties.number("value", Tr::tr("Value"), value).when(variable.isEmpty());
    properties.integer("digits", Tr::tr("Digits"), digits, 0, maxNumberDigits - maxDecimals);
    properties.integer("decimals", Tr::tr("Decimals"), decimals, 0, maxDecimals);
    properties.choice("padding", Tr::tr("Leading zeros"), padding, paddings);
    style.describe(properties, true);
}

void NumberShape::lower(Lowering& lowering) const
{
    lowering.add(lowering.freeText(
        at, primitive::Text::Number{lowering.number(variable, value), digits, decimals, padding},
        style));
}

} // namespace t5
