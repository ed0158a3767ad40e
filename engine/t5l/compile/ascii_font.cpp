#include "engine/t5l/compile/ascii_font.h"

#include "engine/t5l/formats/fonts.h"

namespace t5::t5l {
namespace {

constexpr int narrowest = 4;
constexpr int widest = 64;
constexpr int glyphCount = 128;

/// The first that is as wide, or else the largest.
FontSize sizeFor(int width)
{
    int size = 0;
    while (size + 1 < textFontCount && cellSize(static_cast<FontSize>(size)).width < width)
        ++size;
    return static_cast<FontSize>(size);
}

Bytes tableOf(const Font& font, int width)
{
    Bytes table;
    for (int code = 0; code < glyphCount; ++code)
        append(table, scaled(font.glyph(sizeFor(width), static_cast<std::uint8_t>(code)),
                             {width, 2 * width})
                          .bits());
    return table;
}

Bytes tableOf(const SmoothFace& face, int size, int width)
{
    // Below a half, so that thin stems stay whole.
    constexpr int threshold = 100;
    Bytes table;
    for (int code = 0; code < glyphCount; ++code) {
        const QImage coverage =
            code > ' ' && code <= '~' ? face.coverage(QChar(code), size, width) : QImage();
        append(table, Bitmap::generate({width, 2 * width}, [&](Point p) {
                          return coverage.valid(p.x, p.y) &&
                                 coverage.constScanLine(p.y)[p.x] >= threshold;
                      }).bits());
    }
    return table;
}

} // namespace

int AsciiFont::widthFor(const TextFace& face)
{
    if (const auto* size = std::get_if<FontSize>(&face))
        return cellSize(*size).width;
    const SmoothType type{std::get<SmoothType>(face).typeface, std::get<SmoothType>(face).size};
    const auto isFree = [&](int width) {
        return cellSize(sizeFor(width)).width != width &&
               (!m_typefaces.contains(width) || m_typefaces[width] == type);
    };
    int width = std::clamp(type.size, narrowest, widest);
    while (width < widest && !isFree(width))
        ++width;
    m_typefaces.emplace(width, type);
    return width;
}

Bytes AsciiFont::file() const
{
    // It replaces the factory's, so it has every size, and most are the same in all designs.
    static const std::vector<Bytes> usual = [] {
        std::vector<Bytes> tables;
        for (int width = narrowest; width <= widest; ++width)
            tables.push_back(tableOf(*builtInFont(), width));
        return tables;
    }();
    Bytes all;
    all.reserve(Fonts::asciiFileBytes);
    for (int width = narrowest; const Bytes& table : usual) {
        if (const auto own = m_typefaces.find(width); own != m_typefaces.end())
            append(all, tableOf(m_catalog.face(own->second.typeface), own->second.size, width));
        else if (cellSize(sizeFor(width)).width == width && m_catalog.font != builtInFont())
            append(all, tableOf(*m_catalog.font, width));
        else
            append(all, table);
        ++width;
    }
    return all;
}

} // namespace t5::t5l
