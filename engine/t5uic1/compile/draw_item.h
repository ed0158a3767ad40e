#pragma once

// What an update may do with each kind of item.

#include "engine/t5uic1/compile/drawing.h"

namespace t5 {

[[nodiscard]] bool isAnimation(const DrawItem& item);
[[nodiscard]] bool isExclusiveOr(const DrawItem& item);

/// Whether the item decides every pixel of `area`, whatever was there.
[[nodiscard]] bool covers(const DrawItem& item, Rect area);

/// Whether the panel can draw a part of it.
[[nodiscard]] bool isClippable(const DrawItem& item);
/// `area` must lie within the item's.
[[nodiscard]] DrawItem clipped(const DrawItem& item, Rect area);

/// Makes it the item that draws the same pixels elsewhere. False, and no change, if none does.
bool translate(DrawItem& item, Point by);

/// A text of fixed width without its characters to the left and right of `area`. Anything else
/// stays whole.
[[nodiscard]] DrawItem trimmed(DrawItem item, Rect area);

/// The cells that differ, if the two are the same text of fixed width but for its characters.
[[nodiscard]] std::optional<Rect> changedLetters(const DrawItem& before, const DrawItem& after);

} // namespace t5
