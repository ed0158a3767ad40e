#include "engine/fonts/font.h"

#include "engine/diagnostics/tr.h"
#include "engine/fonts/qr_tables.h"

namespace t5 {
namespace {

constexpr std::size_t bigDigitsOffset = 0x27400;
constexpr std::size_t fontMemoryBytes = std::size_t{384} * 1024;

constexpr std::size_t glyphBytes(Size cell)
{
    return bytesPerRow(cell.width) * static_cast<std::size_t>(cell.height);
}

constexpr auto tableOffsets = [] {
    std::array<std::size_t, textFontCount> offsets{};
    for (std::size_t i = 1; i < offsets.size(); ++i) {
        offsets[i] = offsets[i - 1] + static_cast<std::size_t>(shapeOf(GlyphTable{}).count) *
                                          glyphBytes(cellSize(static_cast<FontSize>(i - 1)));
    }
    return offsets;
}();
static_assert(tableOffsets.back() == 0x16A00);

constexpr std::size_t offsetOf(GlyphId id)
{
    const auto table = static_cast<std::size_t>(id.table);
    const std::size_t start = id.table == GlyphTable::Wide ? Font::wideOffset
                              : table < textFontCount      ? tableOffsets[table]
                                                           : bigDigitsOffset;
    return start + static_cast<std::size_t>(id.index) * glyphBytes(shapeOf(id.table).cell);
}
static_assert(offsetOf(Font::underQrTables) == Font::qrTablesOffset);

bool exists(GlyphId id)
{
    return id.index >= 0 && id.index < shapeOf(id.table).count;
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
    repairQrTables();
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

BitmapView Font::view(GlyphId id) const
{
    const Size cell = shapeOf(id.table).cell;
    return {cell, ByteView(m_bytes).subspan(offsetOf(id), glyphBytes(cell))};
}

BitmapView Font::glyph(FontSize size, std::uint8_t code) const
{
    const std::size_t index = isBigDigits(size)
                                  ? std::min(bigDigitCharacters.find(static_cast<char>(code)),
                                             bigDigitCharacters.size() - 1)
                                  : code & 0x7FU;
    return view({tableOf(size), static_cast<int>(index)});
}

std::optional<BitmapView> Font::wideGlyph(WideCode code) const
{
    const GlyphId id{GlyphTable::Wide, code.index()};
    return exists(id) ? std::optional(view(id)) : std::nullopt;
}

Bitmap Font::glyph(GlyphId id) const
{
    const Size cell = shapeOf(id.table).cell;
    return exists(id) && id != underQrTables ? cropped(view(id), Rect::at({}, cell)) : Bitmap(cell);
}

ByteView Font::qrTables() const
{
    return ByteView(m_bytes).subspan(qrTablesOffset, qrTablesBytes);
}

bool Font::hasIntactQrTables() const
{
    return std::ranges::equal(qrTables(), standardQrTables());
}

void Font::repairQrTables()
{
    std::ranges::copy(standardQrTables(), &m_bytes[qrTablesOffset]);
}

void Font::setGlyph(GlyphId id, const Bitmap& glyph)
{
    if (exists(id) && id != underQrTables && glyph.size() == shapeOf(id.table).cell)
        std::ranges::copy(glyph.bits(), &m_bytes[offsetOf(id)]);
}

bool Font::isUnderBigDigits(WideCode code)
{
    constexpr GlyphTable largest = tableOf(FontSize::Digits64);
    const std::size_t offset = offsetOf({GlyphTable::Wide, code.index()});
    return offset >= bigDigitsOffset && offset < offsetOf({largest, shapeOf(largest).count});
}

Diagnostic brokenQrTables(const QString& file)
{
    return {codes::fontQrTables, file,
            Tr::tr("It overwrites the tables that the panel builds QR codes from, so they come out "
                   "garbled. Import the set, or pack the font with --repair, to restore them.")};
}

} // namespace t5
