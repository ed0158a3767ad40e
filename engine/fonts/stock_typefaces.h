#pragma once

#include "engine/fonts/typeface.h"

namespace t5 {

/// Terminus Font and GNU Unifont, which give the built-in font and whatever a user's typeface
/// lacks.
struct StockTypefaces {
    Typeface universal;
    /// In both weights. Each file has one size or several.
    std::vector<Typeface> terminus;

    [[nodiscard]] static Result<StockTypefaces> open(const QString& unifont,
                                                     const QStringList& terminus);

    /// Whether the character needs two cells. One that none of them has is taken to, unless it is
    /// for private use, where icon fonts keep their signs.
    [[nodiscard]] bool isFullWidth(char32_t character) const;

    [[nodiscard]] std::optional<Bitmap> narrowGlyph(char32_t character, Size cell) const;
    [[nodiscard]] std::optional<Bitmap> wideGlyph(char32_t character) const;
};

} // namespace t5
