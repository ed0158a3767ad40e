#include "engine/design/baking/easel.h"

#include "engine/design/baking/page_baker.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/pixels/qt_images.h"

#include <QPainterPath>
#include <QTextBoundaryFinder>

#include <cmath>

namespace t5 {
namespace {

QStringList wrapped(const QString& line, const std::function<bool(const QString&)>& fits)
{
    QStringList lines(1);
    QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, line);
    for (qsizetype from = 0; breaks.toNextBoundary() > 0; from = breaks.position()) {
        const QString word = line.mid(from, breaks.position() - from);
        if (!lines.back().isEmpty() && !fits(QString(lines.back() + word).trimmed()))
            lines << QString();
        lines.back() += word;
    }
    for (QString& each : lines)
        each = each.trimmed();
    return lines;
}

} // namespace

Easel::Easel(QImage& image, Point origin, const BakingContext& context)
    : m_painter(&image), m_project(context.project), m_context(context)
{
    m_painter.translate(origin.x, origin.y);
    m_painter.setRenderHint(QPainter::Antialiasing);
}

QColor Easel::colorOf(const ColorValue& color, int opacity) const
{
    QColor made = toQColor(m_project.resolve(color));
    made.setAlpha(255 * opacity / 100);
    return made;
}

void Easel::box(const QRectF& area, QSizeF radii, const Fill& fill, double thickness)
{
    radii = radii.boundedTo(area.size() / 2);
    QPainterPath path;
    path.addRoundedRect(area, radii.width(), radii.height());
    if (const QRectF hole = area.adjusted(thickness, thickness, -thickness, -thickness);
        thickness > 0 && hole.isValid())
        path.addRoundedRect(hole, radii.width() - thickness, radii.height() - thickness);
    QBrush brush = colorOf(fill.color, fill.opacity);
    if (fill.fadesTo) {
        QLinearGradient gradient(area.topLeft(),
                                 fill.axis == Axis::Vertical ? area.bottomLeft() : area.topRight());
        gradient.setStops({{0, brush.color()}, {1, colorOf(*fill.fadesTo, fill.opacity)}});
        brush = gradient;
        needsDither = true;
    }
    if (const QImage icon =
            fill.icon.isEmpty() ? QImage() : m_context.source(fill.icon, fill.iconArea.size());
        !icon.isNull()) {
        brush = icon;
        needsDither = true;
    }
    if (area.isValid())
        m_painter.fillPath(path, brush);
}

void Easel::pill(const QRectF& area, const Fill& fill, double thickness)
{
    const double radius = std::min(area.width(), area.height()) / 2;
    box(area, {radius, radius}, fill, thickness);
}

void Easel::shadow(const QRectF& area, QSizeF radii, int blur, const Fill& fill)
{
    // Faint boxes within each other, the outer ones fainter still.
    for (int reach = blur; reach > 0; --reach) {
        const int opacity =
            std::max(1, 2 * fill.opacity * (blur - reach + 1) / (blur * (blur + 1)));
        box(area.adjusted(-reach, -reach, reach, reach), radii + QSizeF(reach, reach),
            {.color = fill.color, .opacity = opacity});
    }
}

void Easel::line(const QList<QPointF>& points, double width, const ColorValue& color)
{
    m_painter.setPen(QPen(colorOf(color), width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    m_painter.drawPolyline(points);
}

void Easel::arc(const QRectF& area, double from, double to, double width, const ColorValue& color,
                Qt::PenCapStyle ends)
{
    // Corners at fixed angles keep a longer arc's start the same to the pixel, and so its tiles.
    constexpr double pitch = 2;
    const auto at = [&](double angle) {
        return area.center() + QLineF::fromPolar(area.width() / 2, 90 - angle).p2();
    };
    QList<QPointF> points{at(from)};
    for (int corner = static_cast<int>(std::floor(from / pitch)) + 1; corner * pitch < to; ++corner)
        points << at(corner * pitch);
    m_painter.setPen(QPen(colorOf(color), width, Qt::SolidLine, ends, Qt::MiterJoin));
    m_painter.drawPolyline(points << at(to));
}

void Easel::piece(Rect area, const QString& text, const SmoothType& type, const ColorValue& color)
{
    const SmoothFace& face = m_context.catalog.face(type.typeface);
    QImage ink = face.coverage(text, type.size, area.width())
                     .convertToFormat(QImage::Format_ARGB32_Premultiplied);
    if (QPainter tinting; !ink.isNull() && tinting.begin(&ink)) {
        tinting.setCompositionMode(QPainter::CompositionMode_SourceIn);
        tinting.fillRect(ink.rect(), colorOf(color));
    }
    m_painter.drawImage(area.left, area.top, ink);
    QString missing;
    for (const char32_t character : text.toUcs4()) {
        if (const QString one = QString::fromUcs4(&character, 1);
            QChar::isPrint(character) && !QChar::isSpace(character) && !face.has(character) &&
            !missing.contains(one))
            missing += one;
    }
    if (!missing.isEmpty())
        faults.push_back(
            {codes::missingGlyph,
             {},
             t5::fill(Tr::tr("The typeface %1 has no \"%2\". Choose a font file that does."),
                      type.typeface, missing)});
}

void Easel::words(const Words& words)
{
    const auto& [area, text, type, color, across, down, wraps] = words;
    const SmoothFace& face = m_context.catalog.face(type.typeface);
    const auto widthOf = [&face, size = type.size](const QString& line) {
        return static_cast<int>(std::ceil(face.widthOf(line, size)));
    };
    const auto fits = [&widthOf, room = area.width()](const QString& line) {
        return widthOf(line) <= room;
    };
    QStringList lines;
    for (const QString& line : text.left(2000).remove('\r').split('\n'))
        lines << (wraps ? wrapped(line, fits) : QStringList{line});

    const int height = face.lineHeight(type.size);
    const int rows = std::clamp(area.height() / height, 1, static_cast<int>(lines.size()));
    if (rows < lines.size() || type.size > area.height() || !std::ranges::all_of(lines, fits))
        faults.push_back({codes::textOverflow,
                          {},
                          t5::fill(Tr::tr("\"%1\" does not fit, and is cut off. Make more room, "
                                          "choose a smaller font, or shorten it."),
                                   text.left(60).simplified())});
    int y = area.top + alignedOffset(down, rows * height, area.height());
    for (const QString& line : lines.first(rows)) {
        // Ink can lean out of the advance on either side.
        const int width = std::min(widthOf(line), maxCoordinate);
        piece(Rect::at({area.left + alignedOffset(across, width, area.width()) - type.size, y},
                       {width + 2 * type.size, height}),
              line, type, color);
        y += height;
    }
}

} // namespace t5
