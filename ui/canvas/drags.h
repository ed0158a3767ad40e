#pragma once

// What a drag with the select tool can do. Those that edit do it in a gesture of the document's,
// which the tool finishes or cancels.

#include "ui/canvas/handles.h"

namespace t5::ui {

class Drag {
public:
    Drag() = default;
    virtual ~Drag() = default;
    Q_DISABLE_COPY_MOVE(Drag)

    virtual void move(const Pointer& pointer) = 0;
    virtual void paint(QPainter& /*painter*/) const {}
};

/// Moves the selection. Shift keeps to one axis, and Alt or Ctrl switches snapping off.
[[nodiscard]] std::unique_ptr<Drag> moveDrag(const ToolContext& context, QPointF start);
/// Resizes the selected element, or moves one of its points. Shift keeps the proportions.
[[nodiscard]] std::unique_ptr<Drag> handleDrag(const ToolContext& context, QPointF start,
                                               const Handle& handle);
/// Selects what lies within the band, besides `kept`.
[[nodiscard]] std::unique_ptr<Drag> bandDrag(const ToolContext& context, QPointF start,
                                             ElementIds kept);
/// Moves a guide, or makes one if there is no `index`. A guide that leaves the screen is removed.
[[nodiscard]] std::unique_ptr<Drag> guideDrag(const ToolContext& context, bool vertical,
                                              std::optional<qsizetype> index);

} // namespace t5::ui
