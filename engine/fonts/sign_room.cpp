#include "engine/fonts/sign_room.h"

#include <algorithm>
#include <bit>

namespace t5 {
namespace {

constexpr int signColumns = 2;

/// A bit for each row.
std::vector<unsigned> columnsOf(const Bitmap& glyph)
{
    std::vector<unsigned> columns(static_cast<std::size_t>(glyph.size().width));
    for (int x = 0; unsigned& column : columns) {
        for (int y = 0; y < glyph.size().height; ++y)
            column |= glyph.at({x, y}) ? 1U << y : 0U;
        ++x;
    }
    return columns;
}

} // namespace

bool needsRoomForSign(GlyphId id)
{
    return id.table == tableOf(FontSize::W8) && id.index >= '0' && id.index <= '9';
}

bool leavesRoomForSign(const Font& font)
{
    return std::ranges::all_of(std::string_view("0123456789"), [&](char digit) {
        const Bitmap glyph = font.glyph({tableOf(FontSize::W8), digit});
        return withRoomForSign(glyph) == glyph;
    });
}

Bitmap withRoomForSign(const Bitmap& digit)
{
    std::vector<unsigned> columns = columnsOf(digit);
    while (std::ranges::any_of(std::span(columns).first(signColumns), std::identity())) {
        // The last column if it is empty, and else the inner one that is most like the next.
        std::size_t spare = columns.size() - 1;
        const auto difference = [&](std::size_t x) {
            return std::popcount(columns[x] ^ columns[x + 1]);
        };
        if (columns[spare] != 0) {
            spare = signColumns + 1;
            for (std::size_t x = spare; x + 2 < columns.size(); ++x)
                spare = difference(x) < difference(spare) ? x : spare;
            columns[spare + 1] |= columns[spare];
        }
        columns.erase(columns.begin() + static_cast<std::ptrdiff_t>(spare));
        columns.insert(columns.begin(), 0);
    }
    return Bitmap::generate(digit.size(), [&](Point p) {
        return (columns[static_cast<std::size_t>(p.x)] >> p.y & 1U) != 0;
    });
}

} // namespace t5
