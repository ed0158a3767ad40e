#pragma once

// All that the canvas paints besides the panel's own pixels.

#include "ui/widgets/viewport.h"

class QPainter;
class QPalette;

namespace t5::ui::overlay {

enum class Outline : std::uint8_t {
    Selected,
    Hovered,
    /// For an element that cannot be seen: off the screen, or locked and selected.
    Ghost,
    /// For a panel's own control, which may draw nothing.
    Display,
    Touch
};

void outline(QPainter& painter, const QRectF& box, Outline kind);
void handle(QPainter& painter, QPointF centre, bool round);
void band(QPainter& painter, const QRectF& box);
void guide(QPainter& painter, const Viewport& view, bool vertical, int position);
void snapLine(QPainter& painter, const Viewport& view, bool vertical, int position);
/// Lines every `step` pixels, over the part of `screen` that is in sight.
void grid(QPainter& painter, const Viewport& view, Rect screen, int step);
/// `selection` is marked on them.
void rulers(QPainter& painter, const Viewport& view, Rect selection, const QPalette& palette);

} // namespace t5::ui::overlay
