#pragma once

#include "engine/pixels/geometry.h"

#include <vector>

namespace t5 {

/// A box with elliptic corners as rectangles, which is all that the panel can fill.
///
/// `corner` is the size of the ellipse that the four corners make together. With a `thickness`
/// above 0, only a border of that width is returned.
[[nodiscard]] std::vector<Rect> roundedBox(Rect box, Size corner, int thickness);

[[nodiscard]] std::vector<Rect> sidesOf(Rect box);

} // namespace t5
