#pragma once

#include "engine/fonts/font.h"

// Marlin paints an opaque minus sign six pixels before an 8x16 number, and so over the two left
// columns of its first digit. The factory font has nothing there.

namespace t5 {

[[nodiscard]] bool needsRoomForSign(GlyphId id);
[[nodiscard]] bool leavesRoomForSign(const Font& font);

/// Moved to the right. One that is too wide for that loses inner columns, and keeps its strokes.
[[nodiscard]] Bitmap withRoomForSign(const Bitmap& digit);

} // namespace t5
