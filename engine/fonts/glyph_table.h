#pragma once

#include "engine/fonts/font_size.h"

#include <QString>

#include <compare>

namespace t5 {

/// A full-width character as its two bytes in a text.
struct WideCode {
    std::uint8_t lead = 0;
    std::uint8_t trail = 0;

    static constexpr int first = 0xA1;
    static constexpr int perRow = 94;

    /// The panel does not check the second byte, so a Latin-1 letter and the one after it select
    /// some hanzi of the row before.
    [[nodiscard]] constexpr int index() const { return (lead - first) * perRow + trail - first; }
    [[nodiscard]] static constexpr WideCode at(int index)
    {
        return {static_cast<std::uint8_t>(first + index / perRow),
                static_cast<std::uint8_t>(first + index % perRow)};
    }

    auto operator<=>(const WideCode&) const = default;
};

/// The font's runs of equally large glyphs: one for each `FontSize`, then the GB2312 block.
enum class GlyphTable : std::uint8_t { Wide = textFontCount + 2 };
inline constexpr int glyphTableCount = static_cast<int>(GlyphTable::Wide) + 1;

[[nodiscard]] constexpr GlyphTable tableOf(FontSize size)
{
    return static_cast<GlyphTable>(size);
}

/// The glyphs that the big sizes have, in their order.
inline constexpr std::string_view bigDigitCharacters = "0123456789.-+ ";

struct TableShape {
    Size cell;
    int count = 0;
    /// When it is laid out as a sheet.
    int columns = 0;
};

[[nodiscard]] constexpr TableShape shapeOf(GlyphTable table)
{
    if (table == GlyphTable::Wide)
        return {{16, 16}, 87 * WideCode::perRow, WideCode::perRow};
    const auto size = static_cast<FontSize>(table);
    return isBigDigits(size) ? TableShape{cellSize(size), 14, 14}
                             : TableShape{cellSize(size), 128, 16};
}

/// "8x16" or "gb2312": in project files, and as the name of its sheet.
[[nodiscard]] inline QString keyOf(GlyphTable table)
{
    const Size cell = shapeOf(table).cell;
    return table == GlyphTable::Wide
               ? QStringLiteral("gb2312")
               : QString::number(cell.width) + 'x' + QString::number(cell.height);
}

struct GlyphId {
    GlyphTable table{};
    int index = 0;

    auto operator<=>(const GlyphId&) const = default;
};

/// The two big sizes start at the same place in the file, so a font has one of them at most.
enum class BigDigits : std::uint8_t { None, Size64x120, Size44x80 };

[[nodiscard]] constexpr std::optional<FontSize> sizeOf(BigDigits digits)
{
    if (digits == BigDigits::None)
        return std::nullopt;
    return digits == BigDigits::Size64x120 ? FontSize::Digits64 : FontSize::Digits44;
}

[[nodiscard]] constexpr bool isTextSize(GlyphTable table)
{
    return static_cast<int>(table) < textFontCount;
}

/// Whether a font with these big digits has the table.
[[nodiscard]] constexpr bool hasTable(BigDigits digits, GlyphTable table)
{
    return isTextSize(table) || table == GlyphTable::Wide ||
           sizeOf(digits) == static_cast<FontSize>(table);
}

} // namespace t5
