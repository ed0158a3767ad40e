#include "engine/design/theme/theme_painter.h"

#include "engine/design/baking/easel.h"
#include "engine/pixels/qt_images.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace t5 {

namespace {

using Role = FirmwareIcon::Role;

QImage tinted(const QImage& coverage, const QColor& color)
{
    QImage ink = coverage.convertToFormat(QImage::Format_ARGB32_Premultiplied);
    if (QPainter painter; !ink.isNull() && painter.begin(&ink)) {
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(ink.rect(), color);
    }
    return ink;
}

QRect inkIn(const QImage& coverage)
{
    QRect box;
    for (int y = 0; y < coverage.height(); ++y) {
        for (int x = 0; x < coverage.width(); ++x)
            box |= coverage.constScanLine(y)[x] > 24 ? QRect(x, y, 1, 1) : QRect();
    }
    return box;
}

QImage coverageOf(const SmoothFace& face, const QString& text, int size)
{
    return face.coverage(text.left(100), size,
                         static_cast<int>(face.widthOf(text.left(100), size)) + 4);
}

QImage symbolOf(const QString& name, int size, const QColor& color)
{
    const SmoothFace::Ref face = SmoothFace::bundled(SmoothFace::symbols);
    const char32_t character = face->namedCharacters().value(name, ' ');
    return tinted(
        face->coverage(QString::fromUcs4(&character, 1), std::max(1, size), std::max(1, size)),
        color);
}

/// Made smaller if it has to be, and never larger.
void drawWithin(QPainter& painter, const QImage& image, const QRect& area,
                Qt::Alignment alignment = Qt::AlignCenter)
{
    if (image.isNull() || area.isEmpty())
        return;
    const bool fits = image.width() <= area.width() && image.height() <= area.height();
    const QImage shown =
        fits ? image : image.scaled(area.size(), Qt::KeepAspectRatio, Qt::SmoothTransformation);
    const QSize spare = area.size() - shown.size();
    const auto share = [&](Qt::Alignment start, Qt::Alignment end) {
        return alignment.testAnyFlags(start) ? 0 : alignment.testAnyFlags(end) ? 2 : 1;
    };
    painter.drawImage(area.left() + spare.width() * share(Qt::AlignLeft, Qt::AlignRight) / 2,
                      area.top() + spare.height() * share(Qt::AlignTop, Qt::AlignBottom) / 2,
                      shown);
}

QPainterPath outlineOf(const QRectF& area, PrinterTheme::TileShape shape)
{
    const double side = std::min(area.width(), area.height());
    const double radius = shape == PrinterTheme::TileShape::Square
                              ? 0
                              : side / (shape == PrinterTheme::TileShape::Leaf ? 4 : 7);
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    path.addRoundedRect(area, radius, radius);
    if (shape == PrinterTheme::TileShape::Leaf) {
        path.addRect({area.topRight() - QPointF(radius, 0), QSizeF(radius, radius)});
        path.addRect({area.bottomLeft() - QPointF(0, radius), QSizeF(radius, radius)});
    }
    return path;
}

/// Where an icon has what it stands for.
QRect motifArea(const FirmwareIcon& icon)
{
    const QRect whole({}, toQSize(icon.size));
    if (icon.role == Role::Tile) {
        const int bottom = icon.captionTop > 0 ? icon.captionTop : whole.height();
        return {whole.width() / 10, bottom / 5, whole.width() * 8 / 10, bottom * 7 / 10};
    }
    return icon.role == Role::Button ? whole.adjusted(8, 5, -8, -5) : whole;
}

} // namespace

QColor commonColor(const QImage& image, Rect area)
{
    std::vector<QRgb> pixels;
    area = area.intersected(Rect::at({}, toSize(image.size())));
    for (int y = area.top; y <= area.bottom; ++y) {
        for (int x = area.left; x <= area.right; ++x)
            pixels.push_back(image.pixel(x, y));
    }
    if (pixels.empty())
        return Qt::black;
    const auto middle = pixels.begin() + std::ssize(pixels) / 2;
    std::ranges::nth_element(pixels, middle, {},
                             [](QRgb pixel) { return std::pair(qGray(pixel), pixel); });
    return *middle;
}

QColor ThemePainter::groundOf(const FirmwareIcon& icon) const
{
    if (icon.role == Role::Button || icon.role == Role::Panel)
        return toQColor(m_profile.colorOf(Ground::Popup, m_theme));
    return toQColor(m_profile.filtersIcons() && icon.role != Role::Tile && icon.role != Role::Bar
                        ? black
                        : m_profile.colorOf(Ground::Row, m_theme));
}

QColor ThemePainter::inkOf(const FirmwareIcon& icon) const
{
    constexpr std::array<QRgb, 5> tones{0xFF8A4A, 0x63C7FF, 0x4AD78C, 0xFF5D5A, 0xFFC342};
    if (icon.tone != FirmwareIcon::Tone::Plain)
        return tones.at(static_cast<std::size_t>(icon.tone) - 1);
    return toQColor((icon.selects >= 0 ? m_theme.text : m_theme.accent).own);
}

QImage ThemePainter::lettered(const QString& text, int size, const QColor& color) const
{
    const QImage coverage = coverageOf(m_face, m_theme.captions.value(text, text), size);
    return inkIn(coverage).isEmpty() ? QImage() : tinted(coverage.copy(inkIn(coverage)), color);
}

QImage ThemePainter::emptyIcon(const FirmwareIcon& icon) const
{
    QImage image(toQSize(icon.size), QImage::Format_RGB32);
    image.fill(groundOf(icon));
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF whole = image.rect();
    const QColor accent = toQColor(m_theme.accent.own);
    if (icon.role == Role::Tile || icon.role == Role::Button) {
        const bool isLit = icon.selects >= 0 || icon.role == Role::Button;
        // The firmware draws a square frame around the selected one.
        const auto shape = icon.selects >= 0 ? PrinterTheme::TileShape::Square : m_theme.shape;
        const bool isOutlined = shape == PrinterTheme::TileShape::Outlined;
        if (isOutlined)
            painter.fillPath(outlineOf(whole, shape), accent);
        painter.fillPath(outlineOf(isOutlined ? whole.adjusted(2, 2, -2, -2) : whole, shape),
                         toQColor((isLit ? m_theme.selectedTile : m_theme.tile).own));
    } else if (icon.role == Role::Bar) {
        QLinearGradient gradient(whole.topLeft(), whole.topRight());
        gradient.setStops({{0, toQColor(m_theme.selectedTile.own)}, {1, accent}});
        painter.fillRect(whole, gradient);
    }
    return image;
}

void ThemePainter::clear(QImage& image, const FirmwareIcon& icon) const
{
    constexpr int edge = 6;
    const bool hasTile = icon.role == Role::Tile || icon.role == Role::Button;
    const Rect whole = Rect::at({}, toSize(image.size()));
    const QColor ground = hasTile ? commonColor(image, whole) : groundOf(icon);
    QPainter(&image).fillRect(toQRectF(whole.grownBy(hasTile ? -edge : 0)), ground);
}

void ThemePainter::addMotif(QImage& image, const FirmwareIcon& icon, const QImage& motif) const
{
    QPainter painter(&image);
    const QRect area = motifArea(icon);
    const int side = std::min(area.width(), area.height());
    const QColor text = toQColor(m_theme.text.own);
    if (!motif.isNull()) {
        drawWithin(painter,
                   motif.scaled(area.size(), Qt::KeepAspectRatio, Qt::SmoothTransformation), area);
    } else if (icon.role == Role::Button || icon.role == Role::Logo) {
        drawWithin(
            painter,
            lettered(icon.text, icon.role == Role::Logo ? std::min(side * 5 / 4, 28) : 16, text),
            area);
    } else if (icon.role != Role::Bar && icon.text.isEmpty()) {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.translate(QRectF(area).center());
        painter.rotate(icon.turn);
        painter.translate(-QRectF(area).center());
        drawWithin(painter, symbolOf(icon.symbol, side, inkOf(icon)), area);
    } else if (icon.role != Role::Bar) {
        const QImage letters =
            lettered(icon.text, std::max(side * (icon.text.size() > 1 ? 9 : 11) / 20, 8), text);
        drawWithin(painter, symbolOf(icon.symbol, side * 4 / 5, inkOf(icon)), area,
                   Qt::AlignTop | (icon.text.size() > 1 ? Qt::AlignHCenter : Qt::AlignLeft));
        // A firmware's numbers can cover the last columns.
        const QRect room = area.adjusted(0, 0, icon.text.size() > 1 ? 0 : -4, 0);
        painter.fillRect(QRect(room.bottomRight() - QPoint(letters.width(), letters.height()),
                               area.bottomRight()),
                         groundOf(icon));
        drawWithin(painter, letters, room, Qt::AlignRight | Qt::AlignBottom);
    }
}

QImage ThemePainter::emptyPicture(int number) const
{
    QImage image(toQSize(m_profile.design.panel.screenSize()), QImage::Format_RGB32);
    image.fill(toQColor(m_profile.colorOf(Ground::Row, m_theme)));
    if (number != 0)
        return image;
    // The firmware draws a line of text and its progress from 220 down.
    const QRect badge(76, 88, 120, 120);
    const auto logo = std::ranges::find_if(m_profile.icons, [&](const FirmwareIcon& icon) {
        return icon.role == Role::Logo && icon.library == m_profile.libraries.front();
    });
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(image.rect(), toQColor(m_theme.tile.own).darker(170));
    painter.fillPath(outlineOf(badge, m_theme.shape), toQColor(m_theme.selectedTile.own));
    drawWithin(painter,
               symbolOf(logo != m_profile.icons.end() ? logo->symbol : "printer-3d", 84,
                        toQColor(m_theme.text.own)),
               badge);
    if (logo != m_profile.icons.end())
        drawWithin(painter, lettered(logo->text, 30, toQColor(m_theme.accent.own)),
                   {16, 310, image.width() - 32, 40});
    painter.end();
    return image;
}

void ThemePainter::addCaptions(QImage& image, const QList<FirmwareCaption>& captions,
                               bool isOwnGround) const
{
    constexpr int size = 13;
    const QImage before = image;
    const auto groundOf = [&](const FirmwareCaption& caption) {
        return isOwnGround ? toQColor(m_profile.colorOf(caption.ground, m_theme))
                           : commonColor(before, caption.area);
    };
    QPainter painter(&image);
    // The versions of a firmware copy a little more or less.
    for (int margin = isOwnGround ? 3 : 0; margin >= 0; --margin) {
        for (const FirmwareCaption& caption : captions)
            painter.fillRect(toQRectF(caption.area.grownBy(margin)), groundOf(caption));
    }
    const int capitalTop = inkIn(coverageOf(m_face, "l", size)).top();
    for (const FirmwareCaption& caption : captions) {
        const QString text = m_theme.captions.value(caption.text, caption.text);
        const bool isWide =
            std::ranges::any_of(text, [](QChar c) { return c.unicode() >= 0x2E80; });
        const QImage coverage = coverageOf(m_face, text, isWide ? 16 : size);
        const QRect ink = inkIn(coverage);
        // The firmware puts words side by side, and only letters may touch.
        const int space = caption.ground == Ground::Row && caption.text.size() > 3 ? 2 : 0;
        const QSize shown =
            ink.size().boundedTo({caption.area.width() - space, caption.area.height()});
        if (shown.isEmpty())
            continue;
        const bool isOnTile =
            caption.ground == Ground::Tile || caption.ground == Ground::SelectedTile;
        painter.drawImage(caption.area.left +
                              (isOnTile ? (caption.area.width() - shown.width()) / 2 : 0),
                          caption.area.top + std::clamp(isWide ? 0 : ink.top() - capitalTop, 0,
                                                        caption.area.height() - shown.height()),
                          tinted(coverage.copy(ink), toQColor(m_theme.text.own))
                              .scaled(shown, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }
}

} // namespace t5
