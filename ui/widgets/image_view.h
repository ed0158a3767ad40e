#pragma once

#include "ui/widgets/zoom_area.h"

#include <QImage>

namespace t5::ui {

/// Shows an image pixel for pixel, at any whole zoom.
class ImageView : public ZoomArea {
    Q_OBJECT

public:
    ImageView();

    [[nodiscard]] const QImage& image() const { return m_image; }
    void setImage(QImage image);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QImage m_image;
};

} // namespace t5::ui
