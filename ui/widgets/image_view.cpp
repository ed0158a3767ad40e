#include "ui/widgets/image_view.h"

#include "engine/pixels/qt_images.h"

#include <QPainter>

namespace t5::ui {

ImageView::ImageView()
{
    leaveNoRoomForRulers();
    // The wheel and the middle button still pan.
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void ImageView::setImage(QImage image)
{
    m_image = std::move(image);
    const Size size = toSize(m_image.size().expandedTo({1, 1}));
    setContent(size, Rect::at({}, size));
}

void ImageView::paintEvent(QPaintEvent* /*event*/)
{
    followPixelRatio();
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().dark());
    painter.setRenderHint(QPainter::SmoothPixmapTransform, view().shrink < 1);
    painter.drawImage(view().toView(Rect::at({}, toSize(m_image.size()))), m_image);
}

} // namespace t5::ui
