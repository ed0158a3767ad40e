#include "engine/project/shapes/number_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"
#include "engine/protocol/number_format.h"

namespace t5 {
namespace {

DrawNumber commandFor(const NumberShape& shape, const Scene& scene)
{
    const std::int64_t units =
        scene.number(shape.variable, shape.value).withPlaces(shape.decimals).units;
    return {.opaque = shape.style.opaque,
            .isSigned = units < 0,
            .padded = shape.padding != NumberShape::Padding::None,
            .padWithZeros = shape.padding == NumberShape::Padding::Zeros,
            .font = shape.style.font,
            .color = scene.color(shape.style.color),
            .background = scene.color(shape.style.background),
            .digits = static_cast<std::uint8_t>(shape.digits),
            .decimals = static_cast<std::uint8_t>(shape.decimals),
            .at = shape.at,
            .value = numberBytes(units)};
}

std::optional<QString> bigDigitsFault(FontSize size, const Project& project)
{
    if (!isBigDigits(size))
        return std::nullopt;
    if (project.panel.kernel == Kernel::Ender)
        return Tr::tr("The Ender kernel has no big digits. Choose a smaller font.");
    if (project.panel.font == FontSource::Panel || sizeOf(project.font.digits) != size)
        return fill(Tr::tr("The font has no digits of %1. Ship the project's font with these big "
                           "digits, or choose a smaller font."),
                    cellSize(size));
    return std::nullopt;
}

Rect areaOf(const DrawNumber& command)
{
    const Size cell = cellSize(command.font);
    const auto cells = static_cast<int>(formatNumber(command).text.size());
    return Rect::at(command.at, {cells * cell.width, cell.height});
}

} // namespace

QString NumberShape::title()
{
    return Tr::tr("Number");
}

Rect NumberShape::bounds(const Scene& scene) const
{
    // Without any digits it keeps one cell, so that it can be picked.
    return areaOf(commandFor(*this, scene)).united(Rect::at(at, cellSize(style.font)));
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

void NumberShape::draw(DrawList& list) const
{
    if (const auto fault = bigDigitsFault(style.font, list.scene().project())) {
        list.report(codes::elementInvalid, *fault);
        return;
    }
    const DrawNumber command = commandFor(*this, list.scene());
    if (formatNumber(command).overflowed) {
        list.report(codes::numberOverflow,
                    fill(Tr::tr("%1 has more than %2 digits before the point, so the panel loses "
                                "the first. Give it more digits."),
                         list.scene().number(variable, value).toString(), digits));
    }
    list.add(command, areaOf(command));
}

} // namespace t5
