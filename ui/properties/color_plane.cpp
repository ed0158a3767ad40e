#include "ui/properties/color_plane.h"

#include "engine/pixels/qt_images.h"

#include <QMouseEvent>
#include <QPainter>

namespace t5::ui {
namespace {

constexpr int stripHeight = 16;

float fraction(int position, int start, int length)
{
    return std::clamp(static_cast<float>(position - start) / static_cast<float>(length - 1), 0.0F,
                      1.0F);
}

/// `colorAt` takes fractions of the width and the height.
template <class Function>
void paintGradient(QPainter& painter, const QRect& area, Function colorAt)
{
    QImage image(area.size(), QImage::Format_RGB32);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x)
            image.setPixelColor(x, y,
                                toQColor(toColor(colorAt(fraction(x, 0, image.width()),
                                                         fraction(y, 0, image.height())))));
    }
    painter.drawImage(area, image);
}

void paintMark(QPainter& painter, const QRect& area, float across, float down)
{
    const QPointF centre = QRectF(area).topLeft() +
                           QPointF(double{across} * area.width(), double{down} * area.height());
    painter.setPen(QPen(Qt::black, 3));
    painter.drawEllipse(centre, 5, 5);
    painter.setPen(QPen(Qt::white, 1.5));
    painter.drawEllipse(centre, 5, 5);
}

} // namespace

ColorPlane::ColorPlane()
{
    setMinimumSize(220, 150);
    setCursor(Qt::CrossCursor);
}

void ColorPlane::setColor(Color color)
{
    if (color == this->color())
        return;
    const QColor shown = toQColor(color);
    if (shown.hsvHueF() >= 0)
        m_hue = shown.hsvHueF();
    m_saturation = shown.hsvSaturationF();
    m_brightness = shown.valueF();
    update();
}

QRect ColorPlane::square() const
{
    return rect().adjusted(0, 0, 0, -stripHeight - 6);
}

QRect ColorPlane::strip() const
{
    return {0, height() - stripHeight, width(), stripHeight};
}

Color ColorPlane::color() const
{
    return toColor(QColor::fromHsvF(m_hue, m_saturation, m_brightness));
}

void ColorPlane::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintGradient(painter, square(),
                  [this](float x, float y) { return QColor::fromHsvF(m_hue, x, 1 - y); });
    paintGradient(painter, strip(), [](float x, float) { return QColor::fromHsvF(x, 1, 1); });
    painter.setRenderHint(QPainter::Antialiasing);
    paintMark(painter, square(), m_saturation, 1 - m_brightness);
    paintMark(painter, strip(), m_hue, 0.5);
}

void ColorPlane::mousePressEvent(QMouseEvent* event)
{
    m_isOnStrip = event->pos().y() > square().bottom();
    mouseMoveEvent(event);
}

void ColorPlane::mouseMoveEvent(QMouseEvent* event)
{
    const float across = fraction(event->pos().x(), 0, width());
    if (m_isOnStrip) {
        m_hue = across;
    } else {
        m_saturation = across;
        m_brightness = 1 - fraction(event->pos().y(), 0, square().height());
    }
    update();
    Q_EMIT picked(color());
}

} // namespace t5::ui
