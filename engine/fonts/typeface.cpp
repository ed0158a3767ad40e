#include "engine/fonts/typeface.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/fonts/gb2312.h"
#include "engine/pixels/qt_images.h"
#include "engine/text/text_decoding.h"
#include "engine/values/qt_bytes.h"

#include <QImage>
#include <QRegularExpression>
#include <QStringDecoder>

#include <ft2build.h>

#include <cmath>
#include <map>
#include FT_BDF_H
#include FT_FREETYPE_H

namespace t5 {
namespace {

/// How much of each pixel a glyph covers.
struct Ink {
    QImage coverage;
    /// Of the top left, from the start of the baseline.
    Point offset;
    int advance = 0;
};

/// Above and below the baseline, as parts of the em or of a bitmap font's height.
struct Extent {
    double above = 0;
    double below = 0;
};

/// FreeType skips the tables that a cut TTF or OTF has lost, and then has blank glyphs.
bool isCutShort(ByteView font)
{
    constexpr std::size_t headerBytes = 12;
    constexpr std::size_t entryBytes = 16;
    if (font.size() < headerBytes ||
        (readBigEndian(font.first(4)) != 0x10000 && !startsWith(font, toBytes("OTTO"))))
        return false;
    const std::size_t end = headerBytes + readBigEndian(font.subspan(4, 2)) * entryBytes;
    for (std::size_t at = headerBytes; at < end; at += entryBytes) {
        if (end > font.size() ||
            readBigEndian(font.subspan(at + 8, 4)) + readBigEndian(font.subspan(at + 12, 4)) >
                font.size())
            return true;
    }
    return false;
}

std::optional<Ink> loadInk(FT_Face face, FT_UInt index, FT_Int32 flags)
{
    constexpr unsigned largestSide = 1024;
    if (FT_Load_Glyph(face, index, flags) != 0 || face->glyph->bitmap.width > largestSide ||
        face->glyph->bitmap.rows > largestSide ||
        FT_Render_Glyph(face->glyph, (flags & FT_LOAD_MONOCHROME) != 0
                                         ? FT_RENDER_MODE_MONO
                                         : FT_RENDER_MODE_NORMAL) != 0)
        return std::nullopt;
    const FT_GlyphSlotRec& glyph = *face->glyph;
    const FT_Bitmap& bitmap = glyph.bitmap;
    const bool isMono = bitmap.pixel_mode == FT_PIXEL_MODE_MONO;
    if (!isMono && bitmap.pixel_mode != FT_PIXEL_MODE_GRAY && bitmap.rows > 0)
        return std::nullopt;
    QImage coverage(static_cast<int>(bitmap.width), static_cast<int>(bitmap.rows),
                    QImage::Format_Grayscale8);
    for (int y = 0; y < coverage.height(); ++y) {
        const unsigned char* row = bitmap.buffer + static_cast<std::ptrdiff_t>(y) * bitmap.pitch;
        uchar* target = coverage.scanLine(y);
        for (int x = 0; x < coverage.width(); ++x)
            target[x] =
                isMono ? static_cast<uchar>((row[x / 8] & (0x80 >> x % 8)) != 0 ? 255 : 0) : row[x];
    }
    return Ink{coverage,
               {glyph.bitmap_left, -glyph.bitmap_top},
               static_cast<int>((glyph.advance.x + 32) / 64)};
}

Bitmap stamped(const Ink& ink, Point origin, Size cell, int threshold)
{
    // Measured against the darkest pixel, so that a glyph of hairlines does not vanish.
    int darkest = 1;
    for (int y = 0; y < ink.coverage.height(); ++y)
        darkest = std::max<int>(
            darkest, std::ranges::max(std::span(ink.coverage.constScanLine(y),
                                                static_cast<std::size_t>(ink.coverage.width()))));

    Bitmap result(cell);
    const Point corner = origin + ink.offset;
    for (int y = 0; y < ink.coverage.height(); ++y) {
        const uchar* row = ink.coverage.constScanLine(y);
        for (int x = 0; x < ink.coverage.width(); ++x) {
            if (row[x] * 100 >= threshold * darkest)
                result.set(corner + Point{x, y}, true);
        }
    }
    return result;
}

int rounded(double value)
{
    return static_cast<int>(std::lround(value));
}

/// Centred by its advance, but moved in where that would cut it off.
int startOf(const Ink& ink, int cellWidth)
{
    const int centred = (cellWidth - ink.advance) / 2;
    return std::max(-ink.offset.x,
                    std::min(centred, cellWidth - ink.coverage.width() - ink.offset.x));
}

/// The largest of a bitmap font's sizes that is at most `height`, or else its smallest.
int strikeFor(FT_Face face, int height)
{
    const std::span strikes(face->available_sizes, static_cast<std::size_t>(face->num_fixed_sizes));
    const auto best = std::ranges::max_element(strikes, {}, [height](const FT_Bitmap_Size& strike) {
        return strike.height <= height ? strike.height : -strike.height;
    });
    return static_cast<int>(best - strikes.begin());
}

/// A bitmap keeps its pixels where it nearly fills the room, since scaling a little would mar it.
double bitmapScale(double room, int length)
{
    const double exact = room / std::max(1, length);
    return exact >= 1 && exact / std::floor(exact) < 1.3 ? std::floor(exact) : exact;
}

Ink scaled(const Ink& ink, double across, double down)
{
    const QSize size(std::max(1, rounded(ink.coverage.width() * across)),
                     std::max(1, rounded(ink.coverage.height() * down)));
    const bool isWhole = across == std::floor(across) && down == std::floor(down);
    QImage coverage = ink.coverage.isNull()
                          ? QImage()
                          : ink.coverage
                                .scaled(size, Qt::IgnoreAspectRatio,
                                        isWhole ? Qt::FastTransformation : Qt::SmoothTransformation)
                                .convertToFormat(QImage::Format_Grayscale8);
    // A stroke of one pixel that is made thinner would fall under the threshold, and be lost.
    if (const double least = std::min(across, down); least < 1) {
        for (uchar& value :
             std::span(coverage.bits(), static_cast<std::size_t>(coverage.sizeInBytes())))
            value = static_cast<uchar>(std::min(255.0, 1.1 * value / least));
    }
    return {coverage,
            {rounded(ink.offset.x * across), rounded(ink.offset.y * down)},
            rounded(ink.advance * across)};
}

enum class Coding : std::uint8_t { Unicode, Gb2312, StartsWithAscii };

/// Of a font that has no Unicode table.
Coding codingOf(FT_Face face)
{
    const char* encoding = nullptr;
    const char* registry = nullptr;
    return FT_Get_BDF_Charset_ID(face, &encoding, &registry) == 0 &&
                   QByteArray(registry).toUpper().startsWith("GB2312")
               ? Coding::Gb2312
               : Coding::StartsWithAscii;
}

/// A BDF file is text, and FreeType takes it only as bytes with a line end after the last line.
Bytes asPlainBdf(Bytes contents)
{
    const ByteView head = ByteView(contents).first(std::min<std::size_t>(contents.size(), 64));
    const QStringConverter::Encoding encoding = detectEncoding(head);
    const auto textOf = [encoding](ByteView bytes) -> QString {
        return QStringDecoder(encoding).decode(QByteArrayView(bytes));
    };
    return textOf(head).startsWith("STARTFONT") ? copyOf(textOf(contents).toUtf8() + '\n')
                                                : std::move(contents);
}

/// Such as "Noto Sans CJK SC Regular". Empty if it is no font.
QStringList faceNamesIn(FT_Library library, ByteView contents)
{
    constexpr FT_Long mostFaces = 256;
    QStringList names;
    FT_Face face = nullptr;
    for (FT_Long index = 0, count = 1;
         index < count &&
         FT_New_Memory_Face(library, contents.data(), static_cast<FT_Long>(contents.size()), index,
                            &face) == 0;
         ++index) {
        count = std::min(face->num_faces, mostFaces);
        names << (QString(face->family_name) + ' ' + face->style_name).trimmed();
        FT_Done_Face(face);
    }
    return names;
}

/// -1 if there is no such face.
qsizetype chosenFace(const QStringList& names, const QString& wanted)
{
    static const QRegularExpression simplified(R"(\b(SC|CN|GB|CHS|Hans)\b|SC\b)");
    bool isNumber = false;
    const qsizetype number = wanted.toUInt(&isNumber);
    if (isNumber || names.isEmpty())
        return number < names.size() ? number : -1;
    if (wanted.isEmpty())
        return std::max<qsizetype>(0, names.indexOf(names.filter(simplified).value(0)));
    const QRegularExpression words("(^| )" + QRegularExpression::escape(wanted.simplified()) +
                                       "( |$)",
                                   QRegularExpression::CaseInsensitiveOption);
    const QStringList matches = names.filter(words) + names.filter(wanted, Qt::CaseInsensitive);
    return matches.isEmpty() ? -1 : names.indexOf(matches.front());
}

} // namespace

struct Typeface::Face {
    Face() = default;
    Q_DISABLE_COPY_MOVE(Face)
    ~Face() { FT_Done_FreeType(library); }

    /// Ink, and not the font's own line spacing, which often leaves a third of the cell empty.
    Extent extentOf(std::u32string_view reference)
    {
        const auto [entry, isNew] = extents.try_emplace(std::u32string(reference));
        Extent& extent = entry->second;
        for (const char32_t character : isNew ? reference : std::u32string_view()) {
            const FT_UInt index = indexOf(character);
            if (index == 0 || FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) != 0)
                continue;
            const FT_Glyph_Metrics& box = face->glyph->metrics;
            extent.above =
                std::max(extent.above, static_cast<double>(box.horiBearingY) / face->units_per_EM);
            extent.below =
                std::max(extent.below,
                         static_cast<double>(box.height - box.horiBearingY) / face->units_per_EM);
        }
        return extent.above + extent.below > 0.1 ? extent : Extent{0.8, 0.2};
    }

    /// Each is set only if it differs, because the hinter then starts afresh.
    bool setEm(Size em)
    {
        if (em != currentEm)
            currentEm = FT_Set_Pixel_Sizes(face, static_cast<FT_UInt>(em.width),
                                           static_cast<FT_UInt>(em.height)) == 0
                            ? em
                            : Size{};
        return em == currentEm;
    }

    /// The ink, and the row of its baseline.
    std::optional<std::pair<Ink, int>> outlineInk(FT_UInt index, Size cell, double scale,
                                                  Extent extent)
    {
        const bool isSquare = cell.width == cell.height;
        const double fitting = cell.height / (extent.above + extent.below);
        // Letters that are much higher than twice the cell's width would all have to be narrowed.
        const int height = std::max(1, rounded(scale * std::min(fitting, 1.0 * cell.height)));
        const int baseline = rounded((cell.height + (extent.above - extent.below) * height) / 2);
        if (FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) != 0)
            return std::nullopt;
        // A column stays free, so that letters do not touch. A fixed pitch has that built in.
        const FT_Glyph_Metrics& box = face->glyph->metrics;
        const bool byAdvance = isSquare || FT_IS_FIXED_WIDTH(face);
        const int room = byAdvance ? cell.width : cell.width - std::max(1, cell.width / 12);
        const double needed =
            static_cast<double>(std::max(box.width, byAdvance ? box.horiAdvance : 0)) /
            face->units_per_EM;
        Size em{std::clamp(static_cast<int>(room * std::max(1.0, scale) / std::max(needed, 0.01)),
                           1, height),
                height};
        // An accent on a capital reaches above the rest, so that letter is made lower.
        if (const double above = static_cast<double>(box.horiBearingY) / face->units_per_EM;
            !isSquare && scale <= 1 && above > extent.above)
            em.height = std::clamp(static_cast<int>(baseline / above), 1, height);
        const FT_Int32 flags =
            FT_LOAD_NO_BITMAP | FT_LOAD_TARGET_MONO | (isSquare ? 0 : FT_LOAD_FORCE_AUTOHINT);
        auto ink = setEm(em) ? loadInk(face, index, flags) : std::nullopt;
        // Hinting can widen it by a pixel.
        for (int tries = 0; tries < 3 && ink && ink->coverage.width() > room && em.width > 1;
             ++tries) {
            --em.width;
            ink = setEm(em) ? loadInk(face, index, flags) : std::nullopt;
        }
        return ink ? std::optional(std::pair(*ink, baseline)) : std::nullopt;
    }

    std::optional<std::pair<Ink, int>> bitmapInk(FT_UInt index, Size cell, double scale)
    {
        currentEm = {};
        if (face->num_fixed_sizes == 0 || FT_Select_Size(face, strikeFor(face, cell.height)) != 0)
            return std::nullopt;
        const auto ink = loadInk(face, index, FT_LOAD_DEFAULT);
        if (!ink)
            return std::nullopt;
        const auto above = static_cast<int>(face->size->metrics.ascender / 64);
        const auto height = static_cast<int>(above - face->size->metrics.descender / 64);
        const double down = bitmapScale(cell.height * scale, height);
        const double across = std::min(
            down, bitmapScale(cell.width * scale, std::max(ink->advance, ink->coverage.width())));
        return std::pair(scaled(*ink, across, down),
                         rounded((cell.height - height * down) / 2 + above * down - 0.25));
    }

    [[nodiscard]] FT_UInt indexOf(char32_t character) const
    {
        if (coding == Coding::Gb2312) {
            const auto code = gb2312CodeOf(character);
            if (!code)
                return 0;
            // X11 leaves out the top bit of each byte.
            const auto whole = static_cast<FT_ULong>(code->lead << 8U | code->trail);
            return std::max(FT_Get_Char_Index(face, whole & 0x7F7FU),
                            FT_Get_Char_Index(face, whole));
        }
        return coding == Coding::Unicode || character < 0x80 ? FT_Get_Char_Index(face, character)
                                                             : 0;
    }

    /// FreeType reads from these for as long as the face is open.
    Bytes contents;
    FT_Library library = nullptr;
    FT_Face face = nullptr;
    Coding coding = Coding::Unicode;
    Size currentEm;
    std::map<std::u32string, Extent> extents;
};

Result<Typeface> Typeface::open(const QString& path, const QString& face)
{
    return readFile(path, 256 * megabyte).and_then([&](Bytes contents) {
        return fromBytes(std::move(contents), path, face);
    });
}

Result<Typeface> Typeface::fromBytes(Bytes contents, const QString& file, const QString& face)
{
    auto opened = std::make_shared<Face>();
    opened->contents = asPlainBdf(std::move(contents));
    const bool hasLibrary = FT_Init_FreeType(&opened->library) == 0;
    const QStringList names =
        hasLibrary ? faceNamesIn(opened->library, opened->contents) : QStringList();
    const qsizetype index = chosenFace(names, face);
    if (index < 0 && !names.isEmpty()) {
        return fail(
            codes::fontInvalid, file,
            fill(Tr::tr("It has no face \"%1\". Choose one of: %2."), face, names.join(", ")));
    }
    if (index < 0 ||
        FT_New_Memory_Face(opened->library, opened->contents.data(),
                           static_cast<FT_Long>(opened->contents.size()),
                           static_cast<FT_Long>(index), &opened->face) != 0 ||
        (opened->face->num_fixed_sizes == 0 && !FT_IS_SCALABLE(opened->face)) ||
        isCutShort(opened->contents)) {
        return fail(
            codes::fontInvalid, file,
            Tr::tr("It is cut short, damaged or not a font. Choose a TTF, OTF, BDF or PCF file."));
    }
    // FreeType chooses a Unicode table only.
    if (opened->face->charmap == nullptr && opened->face->num_charmaps > 0) {
        FT_Set_Charmap(opened->face, opened->face->charmaps[0]);
        opened->coding = codingOf(opened->face);
    }
    return Typeface(std::move(opened));
}

bool Typeface::isBold() const
{
    // Bitmap fonts in OTB files say so only in a name.
    const FT_FaceRec& face = *m_face->face;
    return (face.style_flags & FT_STYLE_FLAG_BOLD) != 0 ||
           QString(face.style_name).contains("Bold");
}

bool Typeface::has(char32_t character) const
{
    return m_face->indexOf(character) != 0;
}

bool Typeface::isFullWidth(char32_t character) const
{
    FT_Face face = m_face->face;
    return FT_IS_SCALABLE(face) &&
           FT_Load_Glyph(face, m_face->indexOf(character), FT_LOAD_NO_SCALE) == 0 &&
           face->glyph->metrics.horiAdvance * 4 > FT_Pos{face->units_per_EM} * 3;
}

std::optional<Bitmap> Typeface::renderExactly(char32_t character, Size cell) const
{
    const FT_UInt index = m_face->indexOf(character);
    if (index == 0 || !m_face->setEm({0, cell.height}))
        return std::nullopt;
    const auto ink = loadInk(m_face->face, index, FT_LOAD_MONOCHROME | FT_LOAD_NO_HINTING);
    if (!ink)
        return std::nullopt;
    return stamped(*ink,
                   {(cell.width - ink->advance) / 2,
                    static_cast<int>(m_face->face->size->metrics.ascender / 64)},
                   cell, 50);
}

std::optional<Bitmap> Typeface::render(char32_t character, Size cell, const GlyphStyle& style,
                                       std::u32string_view reference) const
{
    const FT_UInt index = m_face->indexOf(character);
    if (index == 0)
        return std::nullopt;
    const double scale = style.size / 100.0;
    const auto set = FT_IS_SCALABLE(m_face->face)
                         ? m_face->outlineInk(index, cell, scale, m_face->extentOf(reference))
                         : m_face->bitmapInk(index, cell, scale);
    if (!set)
        return std::nullopt;
    const auto& [ink, baseline] = *set;
    return stamped(
        ink, {startOf(ink, cell.width), baseline - rounded(cell.height * style.baseline / 100.0)},
        cell, style.threshold);
}

} // namespace t5
