#pragma once

#include "ui/widgets/image_view.h"

namespace t5::ui {

/// A panel's screen with one area outlined, whose pixels can be clicked.
class ScreenView : public ImageView {
    Q_OBJECT

public:
    ScreenView();

    [[nodiscard]] Rect outline() const { return m_outline; }
    void setOutline(Rect area);

Q_SIGNALS:
    void clicked(t5::Point pixel);
    /// Empty when the pointer is not on the screen.
    void hovered(const QString& description);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    Rect m_outline;
};

} // namespace t5::ui
