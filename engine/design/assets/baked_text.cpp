#include "engine/design/assets/baked_text.h"

#include "engine/images/source_image.h"
#include "engine/pixels/qt_images.h"

#include <QFontDatabase>
#include <QFontMetrics>
#include <QPainter>

namespace t5 {

QString BakedText::key() const
{
    return QStringList{typeface, QString::number(pixelSize * 4 + (bold ? 2 : 0) + (italic ? 1 : 0)),
                       QString::number(color.value), QString::number(background.value), text}
        .join('\n');
}

QImage BakedText::render() const
{
    constexpr int longestSide = 480;
    constexpr int flags = Qt::AlignLeft | Qt::TextDontClip;
    // No screen shows more than this, and laying out a novel would take long.
    const QString shown = text.left(2000);

    QFont font(typeface);
    font.setPixelSize(pixelSize);
    font.setBold(bold);
    font.setItalic(italic);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    // Ink can lean out of the advance on either side.
    const int margin = italic ? (pixelSize + 5) / 6 : 1;
    const QSize size = QFontMetrics(font).size(flags, shown);
    const int width = std::min(size.width() + 2 * margin, longestSide);

    QImage image(width + width % 2, std::clamp(size.height(), 1, longestSide),
                 QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setFont(font);
    painter.setPen(toQColor(color));
    painter.drawText(QRect({margin, 0}, size), flags, shown);
    painter.end();
    return flattened(image, background);
}

QString BakedText::missingCharacters() const
{
    const QFontMetrics metrics{QFont(typeface)};
    QString missing;
    for (const char32_t character : text.toUcs4()) {
        const QString one = QString::fromUcs4(&character, 1);
        if (character > ' ' && !metrics.inFontUcs4(character) && !missing.contains(one))
            missing += one;
    }
    return missing;
}

bool BakedText::isTypefaceInstalled() const
{
    return QFontDatabase::hasFamily(typeface);
}

} // namespace t5
