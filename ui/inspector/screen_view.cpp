#include "ui/inspector/screen_view.h"

#include "engine/diagnostics/tr.h"
#include "engine/pixels/qt_images.h"
#include "engine/values/qt_bytes.h"

#include <QMouseEvent>
#include <QPainter>

namespace t5::ui {

ScreenView::ScreenView()
{
    setAccessibleName(Tr::tr("Screen"));
    setToolTip(Tr::tr("Click a pixel to find the frame that drew it"));
    viewport()->setMouseTracking(true);
}

void ScreenView::setOutline(Rect area)
{
    m_outline = area;
    viewport()->update();
}

void ScreenView::paintEvent(QPaintEvent* event)
{
    ImageView::paintEvent(event);
    if (m_outline.isEmpty())
        return;
    // Two colours, so that it shows on any background.
    QPainter painter(viewport());
    const QRectF box = view().toView(m_outline).adjusted(-1, -1, 1, 1);
    painter.setPen(QPen(Qt::black, 2));
    painter.drawRect(box);
    painter.setPen(QPen(QColor(0xFF4FD8), 2, Qt::DashLine));
    painter.drawRect(box);
}

void ScreenView::mousePressEvent(QMouseEvent* event)
{
    ImageView::mousePressEvent(event);
    if (const Point pixel = view().pixelAt(event->position());
        event->button() == Qt::LeftButton && !isPanning() && image().valid(pixel.x, pixel.y))
        Q_EMIT clicked(pixel);
}

void ScreenView::mouseMoveEvent(QMouseEvent* event)
{
    ImageView::mouseMoveEvent(event);
    const Point pixel = view().pixelAt(event->position());
    Q_EMIT hovered(image().valid(pixel.x, pixel.y)
                       ? fill("%1, %2   %3", pixel.x, pixel.y,
                              toQString(toHex(toColor(image().pixelColor(pixel.x, pixel.y)))))
                       : QString());
}

} // namespace t5::ui
