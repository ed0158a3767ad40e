#include "engine/assets/font/typeface.h"

#include "engine/support/files.h"
#include "engine/support/tr.h"

#include <freetype/freetype.h>

namespace t5 {

struct Typeface::Face {
    Face() = default;
    Q_DISABLE_COPY_MOVE(Face)
    ~Face() { FT_Done_FreeType(library); }

    /// FreeType reads from these for as long as the face is open.
    Bytes contents;
    FT_Library library = nullptr;
    FT_Face face = nullptr;
};

Result<Typeface> Typeface::open(const QString& path)
{
    auto contents = readFile(path, 256 * megabyte);
    if (!contents)
        return Failure(contents.error());

    auto face = std::make_shared<Face>();
    face->contents = std::move(*contents);
    if (FT_Init_FreeType(&face->library) != 0 ||
        FT_New_Memory_Face(face->library, face->contents.data(),
                           static_cast<FT_Long>(face->contents.size()), 0, &face->face) != 0) {
        return fail(codes::fontInvalid, path,
                    Tr::tr("It is damaged or not a font. Choose a TTF, OTF, BDF or PCF file."));
    }
    return Typeface(std::move(face));
}

std::optional<Bitmap> Typeface::render(char32_t character, Size cell) const
{
    FT_Face face = m_face->face;
    const FT_UInt index = FT_Get_Char_Index(face, character);
    if (index == 0 || FT_Set_Pixel_Sizes(face, 0, static_cast<FT_UInt>(cell.height)) != 0 ||
        FT_Load_Glyph(face, index, FT_LOAD_RENDER | FT_LOAD_MONOCHROME | FT_LOAD_NO_HINTING) != 0)
        return std::nullopt;

    const FT_GlyphSlotRec& glyph = *face->glyph;
    const FT_Bitmap& ink = glyph.bitmap;
    const int advance = static_cast<int>(glyph.advance.x / 64);
    const int baseline = static_cast<int>(face->size->metrics.ascender / 64);
    const Point origin{(cell.width - advance) / 2 + glyph.bitmap_left, baseline - glyph.bitmap_top};

    Bitmap result(cell);
    for (int y = 0; y < static_cast<int>(ink.rows); ++y) {
        const unsigned char* row = ink.buffer + static_cast<std::ptrdiff_t>(y) * ink.pitch;
        for (int x = 0; x < static_cast<int>(ink.width); ++x)
            result.set(origin + Point{x, y}, (row[x / 8] & (0x80 >> x % 8)) != 0);
    }
    return result;
}

} // namespace t5
