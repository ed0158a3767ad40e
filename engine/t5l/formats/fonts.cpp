#include "engine/t5l/formats/fonts.h"

#include "engine/diagnostics/tr.h"
#include "engine/fonts/built_in_font.h"
#include "engine/fonts/gb2312.h"
#include "engine/t5l/codes.h"

namespace t5::t5l {
namespace {

constexpr int narrowest = 4;
constexpr int widest = 64;
constexpr std::size_t asciiCount = 128;

bool isSmooth(ByteView file)
{
    return startsWith(file, toBytes("DGUS_2"));
}

std::size_t glyphBytes(Size cell)
{
    return bytesPerRow(cell.width) * static_cast<std::size_t>(cell.height);
}

Glyph blank(Size cell)
{
    return {cell, Bytes(static_cast<std::size_t>(cell.area()))};
}

Glyph fromBitmap(BitmapView bitmap)
{
    Glyph glyph{bitmap.size, {}};
    glyph.coverage.reserve(static_cast<std::size_t>(bitmap.size.area()));
    for (int y = 0; y < bitmap.size.height; ++y) {
        for (int x = 0; x < bitmap.size.width; ++x)
            glyph.coverage.push_back(bitmap.at({x, y}) ? 255 : 0);
    }
    return glyph;
}

Glyph bitmapAt(ByteView file, std::size_t offset, Size cell)
{
    return offset + glyphBytes(cell) <= file.size() ? fromBitmap({cell, file.subspan(offset)})
                                                    : blank(cell);
}

Glyph asciiGlyph(ByteView file, std::uint16_t code, int width)
{
    const Size cell{width, 2 * width};
    std::size_t offset = code * glyphBytes(cell);
    for (int smaller = narrowest; smaller < width; ++smaller)
        offset += asciiCount * glyphBytes({smaller, 2 * smaller});
    return code < asciiCount && width >= narrowest && width <= widest ? bitmapAt(file, offset, cell)
                                                                      : blank(cell);
}

std::size_t fontNumberAt(ByteView file, std::size_t at, std::size_t length)
{
    return at + length <= file.size() ? readBigEndian(file.subspan(at, length)) : 0;
}

/// Where the pixels of the glyph with this entry are. 0 if it has none.
std::size_t pixelsOf(ByteView file, std::size_t entry)
{
    const std::size_t place = fontNumberAt(file, entry + 1, 4);
    return place >> 28U == 0xF ? place & 0x0FFFFFFFU : 0;
}

/// An entry is the width and the place of a glyph with four bits a pixel.
Glyph glyphAt(ByteView file, std::size_t entry, std::size_t height)
{
    Glyph glyph = blank({static_cast<int>(fontNumberAt(file, entry, 1)), static_cast<int>(height)});
    const std::size_t place = pixelsOf(file, entry);
    for (std::size_t i = 0; place != 0 && i < glyph.coverage.size(); ++i)
        glyph.coverage[i] = static_cast<std::uint8_t>(
            17 * (fontNumberAt(file, place + i / 2, 1) >> (i % 2 == 0 ? 4U : 0U) & 0x0FU));
    return glyph;
}

/// It has a table for each width.
Glyph smoothGlyph(ByteView file, std::uint16_t code, int width)
{
    const std::size_t header = 8 * static_cast<std::size_t>(width);
    if (width < narrowest || code > 0xFF || fontNumberAt(file, header, 1) != 0x5A)
        return blank({width, 2 * width});
    return glyphAt(file, fontNumberAt(file, header + 4, 4) + 5 * std::size_t{code},
                   fontNumberAt(file, header + 2, 1));
}

/// It has one table for all of Unicode. The distance from one glyph to the next tells the height.
Glyph greyGlyph(ByteView file, std::uint16_t code)
{
    const auto entryOf = [](std::size_t index) { return 0x100 + 5 * index; };
    for (std::size_t index = 0; index < 0xFFFF; ++index) {
        const std::size_t first = pixelsOf(file, entryOf(index));
        const std::size_t next = pixelsOf(file, entryOf(index + 1));
        if (const std::size_t width = fontNumberAt(file, entryOf(index), 1);
            first != 0 && next > first && width > 0)
            return glyphAt(file, entryOf(code),
                           std::min<std::size_t>(2 * (next - first) / width, 0xFF));
    }
    return {};
}

std::optional<std::size_t> indexOf(Encoding encoding, std::uint16_t code)
{
    const std::size_t lead = code >> 8U;
    const std::size_t trail = code & 0xFFU;
    if (lead == 0 || encoding == Encoding::Unicode)
        return code;
    if (encoding == Encoding::Gb2312 && lead >= 0xA1 && trail >= 0xA1)
        return (lead - 0xA1) * 94 + trail - 0xA1;
    if (encoding == Encoding::Gbk && lead >= 0x81 && trail >= 0x40)
        return (lead - 0x81) * 190 + trail - 0x40 - (trail > 0x7F ? 1 : 0);
    return std::nullopt;
}

Glyph standIn(const GlyphRequest& request)
{
    const Font& font = *builtInFont();
    if (request.code < 0x7F) {
        int size = 0;
        while (size + 1 < textFontCount &&
               cellSize(static_cast<FontSize>(size)).width < request.cell.width)
            ++size;
        return fromBitmap(
            scaled(font.glyph(static_cast<FontSize>(size), static_cast<std::uint8_t>(request.code)),
                   request.cell)
                .view());
    }
    std::optional<WideCode> code;
    if (request.encoding == Encoding::Unicode)
        code = gb2312CodeOf(request.code);
    else if (request.encoding == Encoding::Gb2312 || request.encoding == Encoding::Gbk)
        code = WideCode{static_cast<std::uint8_t>(request.code >> 8U),
                        static_cast<std::uint8_t>(request.code)};
    const auto stored = code ? font.wideGlyph(*code) : std::nullopt;
    return stored ? fromBitmap(scaled(*stored, request.cell).view()) : blank(request.cell);
}

} // namespace

Result<> Fonts::add(int slot, Bytes contents, const QString& file)
{
    constexpr std::size_t headerBytes = 12;
    const std::size_t whole = !isSmooth(contents) ? asciiFileBytes
                              : contents.size() < headerBytes
                                  ? headerBytes
                                  : readBigEndian(ByteView(contents).subspan(8, 4)) + 8;
    if (slot == 0 && contents.size() < whole)
        return fail(
            codes::fontInvalid, file,
            fill(Tr::tr("It is cut short: it has %1 of its %2 bytes. Get or generate it again."),
                 contents.size(), whole));
    m_files[slot] = std::move(contents);
    return {};
}

Glyph Fonts::glyph(const GlyphRequest& request) const
{
    if (request.cell.isEmpty() || (request.slot == 0 && request.code > 0xFF))
        return blank(request.cell);
    const auto found = m_files.find(request.slot);
    if (found == m_files.end())
        return standIn(request);
    const ByteView file = found->second;
    constexpr std::size_t greyKind = 1;
    if (isSmooth(file))
        return fontNumberAt(file, 0x0C, 1) == greyKind
                   ? greyGlyph(file, request.code)
                   : smoothGlyph(file, request.code, request.cell.width);
    if (request.slot == 0)
        return asciiGlyph(file, request.code, request.cell.width);
    const auto index = indexOf(request.encoding, request.code);
    return index ? bitmapAt(file, *index * glyphBytes(request.cell), request.cell)
                 : blank(request.cell);
}

} // namespace t5::t5l
