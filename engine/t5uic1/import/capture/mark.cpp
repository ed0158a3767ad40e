#include "engine/t5uic1/import/capture/mark.h"

#include "engine/t5uic1/protocol/placement.h"
#include "engine/values/overloaded.h"

namespace t5 {
namespace {

bool touches(Rect a, Rect b)
{
    return !a.intersected(b).isEmpty();
}

/// The four strips of `area` around `hole`, of which some may be empty.
std::array<Rect, 4> around(Rect hole, Rect area)
{
    return {area.intersected({area.left, area.top, area.right, hole.top - 1}),
            area.intersected({area.left, hole.bottom + 1, area.right, area.bottom}),
            area.intersected({area.left, hole.top, hole.left - 1, hole.bottom}),
            area.intersected({hole.right + 1, hole.top, area.right, hole.bottom})};
}

/// What of `marks` comes to lie in `area` when that is shifted. Text and icons can stick out.
Marks shifted(const Marks& marks, Rect area, Point by)
{
    const Rect kept = area.intersected(area.translated(Point{} - by));
    Marks result;
    for (const Mark& mark : marks) {
        if (!touches(mark.area, kept) || isAnimation(mark))
            continue;
        if (auto moved = translated(clipped(mark, kept).value_or(mark), by))
            result.push_back(std::move(*moved));
    }
    return result;
}

/// A text cannot start off the screen, but its later letters can stay.
void dropLettersLeftOf(int edge, Mark& mark)
{
    auto* text = std::get_if<DrawText>(&mark.command);
    while (text != nullptr && !text->proportional && text->at.x < edge && text->text.size() > 2) {
        const int cells = text->text.front() >= 0x80 ? 2 : 1;
        text->text.erase(text->text.begin(), text->text.begin() + cells);
        text->at.x += cells * cellSize(text->font).width;
        mark.area.left = text->at.x;
    }
}

void appendTouching(Marks& target, const Marks& marks, Rect area)
{
    for (const Mark& mark : marks) {
        if (touches(mark.area, area) && !isAnimation(mark))
            target.push_back(clipped(mark, area).value_or(mark));
    }
}

} // namespace

bool isSolid(const Mark& mark)
{
    return std::visit(
        Overloaded{[](const DrawRectangle& c) { return c.mode == RectangleMode::Fill; },
                   [](const DrawText& c) { return c.opaque; },
                   [](const DrawNumber& c) { return c.opaque; },
                   [](const DrawIcons& c) { return c.blend.opaque; },
                   [](const CopyFromArea& c) { return c.blend.opaque; },
                   [](const auto&) { return false; }},
        mark.command);
}

bool isAnimation(const Mark& mark)
{
    return std::holds_alternative<SetAnimation>(mark.command);
}

std::optional<Mark> clipped(Mark mark, Rect area)
{
    if (area.contains(mark.area))
        return mark;
    area = area.intersected(mark.area);
    const auto* lines = std::get_if<DrawLines>(&mark.command);
    auto* rectangle = std::get_if<DrawRectangle>(&mark.command);
    if (auto* copy = std::get_if<CopyFromArea>(&mark.command))
        *copy = {copy->blend, copy->source, area.translated(copy->from.topLeft() - copy->to),
                 area.topLeft()};
    else if (rectangle != nullptr && rectangle->mode != RectangleMode::Outline)
        rectangle->area = area;
    else if (lines != nullptr &&
             std::min(boundsOf(lines->points).width(), boundsOf(lines->points).height()) == 1)
        mark.command = DrawRectangle{RectangleMode::Fill, lines->color, area};
    else
        return std::nullopt;
    mark.area = area;
    return mark;
}

std::optional<Mark> translated(Mark mark, Point by)
{
    dropLettersLeftOf(-by.x, mark);
    moveBy(mark.command, by);
    mark.area = mark.area.translated(by);
    return mark.area.left >= 0 && mark.area.top >= 0 ? std::optional(std::move(mark))
                                                     : std::nullopt;
}

void moveMarks(Marks& marks, const MoveArea& move, Rect screen)
{
    const Rect area = move.area.clampedTo(screen);
    const bool sideways = move.direction == Direction::Left || move.direction == Direction::Right;
    const int sign = move.direction == Direction::Left || move.direction == Direction::Up ? -1 : 1;
    const int extent = sideways ? area.width() : area.height();
    const int distance =
        move.fillGap ? std::min<int>(move.distance, extent) : move.distance % extent;
    const auto offset = [&](int by) {
        return sideways ? Point{sign * by, 0} : Point{0, sign * by};
    };
    if (distance == 0)
        return;

    Marks moved = shifted(marks, area, offset(distance));
    const Rect gap = area.intersected(area.translated(offset(distance - extent)));
    if (move.fillGap)
        moved.push_back({DrawRectangle{RectangleMode::Fill, move.color, gap}, gap});
    else
        std::ranges::move(shifted(marks, area, offset(distance - extent)),
                          std::back_inserter(moved));

    std::erase_if(
        marks, [area](const Mark& mark) { return area.contains(mark.area) && !isAnimation(mark); });
    Rect reach = area;
    for (Mark& mark : moved) {
        mark.area = mark.area.intersected(screen);
        reach = reach.united(mark.area);
    }
    // What sticks out of the area is hidden again by what was there.
    for (const Rect strip : around(area, reach))
        appendTouching(moved, marks, strip);
    std::ranges::move(moved, std::back_inserter(marks));
}

} // namespace t5
