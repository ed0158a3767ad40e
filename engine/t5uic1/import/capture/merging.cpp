#include "engine/t5uic1/import/capture/merging.h"

namespace t5 {
namespace {

/// One box for each point or segment, since the box around a whole curve hides too much.
std::vector<Rect> boxesOf(const Mark& mark)
{
    std::vector<Rect> boxes;
    if (const auto* dots = std::get_if<DrawPoints>(&mark.command)) {
        for (const Point point : dots->points)
            boxes.push_back(Rect::at(point, {dots->blockWidth, dots->blockHeight}));
    } else if (const auto* lines = std::get_if<DrawLines>(&mark.command)) {
        for (std::size_t i = 1; i < lines->points.size(); ++i)
            boxes.push_back(Rect::between(lines->points[i - 1], lines->points[i]));
    } else if (const auto* box = std::get_if<DrawRectangle>(&mark.command);
               box != nullptr && box->mode == RectangleMode::Outline) {
        const auto [left, top, right, bottom] = mark.area;
        boxes = {{left, top, right, top},
                 {left, bottom, right, bottom},
                 {left, top, left, bottom},
                 {right, top, right, bottom}};
    }
    return boxes.empty() ? std::vector{mark.area} : boxes;
}

bool overlap(const Mark& a, const Mark& b)
{
    if (a.area.intersected(b.area).isEmpty())
        return false;
    const std::vector<Rect> others = boxesOf(b);
    return std::ranges::any_of(boxesOf(a), [&](Rect box) {
        return std::ranges::any_of(others,
                                   [box](Rect other) { return !box.intersected(other).isEmpty(); });
    });
}

bool isXor(const Mark& mark)
{
    const auto* box = std::get_if<DrawRectangle>(&mark.command);
    return box != nullptr && box->mode == RectangleMode::Xor;
}

/// If it fills its area with one.
std::optional<Color> fillOf(const Mark& mark)
{
    if (const auto* box = std::get_if<DrawRectangle>(&mark.command);
        box != nullptr && box->mode == RectangleMode::Fill)
        return box->color;
    if (const auto* lines = std::get_if<DrawLines>(&mark.command);
        lines != nullptr && lines->points.size() == 2 &&
        std::min(boundsOf(lines->points).width(), boundsOf(lines->points).height()) == 1)
        return lines->color;
    return std::nullopt;
}

/// Whether the two form one rectangle. Only a strip is joined, so that boxes of a layout which
/// happen to be neighbours stay apart.
bool isStripOf(Rect strip, Rect box)
{
    constexpr int thickest = 2;
    const Rect both = box.united(strip);
    const Rect shared = box.intersected(strip);
    const auto added = strip.area() - (shared.isEmpty() ? 0 : shared.area());
    return both.area() == box.area() + added &&
           both.width() - box.width() + both.height() - box.height() <= thickest;
}

bool join(Mark& earlier, const Mark& later)
{
    auto* dots = std::get_if<DrawPoints>(&earlier.command);
    const auto* moreDots = std::get_if<DrawPoints>(&later.command);
    auto* lines = std::get_if<DrawLines>(&earlier.command);
    const auto* moreLines = std::get_if<DrawLines>(&later.command);
    const Rect both = earlier.area.united(later.area);
    if (dots != nullptr && moreDots != nullptr && dots->color == moreDots->color &&
        dots->blockWidth == moreDots->blockWidth && dots->blockHeight == moreDots->blockHeight)
        dots->points.insert(dots->points.end(), moreDots->points.begin(), moreDots->points.end());
    else if (const auto color = fillOf(earlier);
             color && color == fillOf(later) && isStripOf(later.area, earlier.area))
        earlier.command = DrawRectangle{RectangleMode::Fill, *color, both};
    else if (lines != nullptr && moreLines != nullptr && lines->color == moreLines->color &&
             lines->points.back() == moreLines->points.front())
        lines->points.insert(lines->points.end(), moreLines->points.begin() + 1,
                             moreLines->points.end());
    else
        return false;
    earlier.area = both;
    return true;
}

/// Looks down through the marks that `mark` may change places with.
bool sinkInto(Marks& marks, const Mark& mark)
{
    // Further than this is rarely of use, and would make a busy screen slow.
    constexpr std::size_t deepest = 512;
    for (std::size_t i = marks.size(); i-- > 0 && marks.size() - i < deepest;) {
        if (isXor(mark) && isXor(marks[i])) {
            if (std::get<DrawRectangle>(mark.command) != std::get<DrawRectangle>(marks[i].command))
                continue;
            marks.erase(marks.begin() + static_cast<std::ptrdiff_t>(i));
            return true;
        }
        if (join(marks[i], mark))
            return true;
        if (overlap(marks[i], mark))
            return false;
    }
    return false;
}

} // namespace

void mergeMarks(Marks& marks)
{
    Marks merged;
    for (Mark& mark : marks) {
        if (!sinkInto(merged, mark))
            merged.push_back(std::move(mark));
    }
    marks = std::move(merged);
}

} // namespace t5
