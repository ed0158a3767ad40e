#pragma once

#include "engine/fonts/font.h"

namespace t5 {

/// One character of a text, ready to draw.
struct PlacedGlyph {
    /// Its one or two bytes in the text.
    ByteView code;
    /// As high as the line. Valid until the layout moves on.
    BitmapView bitmap;
    /// Proportional text leaves out the columns before this one.
    int firstColumn = 0;
    /// From the start of the text.
    int x = 0;
    int advance = 0;
};

/// Walks a text as the panel does.
class TextLayout {
public:
    /// `font` and `text` must outlive the layout.
    TextLayout(const Font& font, FontSize size, bool proportional, ByteView text);

    [[nodiscard]] std::optional<PlacedGlyph> next();
    /// The width of the characters so far.
    [[nodiscard]] int width() const { return m_x; }
    /// Once `next()` has run out: whether the text ended in half a character.
    [[nodiscard]] bool droppedLastByte() const { return !m_rest.empty(); }

private:
    BitmapView wideBitmap(WideCode code);

    const Font& m_font;
    FontSize m_size;
    bool m_proportional;
    ByteView m_rest;
    int m_x = 0;
    Bitmap m_scaled;
};

[[nodiscard]] Size textSize(const Font& font, FontSize size, bool proportional, ByteView text);

} // namespace t5
