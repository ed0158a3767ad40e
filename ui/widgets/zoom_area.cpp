#include "ui/widgets/zoom_area.h"

#include <QMouseEvent>
#include <QScrollBar>

namespace t5::ui {
namespace {

constexpr std::array zoomLevels{1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48};

} // namespace

ZoomArea::ZoomArea(QWidget* parent) : QAbstractScrollArea(parent)
{
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()})
        bar->setSingleStep(20);
}

void ZoomArea::setZoom(int zoom, std::optional<QPointF> anchor)
{
    const QPointF fixed = anchor.value_or(QRectF(viewport()->rect()).center());
    const QPointF pixel = (fixed - m_view.origin) / m_view.scale();
    m_fits = false;
    m_view.shrink = 1;
    m_view.zoom = std::clamp(zoom, zoomLevels.front(), zoomLevels.back());
    moveOrigin(fixed - pixel * m_view.scale());
    Q_EMIT zoomChanged();
}

void ZoomArea::zoomBy(int steps, std::optional<QPointF> anchor)
{
    // A fitted zoom can lie between two levels.
    const auto atOrAbove = std::ranges::lower_bound(zoomLevels, m_view.zoom) - zoomLevels.begin();
    const auto atOrBelow =
        std::ranges::upper_bound(zoomLevels, m_view.zoom) - zoomLevels.begin() - 1;
    const auto index = std::clamp<std::ptrdiff_t>((steps > 0 ? atOrBelow : atOrAbove) + steps, 0,
                                                  std::ssize(zoomLevels) - 1);
    if (m_view.shrink < 1 ? steps > 0 : steps != 0)
        setZoom(m_view.shrink < 1 ? 1 : zoomLevels.at(static_cast<std::size_t>(index)), anchor);
}

void ZoomArea::zoomToFit()
{
    constexpr double margin = 4;
    const QRectF room = QRectF(viewport()->rect())
                            .adjusted(m_rulerRoom + margin, m_rulerRoom + margin, -margin, -margin);
    m_view.devicePixelRatio = devicePixelRatio();
    const double largest = std::min(room.width() / m_image.width, room.height() / m_image.height) *
                           m_view.devicePixelRatio;
    m_fits = true;
    m_view.shrink = m_mayShrink ? std::clamp(largest, 0.1, 1.0) : 1;
    m_view.zoom = std::clamp(static_cast<int>(largest), zoomLevels.front(), zoomLevels.back());
    const QPointF centred =
        room.center() - QPointF(m_image.width, m_image.height) * m_view.scale() / 2;
    moveOrigin({std::max(centred.x(), room.left()), std::max(centred.y(), room.top())});
    Q_EMIT zoomChanged();
}

void ZoomArea::ensureVisible(Rect area)
{
    const QRectF box = m_view.toView(area);
    const QRectF room = QRectF(viewport()->rect()).adjusted(m_rulerRoom, m_rulerRoom, 0, 0);
    if (area.isEmpty() || room.intersects(box))
        return;
    m_fits = false;
    m_extent = m_extent.united(area);
    moveOrigin(m_view.origin + room.center() - box.center());
}

void ZoomArea::setContent(Size image, Rect extent)
{
    m_extent = extent.united(Rect::at({}, image));
    if (std::exchange(m_image, image) != image)
        zoomToFit();
    else
        moveOrigin(m_view.origin);
}

void ZoomArea::moveOrigin(QPointF origin)
{
    // The content can go as far as leaves a strip of it in sight.
    const auto place = [this](QScrollBar* bar, double wanted, int first, int last, int room) {
        constexpr int strip = 60;
        bar->setRange(qRound(first * m_view.scale()) - room + strip,
                      qRound((last + 1) * m_view.scale()) - strip);
        bar->setPageStep(room);
        bar->setValue(qRound(-wanted));
    };
    m_isAdjusting = true;
    place(horizontalScrollBar(), origin.x(), m_extent.left, m_extent.right, viewport()->width());
    place(verticalScrollBar(), origin.y(), m_extent.top, m_extent.bottom, viewport()->height());
    scrollContentsBy(0, 0);
    m_isAdjusting = false;
}

void ZoomArea::scrollContentsBy(int /*dx*/, int /*dy*/)
{
    m_fits = m_fits && m_isAdjusting;
    const double ratio = m_view.devicePixelRatio;
    m_view.origin =
        QPointF((QPointF(-horizontalScrollBar()->value(), -verticalScrollBar()->value()) * ratio)
                    .toPoint()) /
        ratio;
    viewport()->update();
}

void ZoomArea::followPixelRatio()
{
    if (!qFuzzyCompare(m_view.devicePixelRatio, devicePixelRatio()))
        zoomToFit();
}

void ZoomArea::resizeEvent(QResizeEvent* /*event*/)
{
    if (m_fits)
        zoomToFit();
    else
        moveOrigin(m_view.origin);
}

void ZoomArea::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::MiddleButton ||
        (event->button() == Qt::LeftButton && m_spaceIsDown)) {
        m_panFrom = event->position() - m_view.origin;
        viewport()->setCursor(Qt::ClosedHandCursor);
    }
}

void ZoomArea::mouseMoveEvent(QMouseEvent* event)
{
    if (m_panFrom) {
        m_fits = false;
        moveOrigin(event->position() - *m_panFrom);
    }
}

void ZoomArea::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    if (std::exchange(m_panFrom, std::nullopt))
        viewport()->setCursor(m_spaceIsDown ? Qt::OpenHandCursor : Qt::ArrowCursor);
}

int ZoomArea::takeWheelClicks(const QWheelEvent& event)
{
    m_wheelRest += event.angleDelta().y();
    const int clicks = m_wheelRest / QWheelEvent::DefaultDeltasPerStep;
    m_wheelRest %= QWheelEvent::DefaultDeltasPerStep;
    return clicks;
}

void ZoomArea::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomBy(takeWheelClicks(*event), event->position());
        return;
    }
    const QPoint delta =
        event->pixelDelta().isNull() ? event->angleDelta() / 2 : event->pixelDelta();
    m_fits = false;
    moveOrigin(m_view.origin +
               (event->modifiers().testFlag(Qt::ShiftModifier) ? delta.transposed() : delta));
}

void ZoomArea::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Space) {
        QAbstractScrollArea::keyPressEvent(event);
    } else if (!std::exchange(m_spaceIsDown, true)) {
        viewport()->setCursor(Qt::OpenHandCursor);
    }
}

void ZoomArea::keyReleaseEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        m_spaceIsDown = false;
        viewport()->unsetCursor();
    }
}

void ZoomArea::focusOutEvent(QFocusEvent* event)
{
    m_spaceIsDown = false;
    QAbstractScrollArea::focusOutEvent(event);
}

} // namespace t5::ui
