#include "ui/widgets/overlay.h"

#include <QPainter>
#include <QPalette>

namespace t5::ui::overlay {
namespace {

// These show against any design, and so do not follow the theme.
constexpr QColor selectionColor(0x3D, 0xA5, 0xFF);
constexpr QColor guideColor(0x19, 0xD3, 0xC5);
constexpr QColor snapColor(0xFF, 0x4F, 0xA3);

QRectF areaOf(const QPainter& painter)
{
    return {0, 0, static_cast<double>(painter.device()->width()),
            static_cast<double>(painter.device()->height())};
}

void line(QPainter& painter, const Viewport& view, bool vertical, int position, QColor color)
{
    const QPointF at = view.toView(Point{position, position});
    const QRectF all = areaOf(painter);
    painter.fillRect(
        vertical ? QRectF(at.x(), 0, 1, all.height()) : QRectF(0, at.y(), all.width(), 1), color);
}

void ruler(QPainter& painter, double origin, double scale, double length, const QPalette& palette)
{
    constexpr double leastLabelDistance = 48;
    int step = 500;
    for (const int finer : {200, 100, 50, 20, 10, 5})
        step = finer * scale >= leastLabelDistance ? finer : step;
    const int minorStep = step / 5;

    const int first = static_cast<int>(std::floor(-origin / scale / step)) * step;
    painter.setPen(palette.color(QPalette::PlaceholderText));
    for (int pixel = first; origin + pixel * scale < length; pixel += minorStep) {
        const double x = origin + pixel * scale;
        const double height = pixel % step == 0 ? Viewport::rulerSize : 4;
        painter.fillRect(QRectF(x, Viewport::rulerSize - height, 1, height), palette.mid());
        if (pixel % step == 0)
            painter.drawText(QPointF(x + 3, 11), QString::number(pixel));
    }
    painter.fillRect(QRectF(0, Viewport::rulerSize - 1, length, 1), palette.mid());
}

} // namespace

void outline(QPainter& painter, const QRectF& box, Outline kind)
{
    // Just outside, so that it hides none of the element's pixels.
    const QRectF around = box.adjusted(-0.5, -0.5, 0.5, 0.5);
    const bool isDashed = kind == Outline::Ghost || kind == Outline::Touch;
    QColor color = isDashed ? QColor(0xF0, 0xA0, 0x28) : selectionColor;
    color.setAlpha(kind == Outline::Selected || kind == Outline::Ghost ? 255
                   : kind == Outline::Display                          ? 90
                                                                       : 140);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(
        QPen(color, 1, isDashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.drawRect(around);
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void handle(QPainter& painter, QPointF centre, bool round)
{
    const QRectF box(QPointF(centre.toPoint()) - QPointF(3.5, 3.5), QSizeF(7, 7));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(selectionColor.darker(130));
    painter.setBrush(Qt::white);
    painter.drawRoundedRect(box, round ? 3.5 : 0.5, round ? 3.5 : 0.5);
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void band(QPainter& painter, const QRectF& box)
{
    QColor tint = selectionColor;
    tint.setAlpha(40);
    painter.fillRect(box, tint);
    outline(painter, box, Outline::Selected);
}

void guide(QPainter& painter, const Viewport& view, bool vertical, int position)
{
    line(painter, view, vertical, position, guideColor);
}

void snapLine(QPainter& painter, const Viewport& view, bool vertical, int position)
{
    line(painter, view, vertical, position, snapColor);
}

void grid(QPainter& painter, const Viewport& view, Rect screen, int step)
{
    const QColor color(128, 128, 128, step == 1 ? 50 : 80);
    const QRectF box = view.toView(screen).intersected(areaOf(painter));
    const Rect seen = Rect::between(view.pixelAt(box.topLeft()), view.pixelAt(box.bottomRight()))
                          .intersected(screen);
    const double thickness = 1 / view.devicePixelRatio;
    for (int x = seen.left / step * step + step; x <= seen.right; x += step)
        painter.fillRect(QRectF(view.toView(Point{x, 0}).x(), box.top(), thickness, box.height()),
                         color);
    for (int y = seen.top / step * step + step; y <= seen.bottom; y += step)
        painter.fillRect(QRectF(box.left(), view.toView(Point{0, y}).y(), box.width(), thickness),
                         color);
}

void rulers(QPainter& painter, const Viewport& view, Rect selection, const QPalette& palette)
{
    constexpr double size = Viewport::rulerSize;
    const QRectF all = areaOf(painter);
    painter.fillRect(QRectF(0, 0, all.width(), size), palette.window());
    painter.fillRect(QRectF(0, 0, size, all.height()), palette.window());
    if (!selection.isEmpty()) {
        QColor tint = selectionColor;
        tint.setAlpha(60);
        const QRectF box = view.toView(selection);
        painter.fillRect(QRectF(box.left(), 0, box.width(), size), tint);
        painter.fillRect(QRectF(0, box.top(), size, box.height()), tint);
    }

    painter.save();
    QFont font = painter.font();
    font.setPixelSize(9);
    painter.setFont(font);
    ruler(painter, view.origin.x(), view.scale(), all.width(), palette);
    // The same ruler, turned to run down the left side.
    painter.translate(size, 0);
    painter.rotate(90);
    ruler(painter, view.origin.y(), view.scale(), all.height(), palette);
    painter.restore();
    painter.fillRect(QRectF(size - 1, 0, 1, all.height()), palette.mid());
    painter.fillRect(QRectF(0, 0, size - 1, size - 1), palette.window());
}

} // namespace t5::ui::overlay
