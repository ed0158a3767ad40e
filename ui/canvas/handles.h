#pragma once

#include "ui/canvas/canvas_tool.h"

namespace t5::ui {

/// A spot on the selected element that can be dragged.
struct Handle {
    QPointF position;
    /// For resizing: -1 moves the left or top edge, 1 the right or bottom one, and 0 neither.
    Point edges = {};
    /// For a line or points: which of them it moves.
    std::optional<std::size_t> vertex = {};

    [[nodiscard]] Qt::CursorShape cursor() const;
};

/// There are none unless one element is selected, and it can be changed.
[[nodiscard]] std::vector<Handle> handlesOf(const ToolContext& context);
[[nodiscard]] std::optional<Handle> handleAt(const ToolContext& context, QPointF position);
/// The index of the guide there.
[[nodiscard]] std::optional<qsizetype> guideAt(const ToolContext& context, QPointF position);

} // namespace t5::ui
