#pragma once

// The small values that commands are made of. Enumerators equal their bytes on the wire.

#include "engine/core/geometry.h"

#include <array>
#include <cstddef>
#include <cstdint>

namespace t5 {

enum class Opcode : std::uint8_t {};

/// One of the 32 KB parts of the picture memory.
enum class Bank : std::uint8_t {};
inline constexpr int bankCount = 16;
inline constexpr std::size_t bankBytes = 32768;

[[nodiscard]] constexpr int number(Bank bank)
{
    return static_cast<int>(bank);
}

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

enum class RectangleMode : std::uint8_t { Outline, Fill, Xor };
enum class Direction : std::uint8_t { Left, Right, Up, Down };
enum class VirtualArea : std::uint8_t { Zero, One };
enum class Memory : std::uint8_t { Sram = 0x5A, Flash = 0xA5 };

[[nodiscard]] constexpr std::size_t capacity(Memory memory)
{
    return memory == Memory::Sram ? 32768 : 16384;
}

/// How the dark pixels of an icon or a copied area are treated.
struct Blend {
    bool opaque = true;
    /// Dropped pixels are taken from virtual area 0, and not left as they were.
    bool restore = false;
    /// Nearly black pixels are dropped as well as black ones.
    bool enhanced = false;

    bool operator==(const Blend&) const = default;
};

enum class Crc : std::uint8_t { Off, On };
enum class CpuClock : std::uint8_t { Mhz250, Mhz400 };

inline constexpr int animationSlotCount = 16;
inline constexpr int maxBlockSize = 15;
inline constexpr int maxBitmapWidth = 480;
inline constexpr int maxNumberDigits = 20;
inline constexpr std::size_t maxQrBytes = 154;
/// A QR code has 45 modules a side, and the panel adds a spare row and column.
inline constexpr int qrBoxModules = 46;
inline constexpr Size ean13Box{222, 94};
inline constexpr std::size_t ean13DataDigits = 12;

} // namespace t5
