#pragma once

#include "engine/pixels/surface.h"
#include "engine/t5l/formats/touch_file.h"

#include <QImage>

namespace t5::t5l {

enum class KeypadKind : std::uint8_t { Numbers, Letters };

/// A page that the panel pastes over another while the user types.
struct KeypadPage {
    Rect area;
    /// Where the panel shows what is typed, in letters of this width.
    Rect echo;
    int letterWidth = 0;
    Surface look;
    Surface pressedLook;
    /// With their key codes.
    std::vector<std::pair<Rect, std::uint16_t>> keys;

    [[nodiscard]] static KeypadPage of(KeypadKind kind, Size screen);
};

/// Without the low bits, as the panel shows it. Alpha is ignored.
[[nodiscard]] Surface toSurface(const QImage& image);

} // namespace t5::t5l
