#pragma once

#include "engine/panel/device.h"
#include "ui/widgets/image_view.h"

namespace t5::ui {

/// A T5L's screen. The left button is a finger, and the right one picks a control.
class PageView : public ImageView {
    Q_OBJECT

public:
    struct Outline {
        Rect area;
        bool isTouch = false;
    };

    PageView();

    /// `chosen` is an index, or -1.
    void setOutlines(std::vector<Outline> outlines, int chosen);
    /// The chosen one shows all the same.
    void setOutlinesShown(bool shown);

Q_SIGNALS:
    void touched(t5::TouchPhase phase, t5::Point point);
    void picked(int index);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void pickAt(Point point);

    std::vector<Outline> m_outlines;
    int m_chosen = -1;
    bool m_showsOutlines = true;
    std::optional<Point> m_finger;
};

} // namespace t5::ui
