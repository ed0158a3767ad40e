#pragma once

#include "ui/widgets/viewport.h"

#include <QAbstractScrollArea>

namespace t5::ui {

/// A view of a pixel image that zooms by whole steps and pans freely.
///
/// Ctrl and the wheel zoom at the pointer. The middle button pans, and so does the left one while
/// the space bar is down.
class ZoomArea : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit ZoomArea(QWidget* parent = nullptr);

    [[nodiscard]] const Viewport& view() const { return m_view; }

    /// Keeps the pixel at `anchor`, or else the one in the middle, where it is.
    void setZoom(int zoom, std::optional<QPointF> anchor = {});
    void zoomBy(int steps, std::optional<QPointF> anchor = {});
    /// The largest zoom that shows the whole image. It is kept up until the user zooms or pans.
    void zoomToFit();
    /// For images that are more use whole than pixel for pixel.
    void letFitShrink(bool may = true) { m_mayShrink = may; }
    void ensureVisible(Rect area);

Q_SIGNALS:
    void zoomChanged();

protected:
    /// `extent` is all that must be reachable, which may be more than the image.
    void setContent(Size image, Rect extent);
    /// For a view that draws no rulers.
    void leaveNoRoomForRulers() { m_rulerRoom = 0; }
    [[nodiscard]] bool isPanning() const { return m_panFrom.has_value() || m_spaceIsDown; }

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;

    /// Whole clicks of the wheel. A touchpad's small steps add up to them.
    [[nodiscard]] int takeWheelClicks(const QWheelEvent& event);
    /// Follows a move to a display with another scaling.
    void followPixelRatio();

private:
    void moveOrigin(QPointF origin);

    Viewport m_view;
    Size m_image{1, 1};
    Rect m_extent{0, 0, 0, 0};
    double m_rulerRoom = Viewport::rulerSize;
    bool m_fits = true;
    bool m_mayShrink = false;
    bool m_isAdjusting = false;
    bool m_spaceIsDown = false;
    std::optional<QPointF> m_panFrom;
    int m_wheelRest = 0;
};

} // namespace t5::ui
