#pragma once

#include "engine/values/bytes.h"

namespace t5 {

/// An RGB565 pixel.
struct Color {
    std::uint16_t value = 0;

    /// Drops the low bits of each channel, as the panel's JPEG decoder does.
    [[nodiscard]] static constexpr Color fromRgb(int red, int green, int blue)
    {
        return {static_cast<std::uint16_t>((red >> 3) << 11 | (green >> 2) << 5 | blue >> 3)};
    }

    [[nodiscard]] constexpr int red5() const { return value >> 11; }
    [[nodiscard]] constexpr int green6() const { return (value >> 5) & 0x3F; }
    [[nodiscard]] constexpr int blue5() const { return value & 0x1F; }

    /// 0xRRGGBB, with each channel's high bits repeated so that white stays white.
    [[nodiscard]] constexpr std::uint32_t rgb888() const
    {
        const int red = red5() << 3 | red5() >> 2;
        const int green = green6() << 2 | green6() >> 4;
        const int blue = blue5() << 3 | blue5() >> 2;
        return static_cast<std::uint32_t>(red << 16 | green << 8 | blue);
    }

    bool operator==(const Color&) const = default;
};

inline constexpr Color black{0x0000};
inline constexpr Color white{0xFFFF};

/// As firmware writes it: "0xF800".
[[nodiscard]] inline std::string toHex(Color color)
{
    Bytes bytes(2);
    writeBigEndian(bytes, color.value);
    return "0x" + toHex(bytes).erase(2, 1);
}

} // namespace t5
