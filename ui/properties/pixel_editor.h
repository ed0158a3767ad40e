#pragma once

#include "engine/pixels/bitmap.h"
#include "ui/widgets/zoom_area.h"

namespace t5::ui {

/// Draws a two-colour bitmap. A stroke sets pixels if it starts on a clear one, and else clears.
class PixelEditor : public ZoomArea {
    Q_OBJECT

public:
    [[nodiscard]] const Bitmap& bitmap() const { return m_bitmap; }
    void setBitmap(Bitmap bitmap);

Q_SIGNALS:
    /// The button went up after drawing.
    void stroked();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    Bitmap m_bitmap;
    Point m_lastPixel;
    bool m_sets = true;
};

} // namespace t5::ui
