#pragma once

#include "engine/design/theme/firmware_profile.h"
#include "engine/fonts/smooth_face.h"

#include <QImage>

namespace t5 {

/// Draws a firmware's images in a theme's look. All are opaque and upright.
class ThemePainter {
public:
    ThemePainter(const PrinterTheme& theme, const FirmwareProfile& profile, const SmoothFace& face)
        : m_theme(theme), m_profile(profile), m_face(face)
    {
    }

    /// With nothing on its tile yet.
    [[nodiscard]] QImage emptyIcon(const FirmwareIcon& icon) const;
    /// Wipes what is on the tile of one that someone else drew. Its edge and its caption's room
    /// stay.
    void clear(QImage& image, const FirmwareIcon& icon) const;
    /// `motif`, or if that is null the icon's symbol and words.
    void addMotif(QImage& image, const FirmwareIcon& icon, const QImage& motif) const;

    /// The boot screen, or else the ground for captions.
    [[nodiscard]] QImage emptyPicture(int number) const;
    void addCaptions(QImage& image, const QList<FirmwareCaption>& captions, bool isOwnGround) const;

private:
    [[nodiscard]] QColor groundOf(const FirmwareIcon& icon) const;
    [[nodiscard]] QColor inkOf(const FirmwareIcon& icon) const;
    /// Cropped to its ink.
    [[nodiscard]] QImage lettered(const QString& text, int size, const QColor& color) const;

    const PrinterTheme& m_theme;
    const FirmwareProfile& m_profile;
    const SmoothFace& m_face;
};

/// That of middling lightness, which is the colour that most of `area` has if there is one.
[[nodiscard]] QColor commonColor(const QImage& image, Rect area);

} // namespace t5
