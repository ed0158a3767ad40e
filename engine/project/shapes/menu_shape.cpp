#include "engine/project/shapes/menu_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"
#include "engine/project/shapes/text_block.h"

namespace t5 {
namespace {

constexpr int padding = 10;

/// As before, but moved just enough to show the row that the knob is on.
int firstRowShown(const ScreenState& state, int firstStop, int rowCount, int shownRows)
{
    const auto remembered = state.firstRows.find(firstStop);
    int first = remembered == state.firstRows.end() ? 0 : remembered->second;
    if (const int focused = state.focus - firstStop; focused >= 0 && focused < rowCount)
        first = std::min(std::max(first, focused - shownRows + 1), focused);
    return std::clamp(first, 0, std::max(0, rowCount - shownRows));
}

/// Draws the row's variable at the right end of `box`, and returns the width that it takes.
int drawValue(DrawList& list, const QString& name, Rect box, FontSize font, Color ink)
{
    const Scene& scene = list.scene();
    const Variable* variable = findNamed(scene.project().variables, name);
    if (variable == nullptr)
        return 0;
    if (variable->type != Variable::Type::Boolean) {
        const QString value = scene.text({}, name);
        drawBoxedText(list, {value, box, font, ink, Alignment::End});
        return blockSize(panelLines(value, list.scene(), nullptr), font).width + padding;
    }
    // A tick box needs no translation.
    const int side = std::min(cellSize(font).height, box.height());
    const Rect tickBox =
        Rect::at({box.right - side + 1, box.top + (box.height() - side) / 2}, {side, side});
    if (!box.contains(tickBox))
        return 0;
    list.rectangle(RectangleMode::Outline, tickBox, ink);
    if (scene.holds(name, false))
        list.fill(tickBox.grownBy(-3), ink);
    return side + padding;
}

void drawRow(DrawList& list, const MenuShape& menu, const MenuItem& item, Rect box, bool selected)
{
    const Scene& scene = list.scene();
    const auto [ink, paper] =
        menu.colors.resolve(scene, selected, selected && scene.state().adjusting);
    list.fill({box.left, box.bottom, box.right, box.bottom}, scene.color(menu.separator));
    --box.bottom;
    if (selected)
        list.fill(box, paper);

    box.left += padding;
    box.right -= padding;
    if (const auto icon = scene.icon(item.icon)) {
        list.icon(
            *icon,
            {box.left, box.top + alignedOffset(Alignment::Centre, icon->size.height, box.height())},
            menu.transparency.blend());
        box.left += icon->size.width + padding;
    }
    // A row that sets a value, such as a preset, does not stand for the current one.
    if (item.action.effect != Action::Effect::Set)
        box.right -= drawValue(list, item.action.variable, box, menu.font, ink);
    drawBoxedText(list, {scene.text(item.text), box, menu.font, ink});
}

} // namespace

QString MenuShape::title()
{
    return Tr::tr("Menu list");
}

QList<MenuItem> MenuShape::sampleItems()
{
    return {{Tr::tr("First")}, {Tr::tr("Second")}, {Tr::tr("Third")}};
}

void MenuShape::describe(PropertyList& properties)
{
    properties.area(area);
    properties.field("items", Tr::tr("Rows"), items, {PropertyKind::Type::MenuItems});
    properties.integer("rowHeight", Tr::tr("Row height"), rowHeight, 12, 255);
    properties.font(font);
    colors.describe(properties);
    properties.color("separator", Tr::tr("Separator"), separator);
    transparency.describe(properties);
}

void MenuShape::draw(DrawList& list) const
{
    const Scene& scene = list.scene();
    const Color paper = scene.color(colors.fill);
    const int rowCount = static_cast<int>(items.size());
    const int shownRows = area.height() / rowHeight;
    const Rect rows = Rect::at(area.topLeft(), {area.width(), shownRows * rowHeight});
    const int firstRow = firstRowShown(scene.state(), list.stopCount(), rowCount, shownRows);

    list.fill({area.left, rows.bottom + 1, area.right, area.bottom}, paper);
    if (scene.screen().contains(rows))
        list.beginScrollView({list.stopCount(), rows, rowHeight, firstRow, paper});
    else
        list.fill(rows, paper);
    if (shownRows == 0)
        list.report(codes::textOverflow, Tr::tr("The list is lower than one row. Make it higher."));

    for (int row = 0; row < rowCount; ++row) {
        const Rect box = Rect::at(area.topLeft() + Point{0, (row - firstRow) * rowHeight},
                                  {area.width(), rowHeight});
        const bool shown = rows.contains(box);
        const bool selected = list.addStop(items[row].action, shown ? box : Rect{});
        if (shown)
            drawRow(list, *this, items[row], box, selected);
        else if (scene.state().drawsAllRows && shownRows > 0)
            drawRow(list, *this, items[row], Rect::at(area.topLeft(), box.size()), true);
    }
}

} // namespace t5
