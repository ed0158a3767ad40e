#pragma once

#include "engine/pixels/geometry.h"

#include <QImage>
#include <QWidget>

#include <optional>

namespace t5::ui {

/// A source image with a frame on it. The frame is dragged, resized by its corners or with the
/// wheel, or moved with the arrow keys.
class CropView : public QWidget {
    Q_OBJECT

public:
    CropView();

    /// `image` may be smaller than `size`, which the frame is measured in. With a `shape`, the
    /// frame keeps its proportions.
    void setSource(QImage image, Size size, Rect frame, std::optional<Size> shape);

    [[nodiscard]] Rect frame() const { return m_frame; }
    [[nodiscard]] QPointF toView(QPointF inSource) const;

Q_SIGNALS:
    /// Steps of the wheel or the keys come one after another, and a drag is one change.
    void cropped(t5::Rect frame, bool isStep);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] double scale() const;
    [[nodiscard]] Point toSource(QPointF inView) const;
    [[nodiscard]] QRectF frameInView() const;
    /// The corner across from the one at `position`, if one is there.
    [[nodiscard]] std::optional<Point> anchorFor(QPointF position) const;
    [[nodiscard]] Rect keptInside(Point corner, Size size) const;
    [[nodiscard]] Rect spanned(Point anchor, Point to) const;
    void step(Rect frame);

    QImage m_image;
    Size m_size{1, 1};
    Rect m_frame;
    std::optional<Size> m_shape;
    /// During a drag: the frame before it, where it began, and the corner that stays, if one does.
    std::optional<Rect> m_before;
    Point m_pressed;
    std::optional<Point> m_anchor;
};

} // namespace t5::ui
