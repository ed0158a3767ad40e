#include "engine/assets/font/font.h"

#include "engine/assets/font/qr_tables.h"
#include "engine/support/tr.h"

namespace t5 {
namespace {

constexpr std::size_t bigDigitsOffset = 0x27400;
constexpr std::size_t fontMemoryBytes = std::size_t{384} * 1024;
constexpr int wideGlyphCount = 87 * 94;

constexpr std::size_t glyphBytes(Size cell)
{
    return bytesPerRow(cell.width) * static_cast<std::size_t>(cell.height);
}

constexpr auto tableOffsets = [] {
    std::array<std::size_t, textFontCount> offsets{};
    for (std::size_t i = 1; i < offsets.size(); ++i) {
        offsets[i] = offsets[i - 1] +
                     Font::narrowGlyphCount * glyphBytes(cellSize(static_cast<FontSize>(i - 1)));
    }
    return offsets;
}();
static_assert(tableOffsets.back() == 0x16A00);

std::size_t glyphOffset(FontSize size, std::uint8_t code)
{
    const std::size_t bytes = glyphBytes(cellSize(size));
    if (isBigDigits(size)) {
        const std::size_t index = Font::bigDigitCharacters.find(static_cast<char>(code));
        return bigDigitsOffset + std::min(index, Font::bigDigitCharacters.size() - 1) * bytes;
    }
    return tableOffsets[static_cast<std::size_t>(size)] + (code & 0x7FU) * bytes;
}

std::optional<std::size_t> wideGlyphOffset(WideCode code)
{
    // The panel does not check the second byte, so a Latin-1 letter and the one after it select
    // some hanzi of the row before.
    const int index = (code.lead - 0xA1) * 94 + code.trail - 0xA1;
    if (index < 0 || index >= wideGlyphCount)
        return std::nullopt;
    return Font::wideOffset + static_cast<std::size_t>(index) * glyphBytes(Font::wideCell);
}

/// A file may end after the ASCII sizes, after the QR tables, or after the GB2312 block.
bool endsBetweenParts(std::size_t length)
{
    return length == Font::asciiBytes ||
           (length >= Font::qrTablesOffset + Font::qrTablesBytes && length <= Font::wideOffset) ||
           (length >= Font::fileBytes - 1 && length <= fontMemoryBytes);
}

} // namespace

Font::Font() : m_bytes(fileBytes)
{
    std::ranges::copy(standardQrTables(), &m_bytes[qrTablesOffset]);
    // The filler and the last byte are as the vendor's tool writes them.
    std::fill(&m_bytes[0x1FB00], &m_bytes[wideOffset], std::uint8_t{0x20});
    m_bytes.back() = 0xFF;
}

Result<Font> Font::read(ByteView contents, const QString& file, const Font& previous)
{
    if (!endsBetweenParts(contents.size())) {
        return fail(codes::fontInvalid, file,
                    fill(Tr::tr("It has %1 bytes, but a font has %2, or %3 with ASCII only. It is "
                                "cut short or for another panel: copy it again, or leave it out "
                                "to keep the panel's font."),
                         contents.size(), fileBytes, asciiBytes));
    }
    Font font = previous;
    font.m_bytes.resize(std::max(fileBytes, contents.size()));
    std::ranges::copy(contents, font.m_bytes.begin());
    return font;
}

BitmapView Font::glyph(FontSize size, std::uint8_t code) const
{
    const Size cell = cellSize(size);
    return {cell, ByteView(m_bytes).subspan(glyphOffset(size, code), glyphBytes(cell))};
}

std::optional<BitmapView> Font::wideGlyph(WideCode code) const
{
    const auto offset = wideGlyphOffset(code);
    if (!offset)
        return std::nullopt;
    return BitmapView{wideCell, ByteView(m_bytes).subspan(*offset, glyphBytes(wideCell))};
}

ByteView Font::qrTables() const
{
    return ByteView(m_bytes).subspan(qrTablesOffset, qrTablesBytes);
}

bool Font::hasIntactQrTables() const
{
    return std::ranges::equal(qrTables(), standardQrTables());
}

void Font::setGlyph(FontSize size, std::uint8_t code, const Bitmap& glyph)
{
    const std::size_t offset = glyphOffset(size, code);
    if (offset != qrTablesOffset && glyph.size() == cellSize(size))
        std::ranges::copy(glyph.bits(), &m_bytes[offset]);
}

void Font::setWideGlyph(WideCode code, const Bitmap& glyph)
{
    if (const auto offset = wideGlyphOffset(code); offset && glyph.size() == wideCell)
        std::ranges::copy(glyph.bits(), &m_bytes[*offset]);
}

} // namespace t5
