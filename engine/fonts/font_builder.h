#pragma once

#include "engine/diagnostics/progress.h"
#include "engine/fonts/glyph_slots.h"
#include "engine/fonts/typeface.h"

namespace t5 {

struct StyledTypeface {
    Typeface typeface;
    GlyphStyle style = {};
};

/// What to draw into a font. A glyph that a typeface lacks stays as it is, or comes from the stock
/// typefaces if it is in a slot.
struct FontRecipe {
    /// For the ten sizes and the big digits, and for the GB2312 block if there is no other.
    std::optional<StyledTypeface> narrow = {};
    std::optional<StyledTypeface> wide = {};
    BigDigits digits = BigDigits::None;
};

/// `font` with the recipe drawn over it, and with intact QR tables. Unfinished if it was cancelled.
[[nodiscard]] Font drawFont(Font font, const FontRecipe& recipe,
                            const Progress& progress = Progress::unwatched());

/// Draws each character into its slot. Returns the slots of those that some typeface has.
[[nodiscard]] GlyphSlots drawSlots(Font& font, const GlyphSlots& glyphSlots,
                                   const FontRecipe& recipe);

/// Refuses a typeface that has none of the characters that it is to give.
[[nodiscard]] Result<> checkCoverage(const Typeface& typeface, bool isForWide, const QString& file);

} // namespace t5
