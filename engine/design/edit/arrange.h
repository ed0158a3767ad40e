#pragma once

// Moving elements on the screen and among the layers.

#include "engine/design/model/element_tree.h"
#include "engine/design/primitives/scene.h"

namespace t5 {

enum class Edge : std::uint8_t { Left, Centre, Right, Top, Middle, Bottom };
enum class Restack : std::uint8_t { ToFront, Forward, Backward, ToBack };

/// Those of the `outermost()` elements that can be moved: not locked, nor in a locked group, nor a
/// background.
[[nodiscard]] ElementList movable(const ElementList& list, const ElementIds& ids);

/// As much of `by` as keeps `bounds` within the coordinates that an element can have.
[[nodiscard]] Point limitedMove(Rect bounds, Point by);

/// Moves them together, as far as all of them can go.
void moveElements(ElementList& list, const ElementIds& ids, Point by, const Scene& scene);

/// Lines them up with the box around them all, or a single one with the screen.
void alignElements(ElementList& list, const ElementIds& ids, Edge edge, const Scene& scene);
/// Makes the gaps between them equal. The first and the last stay.
void distributeElements(ElementList& list, const ElementIds& ids, Axis axis, const Scene& scene);

void removeElements(ElementList& list, const ElementIds& ids);
void restackElements(ElementList& list, const ElementIds& ids, Restack how);

/// Where layers are to go: into a group or the top level, just below `above` or else on top.
struct LayerSlot {
    std::optional<ElementId> group;
    std::optional<ElementId> above;
};

/// Does nothing if that would put a group into itself.
void moveLayers(ElementList& list, const ElementIds& ids, LayerSlot slot);

/// Puts `replacement` where the topmost of them is, and removes them.
void replaceElements(ElementList& list, const ElementIds& ids, const ElementList& replacement);

/// Each of these returns what is to be selected afterwards.
ElementIds groupElements(ElementList& list, const ElementIds& ids);
ElementIds ungroupElements(ElementList& list, const ElementIds& ids);
/// Each copy lies just above its original, moved by `offset`.
ElementIds duplicateElements(ElementList& list, const ElementIds& ids, Point offset,
                             const Scene& scene);

} // namespace t5
