#include "engine/design/elements/choice_shape.h"

#include "engine/design/elements/rounded_rectangle_shape.h"
#include "engine/design/elements/symbol_shape.h"
#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

namespace {

void lowerOption(const ChoiceOption& option, const ChoiceShape& choice, Lowering& lowering)
{
    using primitive::Text;
    Rect area = choice.area;
    if (choice.opaque)
        RoundedRectangleShape{
            area, choice.radius, option.fill, 0, {.isSmooth = choice.smooth.isSet()}}
            .lower(lowering);

    const bool hasMark = !option.icon.isEmpty() || !option.symbol.isEmpty();
    const int side = choice.opaque ? area.height() * 5 / 8 : area.height();
    const Size size =
        option.icon.isEmpty() ? Size{side, side} : lowering.scene().iconSize(option.icon);
    const int margin = choice.opaque ? area.height() / 4 : 0;
    const Point at =
        area.topLeft() + Point{option.text.isEmpty()
                                   ? alignedOffset(Alignment::Centre, size.width, area.width())
                                   : margin,
                               alignedOffset(Alignment::Centre, size.height, area.height())};
    if (!option.icon.isEmpty())
        lowering.add(primitive::Image{at, {option.icon}, {Transparency::Filter::NearBlack}});
    else if (hasMark)
        SymbolShape{Rect::at(at, size), option.symbol, option.color}.lower(lowering);

    if (hasMark)
        area.left = at.x + size.width + area.height() / 5;
    if (!option.text.isEmpty())
        lowering.add(Text{area, Text::Words{option.text}, choice.font, lowering.color(option.color),
                          Text::Flow::Cut, hasMark ? Alignment::Start : Alignment::Centre},
                     choice.smooth);
}

} // namespace

QList<ChoiceOption> ChoiceShape::sampleOptions()
{
    return {{Tr::tr("Idle"), "sleep", {}, {defaultMuted}},
            {Tr::tr("Running"), "play", {}, {black}, {Color::fromRgb(0x39, 0xD7, 0x84)}},
            {Tr::tr("Fault"), "alert", {}, {black}, {Color::fromRgb(0xF7, 0x51, 0x52)}}};
}

void ChoiceShape::describe(PropertyList& properties)
{
    properties.area(area);
    properties.binding(variable, Binding::Number);
    properties.integer("value", Tr::tr("Value"), value, 0, 255).when(variable.isEmpty());
    properties.field("options", Tr::tr("Options"), options, {PropertyKind::Type::Records});
    smooth.describe(properties);
    properties.font(font).when(!smooth.isSet());
    properties.flag("opaque", Tr::tr("Fill background"), opaque);
    properties.integer("radius", Tr::tr("Radius"), radius, 0, 255).when(opaque);
}

void ChoiceShape::lower(Lowering& lowering) const
{
    const bool isBound = std::holds_alternative<VariableName>(lowering.number(variable, {}));
    for (qsizetype index = 0; index < options.size(); ++index) {
        if (isBound || index == std::min<qsizetype>(value, options.size() - 1))
            lowering.when(
                {isBound ? conditionForOption(variable, index, options.size()) : QString()},
                [&] { lowerOption(options[index], *this, lowering); });
    }
}

} // namespace t5
