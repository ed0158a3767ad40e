#include "engine/fonts/font_builder.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/fonts/built_in_font.h"
#include "engine/fonts/gb2312.h"
#include "engine/fonts/sign_room.h"
#include "engine/fonts/stock_typefaces.h"

namespace t5 {
namespace {

// The highest and the deepest of what each kind of cell has to hold.
constexpr std::u32string_view narrowReference = U"Hbdfgjpqy(){}[]|$@";
constexpr std::u32string_view digitReference = U"0123456789";
constexpr std::u32string_view wideReference = U"国酬攀鼻";

constexpr char32_t commonHanzi = U'中';

std::optional<Bitmap> render(const std::optional<StyledTypeface>& from, char32_t character,
                             Size cell, std::u32string_view reference)
{
    return from ? from->typeface.render(character, cell, from->style, reference) : std::nullopt;
}

void set(Font& font, GlyphId id, const std::optional<Bitmap>& glyph)
{
    if (glyph)
        font.setGlyph(id, needsRoomForSign(id) ? withRoomForSign(*glyph) : *glyph);
}

void drawBigDigits(Font& font, FontSize size, const std::optional<StyledTypeface>& narrow)
{
    const Size cell = cellSize(size);
    for (int index = 0; index < std::ssize(bigDigitCharacters); ++index) {
        const auto character =
            static_cast<char32_t>(bigDigitCharacters[static_cast<std::size_t>(index)]);
        auto glyph = render(narrow, character, cell, digitReference);
        font.setGlyph(
            {tableOf(size), index},
            glyph ? *glyph
                  : scaled(stockTypefaces().narrowGlyph(character, {64, 128})->view(), cell));
    }
}

Rect inkOf(const Bitmap& glyph)
{
    Rect ink;
    for (const Rect area : rectanglesOf(glyph.view()))
        ink = ink.united(area);
    return ink;
}

/// Moved to the baseline of the font's own letters, as far as the cell allows.
std::optional<Bitmap> stockGlyphFor(const Font& font, char32_t character, FontSize size)
{
    auto glyph = stockTypefaces().narrowGlyph(character, cellSize(size));
    const Rect own = inkOf(font.glyph({tableOf(size), 'x'}));
    if (!glyph || own.isEmpty() || inkOf(*glyph).isEmpty())
        return glyph;
    const int lower = own.bottom - inkOf(builtInFont()->glyph({tableOf(size), 'x'})).bottom;
    return cropped(glyph->view(),
                   glyph->bounds().translated(
                       {0, -std::clamp(lower, -inkOf(*glyph).top,
                                       glyph->bounds().bottom - inkOf(*glyph).bottom)}));
}

bool drawSlot(Font& font, char32_t character, GlyphSlot slot, const FontRecipe& recipe)
{
    if (slot.isWide()) {
        auto glyph = render(recipe.wide, character, Font::wideCell, wideReference);
        glyph = glyph ? glyph : render(recipe.narrow, character, Font::wideCell, narrowReference);
        glyph = glyph ? glyph : stockTypefaces().wideGlyph(character);
        set(font, {GlyphTable::Wide, slot.wide().index()}, glyph);
        return glyph.has_value();
    }
    for (int index = 0; index < textFontCount; ++index) {
        const auto size = static_cast<FontSize>(index);
        auto glyph = render(recipe.narrow, character, cellSize(size), narrowReference);
        glyph = glyph ? glyph : stockGlyphFor(font, character, size);
        if (!glyph)
            return false;
        font.setGlyph({tableOf(size), slot.code}, *glyph);
    }
    return true;
}

} // namespace

Font drawFont(Font font, const FontRecipe& recipe, const Progress& progress)
{
    font.repairQrTables();
    for (int index = 0; recipe.narrow && index < textFontCount && !progress.isCancelled();
         ++index) {
        const auto size = static_cast<FontSize>(index);
        for (char32_t character = ' '; character <= '~'; ++character)
            set(font, {tableOf(size), static_cast<int>(character)},
                render(recipe.narrow, character, cellSize(size), narrowReference));
    }

    const bool narrowHasChinese = recipe.narrow && recipe.narrow->typeface.has(commonHanzi);
    if (const auto& wide = recipe.wide || !narrowHasChinese ? recipe.wide : recipe.narrow) {
        for (const auto& [code, character] : gb2312Characters()) {
            if (!progress.isCancelled())
                set(font, {GlyphTable::Wide, code.index()},
                    render(wide, character, Font::wideCell, wideReference));
        }
    }

    if (const auto size = sizeOf(recipe.digits))
        drawBigDigits(font, *size, recipe.narrow);
    return font;
}

GlyphSlots drawSlots(Font& font, const GlyphSlots& glyphSlots, const FontRecipe& recipe)
{
    GlyphSlots drawn;
    for (const auto [character, slot] : glyphSlots.asKeyValueRange()) {
        if (drawSlot(font, character, slot, recipe))
            drawn[character] = slot;
    }
    return drawn;
}

Result<> checkCoverage(const Typeface& typeface, bool isForWide, const QString& file)
{
    const std::u32string_view wanted = isForWide ? U"中あ한" : U"A0a";
    if (std::ranges::any_of(wanted, [&](char32_t character) { return typeface.has(character); }))
        return {};
    return fail(codes::fontInvalid, file,
                isForWide
                    ? Tr::tr("It has no Chinese, Japanese or Korean characters in Unicode. Choose "
                             "a font that has, such as Noto Sans CJK, or leave it out.")
                    : Tr::tr("It has no ASCII letters or digits. Choose a font that has."));
}

} // namespace t5
