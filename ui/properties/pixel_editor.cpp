#include "ui/properties/pixel_editor.h"

#include "engine/pixels/qt_images.h"
#include "engine/pixels/raster.h"
#include "ui/widgets/overlay.h"

#include <QMouseEvent>
#include <QPainter>

namespace t5::ui {

void PixelEditor::setBitmap(Bitmap bitmap)
{
    m_bitmap = std::move(bitmap);
    setContent(m_bitmap.size(), m_bitmap.bounds());
}

void PixelEditor::paintEvent(QPaintEvent* /*event*/)
{
    Surface pixels(m_bitmap.size());
    raster::stamp(pixels, pixels.bounds(), m_bitmap.view(), 0, white, black);
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().dark());
    painter.drawImage(view().toView(m_bitmap.bounds()), toQImage(pixels));
    if (view().scale() >= 4)
        overlay::grid(painter, view(), m_bitmap.bounds(), 1);
    overlay::rulers(painter, view(), {}, palette());
}

void PixelEditor::mousePressEvent(QMouseEvent* event)
{
    ZoomArea::mousePressEvent(event);
    m_lastPixel = view().pixelAt(event->position());
    m_sets = !m_bitmap.at(m_lastPixel);
    mouseMoveEvent(event);
}

void PixelEditor::mouseMoveEvent(QMouseEvent* event)
{
    ZoomArea::mouseMoveEvent(event);
    if (isPanning() || !event->buttons().testFlag(Qt::LeftButton))
        return;
    const Point to = view().pixelAt(event->position());
    const Point from = std::exchange(m_lastPixel, to);
    for (int step = 0; step <= raster::lineSteps(from, to); ++step)
        m_bitmap.set(raster::linePoint(from, to, step), m_sets);
    viewport()->update();
}

void PixelEditor::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && !isPanning())
        Q_EMIT stroked();
    ZoomArea::mouseReleaseEvent(event);
}

} // namespace t5::ui
