#include "engine/design/elements/menu_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {
namespace {

Primitives rowOf(const MenuItem& item, Rect box, const MenuShape& menu, Lowering& lowering)
{
    using namespace primitive;
    constexpr int padding = 10;
    constexpr std::size_t usualParts = 4;
    Primitives parts;
    parts.reserve(usualParts);
    parts.push_back(
        {Box{{box.left, box.bottom, box.right, box.bottom}, lowering.color(menu.separator)}});
    --box.bottom;
    parts.push_back({Box{box, lowering.paper(menu.colors, BuiltIn::Knob)}, {BuiltIn::Knob}});

    box.left += padding;
    box.right -= padding;
    // Without an icon too, so that the rows' parts correspond when they scroll.
    const auto icon = lowering.scene().icon(item.icon);
    const int down = icon ? alignedOffset(Alignment::Centre, icon->size.height, box.height()) : 0;
    parts.push_back({Image{{box.left, box.top + down}, {item.icon}, menu.transparency}});
    box.left += icon ? icon->size.width + padding : 0;

    Paint ink = lowering.ink(menu.colors, BuiltIn::Knob);
    // Each look takes flash, and the third is for adjusting.
    if (menu.smooth.isSet() && item.action.effect != Action::Effect::Adjust)
        ink.options.resize(2);
    const auto lettered = [&](Text text) {
        return lowering.lettered(std::move(text), menu.smooth,
                                 lowering.paper(menu.colors, BuiltIn::Knob));
    };
    Text label = lettered({box, Text::Words{item.text}, menu.font, ink});
    // A row that sets a value, such as a preset, does not stand for the current one.
    const Variable* variable = item.action.effect == Action::Effect::Set
                                   ? nullptr
                                   : lowering.variable(item.action.variable);
    const int side =
        std::min(menu.smooth.isSet() ? menu.smooth.size : cellSize(menu.font).height, box.height());
    const auto withValue = [&](const Text::Words& words) {
        Primitive pair{Pair{
            {{label}, {lettered({box, words, menu.font, ink, Text::Flow::Cut, Alignment::End})}}}};
        std::get<Text>(std::get<Pair>(pair.form).both.front().form).area.right -= padding;
        return pair;
    };
    if (variable != nullptr && variable->isNumber() && !item.words.isEmpty()) {
        for (qsizetype index = 0; index < item.words.size(); ++index) {
            parts.push_back(withValue({item.words[index]}));
            if (const auto test = lowering.condition(
                    conditionForOption(variable->name, index, item.words.size())))
                parts.back().shownIf.emplace_back(*test);
        }
    } else if (variable != nullptr && variable->type != Variable::Type::Boolean) {
        parts.push_back(
            withValue({item.unit.isEmpty() ? QString() : "{} " + item.unit, variable->name}));
    } else if (variable != nullptr && side <= box.width()) {
        // A tick box needs no translation.
        const Rect tickBox =
            Rect::at({box.right - side + 1, box.top + (box.height() - side) / 2}, {side, side});
        label.area.right -= side + padding;
        parts.push_back({label});
        parts.push_back({Box{tickBox, ink, RectangleMode::Outline}});
        parts.push_back({Box{tickBox.grownBy(-3), ink}, {VariableName{variable->name}}});
    } else {
        parts.push_back({label});
    }
    return parts;
}

} // namespace

QList<MenuItem> MenuShape::sampleItems()
{
    return {{Tr::tr("First")}, {Tr::tr("Second")}, {Tr::tr("Third")}};
}

void MenuShape::describe(PropertyList& properties)
{
    properties.area(area);
    properties.field("items", Tr::tr("Rows"), items, {PropertyKind::Type::Records});
    properties.integer("rowHeight", Tr::tr("Row height"), rowHeight, 12, 255);
    smooth.describe(properties);
    properties.font(font).when(!smooth.isSet());
    colors.describe(properties);
    properties.color("separator", Tr::tr("Separator"), separator);
    transparency.describe(properties);
}

void MenuShape::lower(Lowering& lowering) const
{
    primitive::List list{area, lowering.color(colors.fill), rowHeight, {}};
    if (list.window().isEmpty())
        lowering.report(codes::textOverflow,
                        Tr::tr("The list is lower than one row. Make it higher."));
    const Rect top = Rect::at(area.topLeft(), {area.width(), rowHeight});
    list.rows.reserve(static_cast<std::size_t>(items.size()));
    for (const MenuItem& item : items) {
        Primitives parts = rowOf(item, top, *this, lowering);
        if (!lowering.hasRoomFor(parts.size()))
            return;
        list.rows.push_back({top, item.action, std::move(parts), item.text});
    }
    lowering.add(std::move(list));
}

} // namespace t5
