#include "ui/editors/crop_view.h"

#include "engine/diagnostics/tr.h"
#include "engine/pixels/qt_images.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

namespace t5::ui {
namespace {
constexpr double margin = 12;
constexpr double handleReach = 10;

} // namespace

CropView::CropView()
{
    setAccessibleName(Tr::tr("Source"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(160, 160);
}

void CropView::setSource(QImage image, Size size, Rect frame, std::optional<Size> shape)
{
    m_image = std::move(image);
    m_size = size.isEmpty() ? Size{1, 1} : size;
    m_shape = shape;
    if (!m_before)
        m_frame = frame;
    update();
}

double CropView::scale() const
{
    return std::min((width() - 2 * margin) / m_size.width, (height() - 2 * margin) / m_size.height);
}

QPointF CropView::toView(QPointF inSource) const
{
    return QRectF(rect()).center() +
           (inSource - QPointF(m_size.width, m_size.height) / 2) * scale();
}

Point CropView::toSource(QPointF inView) const
{
    const QPoint pixel = ((inView - toView({})) / scale()).toPoint();
    return Rect{0, 0, m_size.width, m_size.height}.nearestTo({pixel.x(), pixel.y()});
}

QRectF CropView::frameInView() const
{
    return {toView(QPointF(m_frame.left, m_frame.top)),
            toView(QPointF(m_frame.right + 1, m_frame.bottom + 1))};
}

void CropView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().dark());
    if (m_image.isNull())
        return;
    const QRectF whole(toView({}), toView(QPointF(m_size.width, m_size.height)));
    const QRectF kept = frameInView();
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.fillRect(whole, Qt::black);
    painter.drawImage(whole, m_image);
    QPainterPath lost;
    lost.addRect(whole);
    lost.addRect(kept);
    painter.fillPath(lost, QColor(40, 40, 40, 170));
    painter.setPen(QPen(palette().highlight(), 2));
    painter.drawRect(kept);
    painter.setBrush(Qt::white);
    for (const QPointF corner :
         {kept.topLeft(), kept.topRight(), kept.bottomLeft(), kept.bottomRight()})
        painter.drawRect(QRectF(corner - QPointF(4, 4), QSizeF(8, 8)));
}

std::optional<Point> CropView::anchorFor(QPointF position) const
{
    for (const int x : {m_frame.left, m_frame.right + 1}) {
        for (const int y : {m_frame.top, m_frame.bottom + 1}) {
            if (QLineF(position, toView(QPointF(x, y))).length() <= handleReach)
                return Point{m_frame.left + m_frame.right + 1 - x,
                             m_frame.top + m_frame.bottom + 1 - y};
        }
    }
    return std::nullopt;
}

Rect CropView::keptInside(Point corner, Size size) const
{
    return Rect::at(
        Rect{0, 0, m_size.width - size.width, m_size.height - size.height}.nearestTo(corner), size);
}

Rect CropView::spanned(Point anchor, Point to) const
{
    const bool leftwards = to.x < anchor.x;
    const bool upwards = to.y < anchor.y;
    QSize size(std::abs(to.x - anchor.x), std::abs(to.y - anchor.y));
    if (m_shape) {
        const QSize room(leftwards ? anchor.x : m_size.width - anchor.x,
                         upwards ? anchor.y : m_size.height - anchor.y);
        size = toQSize(*m_shape)
                   .scaled(size, Qt::KeepAspectRatioByExpanding)
                   .boundedTo(toQSize(*m_shape).scaled(room, Qt::KeepAspectRatio));
    }
    size = size.expandedTo({1, 1});
    return keptInside(
        {anchor.x - (leftwards ? size.width() : 0), anchor.y - (upwards ? size.height() : 0)},
        toSize(size));
}

void CropView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || m_image.isNull())
        return;
    m_before = m_frame;
    m_pressed = toSource(event->position());
    m_anchor = anchorFor(event->position());
    // A frame as large as the image cannot move, and would leave nowhere to start another.
    if (!m_anchor && (!frameInView().contains(event->position()) || m_frame.size() == m_size))
        m_anchor = m_pressed;
}

void CropView::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_before) {
        setCursor(anchorFor(event->position()) || !frameInView().contains(event->position())
                      ? Qt::CrossCursor
                      : Qt::SizeAllCursor);
        return;
    }
    const Point now = toSource(event->position());
    m_frame = m_anchor ? spanned(*m_anchor, now)
                       : keptInside(m_before->topLeft() + now - m_pressed, m_before->size());
    update();
}

void CropView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    const auto before = std::exchange(m_before, std::nullopt);
    // A click that slipped a little is no crop.
    if (before && frameInView().width() + frameInView().height() < 2 * handleReach)
        m_frame = *before;
    if (before && m_frame != *before)
        Q_EMIT cropped(m_frame, false);
    update();
}

void CropView::step(Rect frame)
{
    if (m_image.isNull() || m_before || frame == m_frame)
        return;
    m_frame = frame;
    update();
    Q_EMIT cropped(m_frame, true);
}

void CropView::wheelEvent(QWheelEvent* event)
{
    const QSize shape = toQSize(m_shape.value_or(m_frame.size()));
    const QSize wanted = (toQSize(m_frame.size()) * std::pow(0.92, event->angleDelta().y() / 120.0))
                             .expandedTo({8, 8});
    const Size size = toSize(
        shape.scaled(wanted.boundedTo(toQSize(m_size)), Qt::KeepAspectRatio).expandedTo({1, 1}));
    step(keptInside(m_frame.topLeft() + Point{(m_frame.width() - size.width) / 2,
                                              (m_frame.height() - size.height) / 2},
                    size));
}

void CropView::keyPressEvent(QKeyEvent* event)
{
    const int stride = std::max(1, qRound(4 / scale()));
    const auto along = [&](Qt::Key back, Qt::Key forth) {
        return event->key() == forth ? stride : event->key() == back ? -stride : 0;
    };
    if (const Point by{along(Qt::Key_Left, Qt::Key_Right), along(Qt::Key_Up, Qt::Key_Down)};
        by != Point{})
        step(keptInside(m_frame.topLeft() + by, m_frame.size()));
    else
        QWidget::keyPressEvent(event);
}

} // namespace t5::ui
