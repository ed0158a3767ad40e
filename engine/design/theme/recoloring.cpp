#include "engine/design/theme/recoloring.h"

#include "engine/design/theme/theme_painter.h"
#include "engine/pixels/qt_images.h"

#include <cmath>

namespace t5 {

namespace {

/// Within this of a ground's lightness lies JPEG's noise.
constexpr int noise = 8;

QRgb mixed(QRgb from, QRgb to, double share)
{
    const auto part = [&](int (*channel)(QRgb)) {
        return qRound(std::lerp(channel(from), channel(to), std::clamp(share, 0.0, 1.0)));
    };
    return qRgb(part(qRed), part(qGreen), part(qBlue));
}

/// From a ground at 0, through the accent, to the text's colour at 1.
QRgb inked(QRgb ground, double strength, const PrinterTheme& theme, bool isText)
{
    constexpr double accentAt = 0.55;
    const QRgb text = theme.text.own.rgb888();
    const QRgb accent = theme.accent.own.rgb888();
    if (isText)
        return mixed(ground, text, strength * 1.25);
    return strength < accentAt ? mixed(ground, accent, strength / accentAt)
                               : mixed(accent, text, (strength - 0.8) / 0.2);
}

/// `tile` takes the place of the colour that most of the area has. Without one, that stays.
void recolorArea(QImage& image, const QImage& source, Rect area, std::optional<Color> tile,
                 const PrinterTheme& theme, bool isText)
{
    constexpr int darkGrounds = 64;
    area = area.intersected(Rect::at({}, toSize(image.size())));
    const int common = qGray(commonColor(source, area).rgb());
    const int level = tile ? common : std::min(common, darkGrounds);
    for (int y = area.top; y <= area.bottom; ++y) {
        for (int x = area.left; x <= area.right; ++x) {
            const QRgb pixel = source.pixel(x, y);
            const int rise = qGray(pixel) - level;
            const QRgb ground = tile ? tile->rgb888() : pixel;
            // Below a dark tile lie its corners, and below a light one its ink.
            if (rise < -noise && level < 128)
                image.setPixel(x, y, mixed(ground, pixel, (-rise - noise) / (0.4 * level)));
            else
                image.setPixel(x, y,
                               inked(ground,
                                     (std::abs(rise) - (tile ? noise : 3 * noise)) /
                                         (std::max(level, 255 - level) - 3.0 * noise),
                                     theme, isText));
        }
    }
}

} // namespace

void recolor(QImage& image, const FirmwareIcon& icon, const PrinterTheme& theme)
{
    using Role = FirmwareIcon::Role;
    const bool isLit = icon.selects >= 0 || icon.role == Role::Button;
    std::optional<Color> tile;
    if (icon.role == Role::Tile || icon.role == Role::Button)
        tile = (isLit ? theme.selectedTile : theme.tile).own;
    recolorArea(image, QImage(image), Rect::at({}, toSize(image.size())), tile, theme,
                icon.role == Role::Button);
}

void recolor(QImage& image, const QList<FirmwareCaption>& captions, const PrinterTheme& theme)
{
    const QImage source = image;
    // The versions of a firmware copy a little more or less.
    for (const int margin : {2, 0}) {
        for (const FirmwareCaption& caption : captions) {
            const bool isOnTile =
                caption.ground == Ground::Tile || caption.ground == Ground::SelectedTile;
            const Color tile =
                (caption.ground == Ground::Tile ? theme.tile : theme.selectedTile).own;
            recolorArea(image, source, caption.area.grownBy(margin),
                        isOnTile ? std::optional(tile) : std::nullopt, theme, true);
        }
    }
}

} // namespace t5
