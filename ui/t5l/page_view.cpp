#include "ui/t5l/page_view.h"

#include "engine/diagnostics/tr.h"

#include <QMouseEvent>
#include <QPainter>

namespace t5::ui {

PageView::PageView()
{
    setAccessibleName(Tr::tr("Screen"));
    setToolTip(Tr::tr("Click or drag to touch. Right-click to pick a control."));
    letFitShrink();
    setContextMenuPolicy(Qt::PreventContextMenu);
}

void PageView::setOutlines(std::vector<Outline> outlines, int chosen)
{
    m_outlines = std::move(outlines);
    m_chosen = chosen;
    viewport()->update();
}

void PageView::setOutlinesShown(bool shown)
{
    m_showsOutlines = shown;
    viewport()->update();
}

void PageView::paintEvent(QPaintEvent* event)
{
    ImageView::paintEvent(event);
    QPainter painter(viewport());
    for (int index = 0; const Outline& outline : m_outlines) {
        const bool isChosen = index++ == m_chosen;
        if (outline.area.isEmpty() || (!m_showsOutlines && !isChosen))
            continue;
        QColor color(outline.isTouch ? 0xFF9500 : 0x00B8FF);
        painter.setPen(QPen(color, isChosen ? 3 : 1,
                            outline.isTouch && !isChosen ? Qt::DashLine : Qt::SolidLine));
        color.setAlpha(isChosen ? 60 : 0);
        painter.setBrush(color);
        painter.drawRect(view().toView(outline.area).adjusted(0, 0, -1, -1));
    }
}

/// Picking again goes on to the next control there.
void PageView::pickAt(Point point)
{
    const auto count = static_cast<int>(m_outlines.size());
    for (int step = 1; step <= count; ++step) {
        if (const int index = (m_chosen + step) % count;
            m_outlines[static_cast<std::size_t>(index)].area.contains(point)) {
            Q_EMIT picked(index);
            return;
        }
    }
    Q_EMIT picked(-1);
}

void PageView::mousePressEvent(QMouseEvent* event)
{
    ImageView::mousePressEvent(event);
    const Point point = view().pixelAt(event->position());
    if (event->button() == Qt::RightButton) {
        pickAt(point);
    } else if (event->button() == Qt::LeftButton && !isPanning() &&
               image().valid(point.x, point.y)) {
        m_finger = point;
        Q_EMIT touched(TouchPhase::Press, point);
    }
}

void PageView::mouseMoveEvent(QMouseEvent* event)
{
    ImageView::mouseMoveEvent(event);
    if (const Point point = view().pixelAt(event->position());
        m_finger && std::exchange(*m_finger, point) != point)
        Q_EMIT touched(TouchPhase::Move, point);
}

void PageView::mouseReleaseEvent(QMouseEvent* event)
{
    ImageView::mouseReleaseEvent(event);
    if (event->button() == Qt::LeftButton && std::exchange(m_finger, std::nullopt))
        Q_EMIT touched(TouchPhase::Release, view().pixelAt(event->position()));
}

} // namespace t5::ui
