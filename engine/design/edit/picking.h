#pragma once

// Which elements are under the pointer. Locked ones, and those that do not show, never are.

#include "engine/design/model/element_tree.h"
#include "engine/design/primitives/scene.h"

namespace t5 {

/// The topmost element at `point`, and the groups around it, outermost first.
///
/// Lines and outlines are hit within `reach` of their ink, so that what they surround can be
/// picked. If nothing else is there, their inside counts too, and last of all a background picture.
[[nodiscard]] std::vector<ElementId> pickAt(const ElementList& elements, Point point, int reach,
                                            const Scene& scene);

/// The top-level elements that lie wholly within `area`.
[[nodiscard]] ElementIds pickWithin(const ElementList& elements, Rect area, const Scene& scene);

[[nodiscard]] double distanceToSegment(Point point, Point from, Point to);

} // namespace t5
