#pragma once

#include "engine/pixels/geometry.h"

#include <array>

namespace t5 {

/// The two sizes of big digits are for numbers only.
enum class FontSize : std::uint8_t {
    W6,
    W8,
    W10,
    W12,
    W14,
    W16,
    W20,
    W24,
    W28,
    W32,
    Digits64,
    Digits44
};
inline constexpr int textFontCount = 10;

[[nodiscard]] constexpr bool isBigDigits(FontSize font)
{
    return static_cast<int>(font) >= textFontCount;
}

/// The cell of one half-width character.
[[nodiscard]] constexpr Size cellSize(FontSize font)
{
    constexpr std::array widths{6, 8, 10, 12, 14, 16, 20, 24, 28, 32};
    if (isBigDigits(font))
        return font == FontSize::Digits64 ? Size{64, 120} : Size{44, 80};
    const int width = widths[static_cast<std::size_t>(font)];
    return {width, 2 * width};
}

} // namespace t5
