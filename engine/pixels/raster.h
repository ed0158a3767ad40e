#pragma once

// The panel's pixel operations. All of them clip to the target.

#include "engine/pixels/bitmap.h"
#include "engine/pixels/blend.h"
#include "engine/pixels/surface.h"

#include <optional>

namespace t5::raster {

void outline(Surface& target, Rect area, Color color);
void exclusiveOr(Surface& target, Rect area, Color color);

/// The number of steps from one end of a line to the other.
[[nodiscard]] int lineSteps(Point from, Point to);
/// Where a line is after `step` steps.
[[nodiscard]] Point linePoint(Point from, Point to, int step);
void line(Surface& target, Point from, Point to, Color color);

/// Draws the columns of `bitmap` from `firstColumn` on into `area`, whose height is the bitmap's.
/// Columns past its right edge count as clear, and clear pixels are drawn only with `background`.
void stamp(Surface& target, Rect area, BitmapView bitmap, int firstColumn, Color color,
           std::optional<Color> background);

/// Moves the pixels within `area`, which must be inside the target. Without a colour for the gap,
/// they wrap around.
void shift(Surface& target, Rect area, Direction direction, int distance, std::optional<Color> gap);

/// Whether filtering drops a pixel of this colour.
[[nodiscard]] constexpr bool isFilteredOut(Color color, bool enhanced)
{
    return enhanced ? color.red5() <= 3 && color.green6() <= 7 && color.blue5() <= 3
                    : color == black;
}

/// Copies `from`, an area inside `source`. `backdrop` has the target's size, and gives the pixels
/// that `blend` restores.
void blit(Surface& target, Point to, const Surface& source, Rect from, Blend blend,
          const Surface& backdrop);

} // namespace t5::raster
