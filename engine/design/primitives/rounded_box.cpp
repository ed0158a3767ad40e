#include "engine/design/primitives/rounded_box.h"

#include <cmath>

namespace t5 {
namespace {

/// The pixels of row `y` whose centres lie inside the box. Empty for a row outside it.
Rect rowOf(Rect box, Size corner, int y)
{
    if (box.isEmpty() || y < box.top || y > box.bottom)
        return {};
    const double across = std::clamp(corner.width, 0, box.width()) / 2.0;
    const double down = std::clamp(corner.height, 0, box.height()) / 2.0;
    const double fromCentre = down - (std::min(y - box.top, box.bottom - y) + 0.5);
    int inset = 0;
    if (fromCentre > 0) {
        const double reach = across * std::sqrt(1 - fromCentre * fromCentre / (down * down));
        inset = static_cast<int>(std::ceil(across - reach - 0.5));
    }
    return {box.left + inset, y, box.right - inset, y};
}

void appendRow(std::vector<Rect>& column, Rect row)
{
    if (row.isEmpty())
        return;
    const bool continues = !column.empty() && column.back().left == row.left &&
                           column.back().right == row.right && column.back().bottom + 1 == row.top;
    if (continues)
        column.back().bottom = row.bottom;
    else
        column.push_back(row);
}

} // namespace

std::vector<Rect> roundedBox(Rect box, Size corner, int thickness)
{
    const Rect hole = thickness > 0 ? box.grownBy(-thickness) : Rect{};
    const Size holeCorner{std::min(corner.width, box.width()) - 2 * thickness,
                          std::min(corner.height, box.height()) - 2 * thickness};
    std::vector<Rect> left;
    std::vector<Rect> right;
    for (int y = box.top; y <= box.bottom; ++y) {
        const Rect outer = rowOf(box, corner, y);
        const Rect inner = rowOf(hole, holeCorner, y);
        if (inner.isEmpty()) {
            appendRow(left, outer);
        } else {
            appendRow(left, {outer.left, y, inner.left - 1, y});
            appendRow(right, {inner.right + 1, y, outer.right, y});
        }
    }
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

std::vector<Rect> sidesOf(Rect box)
{
    return {{box.left, box.top, box.right, box.top},
            {box.left, box.bottom, box.right, box.bottom},
            {box.left, box.top, box.left, box.bottom},
            {box.right, box.top, box.right, box.bottom}};
}

} // namespace t5
