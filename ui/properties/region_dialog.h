#pragma once

#include "ui/document/document.h"
#include "ui/widgets/zoom_area.h"

#include <QImage>

namespace t5::ui {

/// Shows a picture. Dragging in the marked part moves it, and dragging elsewhere marks another.
class RegionPicker : public ZoomArea {
    Q_OBJECT

public:
    RegionPicker(QImage picture, Rect part);

    [[nodiscard]] Rect part() const { return m_part; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    QImage m_picture;
    Rect m_bounds;
    Rect m_part;
    Point m_pressed;
    /// The part at the press, if that was inside it.
    std::optional<Rect> m_grabbed;
};

/// Lets the user mark which part of its picture the selected region shows.
void chooseRegionSource(Document& document, QWidget* parent);

} // namespace t5::ui
