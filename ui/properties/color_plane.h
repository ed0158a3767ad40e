#pragma once

#include "engine/pixels/color.h"

#include <QWidget>

namespace t5::ui {

/// Saturation and brightness in a square, above a strip of hues. It shows only RGB565 colours.
class ColorPlane : public QWidget {
    Q_OBJECT

public:
    ColorPlane();

    void setColor(Color color);

Q_SIGNALS:
    void picked(t5::Color color);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRect square() const;
    [[nodiscard]] QRect strip() const;
    [[nodiscard]] Color color() const;

    // Kept apart from the colour, since grey has no hue and 16 bits would make the marks jump.
    float m_hue = 0;
    float m_saturation = 0;
    float m_brightness = 0;
    bool m_isOnStrip = false;
};

} // namespace t5::ui
