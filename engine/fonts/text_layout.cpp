#include "engine/fonts/text_layout.h"

namespace t5 {
namespace {

bool columnHasInk(BitmapView bitmap, int x)
{
    for (int y = 0; y < bitmap.size.height; ++y) {
        if (bitmap.at({x, y}))
            return true;
    }
    return false;
}

void trimToInk(PlacedGlyph& glyph)
{
    const int width = glyph.bitmap.size.width;
    int first = 0;
    while (first < width && !columnHasInk(glyph.bitmap, first))
        ++first;
    if (first == width) {
        glyph.advance = width / 2;
        return;
    }
    int last = width - 1;
    while (!columnHasInk(glyph.bitmap, last))
        --last;
    constexpr int gap = 1;
    glyph.firstColumn = first;
    glyph.advance = last - first + 1 + gap;
}

} // namespace

TextLayout::TextLayout(const Font& font, FontSize size, bool proportional, ByteView text)
    : m_font(font), m_size(size), m_proportional(proportional), m_rest(text)
{
}

std::optional<PlacedGlyph> TextLayout::next()
{
    // A high byte takes the next one with it, even an ASCII one.
    const std::size_t length = !m_rest.empty() && m_rest.front() >= 0x80 ? 2 : 1;
    if (m_rest.size() < length)
        return std::nullopt;

    PlacedGlyph glyph;
    glyph.code = m_rest.first(length);
    glyph.bitmap = length == 1 ? m_font.glyph(m_size, glyph.code[0])
                               : wideBitmap({glyph.code[0], glyph.code[1]});
    glyph.x = m_x;
    glyph.advance = glyph.bitmap.size.width;
    if (m_proportional)
        trimToInk(glyph);
    m_rest = m_rest.subspan(length);
    m_x += glyph.advance;
    return glyph;
}

BitmapView TextLayout::wideBitmap(WideCode code)
{
    const int side = cellSize(m_size).height;
    const auto stored = m_font.wideGlyph(code);
    if (stored && side == Font::wideCell.height)
        return *stored;
    m_scaled = stored ? scaled(*stored, {side, side}) : Bitmap({side, side});
    return m_scaled.view();
}

Size textSize(const Font& font, FontSize size, bool proportional, ByteView text)
{
    TextLayout layout(font, size, proportional, text);
    while (layout.next()) {
    }
    return {layout.width(), cellSize(size).height};
}

} // namespace t5
