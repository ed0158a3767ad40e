#include "engine/fonts/stock_typefaces.h"

#include "engine/fonts/font.h"

#include <QStringList>

namespace t5 {
namespace {

/// Twice the size, with diagonals kept smooth (the Scale2x rule).
Bitmap doubled(const Bitmap& source)
{
    const Size size = source.size();
    return Bitmap::generate({2 * size.width, 2 * size.height}, [&](Point p) {
        const Point centre{p.x / 2, p.y / 2};
        const Point across{p.x % 2 == 0 ? -1 : 1, 0};
        const Point along{0, p.y % 2 == 0 ? -1 : 1};
        const bool beside = source.at(centre + across);
        const bool isCorner = beside == source.at(centre + along) &&
                              beside != source.at(centre - across) &&
                              beside != source.at(centre - along);
        return isCorner ? beside : source.at(centre);
    });
}

std::optional<Bitmap> firstGlyph(const std::vector<Typeface>& typefaces, bool isBold,
                                 char32_t character, Size cell)
{
    for (const Typeface& typeface : typefaces) {
        if (auto glyph = typeface.isBold() == isBold ? typeface.renderExactly(character, cell)
                                                     : std::nullopt)
            return glyph;
    }
    return std::nullopt;
}

} // namespace

Result<StockTypefaces> StockTypefaces::open(const QString& unifont, const QStringList& terminus)
{
    std::vector<Typeface> opened;
    for (const QString& path : terminus) {
        const auto typeface = Typeface::open(path);
        if (!typeface)
            return Failure(typeface.error());
        opened.push_back(*typeface);
    }
    return Typeface::open(unifont).map([&](const Typeface& universal) {
        return StockTypefaces{universal, opened};
    });
}

bool StockTypefaces::isFullWidth(char32_t character) const
{
    if (terminus.front().has(character) || QChar::category(character) == QChar::Other_PrivateUse)
        return false;
    return !universal.has(character) || universal.isFullWidth(character);
}

std::optional<Bitmap> StockTypefaces::narrowGlyph(char32_t character, Size cell) const
{
    if (!terminus.front().has(character)) {
        auto glyph = universal.renderExactly(character, {8, 16});
        while (glyph && glyph->size().width < cell.width)
            glyph = doubled(*glyph);
        return glyph ? std::optional(scaled(glyph->view(), cell)) : std::nullopt;
    }
    // Terminus Font stops at 16x32, so larger cells are doubled from half their size.
    if (cell.width <= 16)
        return firstGlyph(terminus, cell.width > 10, character, cell);
    const auto half =
        cell.width > 32 ? narrowGlyph(character, {cell.width / 2, cell.height / 2})
                        : firstGlyph(terminus, true, character, {cell.width / 2, cell.height / 2});
    return half ? std::optional(doubled(*half)) : std::nullopt;
}

std::optional<Bitmap> StockTypefaces::wideGlyph(char32_t character) const
{
    return universal.renderExactly(character, Font::wideCell);
}

} // namespace t5
