#pragma once

#include "engine/pixels/geometry.h"

#include <QRectF>

#include <cmath>

namespace t5::ui {

/// Maps between the panel's pixels and the canvas widget.
///
/// The zoom counts device pixels, so that every panel pixel is the same whole number of them at any
/// display scaling.
struct Viewport {
    static constexpr double rulerSize = 18;

    int zoom = 1;
    /// Below 1 only to fit an image that is too large at a zoom of 1.
    double shrink = 1;
    double devicePixelRatio = 1;
    /// Where the panel's top left is in the widget.
    QPointF origin;

    [[nodiscard]] double scale() const { return zoom * shrink / devicePixelRatio; }
    /// The top left of that pixel.
    [[nodiscard]] QPointF toView(Point p) const { return origin + QPointF(p.x, p.y) * scale(); }
    [[nodiscard]] QPointF centreOf(Point p) const
    {
        return toView(p) + QPointF(0.5, 0.5) * scale();
    }
    [[nodiscard]] QRectF toView(Rect r) const
    {
        return {toView(r.topLeft()), toView(r.bottomRight() + Point{1, 1})};
    }

    [[nodiscard]] Point pixelAt(QPointF position) const
    {
        const QPointF p = (position - origin) / scale();
        return {static_cast<int>(std::floor(p.x())), static_cast<int>(std::floor(p.y()))};
    }
    /// A distance in the widget as whole panel pixels.
    [[nodiscard]] Point pixelsIn(QPointF distance) const
    {
        return {qRound(distance.x() / scale()), qRound(distance.y() / scale())};
    }
    /// How many panel pixels count as near to the pointer.
    [[nodiscard]] int reach() const { return std::max(1, qRound(4 / scale())); }
};

} // namespace t5::ui
