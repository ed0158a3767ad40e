#include "engine/fonts/smooth_face.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/values/qt_bytes.h"

#include <QFile>

#include <fribidi.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include <QRawFont>
#include <QResource>

#include <hb.h>

#include <cmath>
#include <mutex>

namespace t5 {
namespace {

class OutlineFace;
const OutlineFace& fallback();

struct ShapedGlyph {
    const OutlineFace* face = nullptr;
    unsigned index = 0;
    /// From the start of the baseline, in ems. Upwards is positive.
    QPointF at;
};

struct ShapedLine {
    std::vector<ShapedGlyph> glyphs;
    double width = 0;
};

/// Characters of one direction, one script and one face.
struct ScriptRun {
    int first = 0;
    int length = 0;
    int level = 0;
    bool isOwn = true;
};

/// From the left to the right, as Unicode's bidirectional algorithm orders them.
std::vector<ScriptRun> visualRuns(const QList<uint>& text,
                                  const std::function<bool(char32_t)>& isOwn)
{
    const auto count = static_cast<int>(text.size());
    QList<FriBidiCharType> types(count);
    QList<FriBidiBracketType> brackets(count);
    QList<FriBidiLevel> levels(count);
    FriBidiParType direction = FRIBIDI_PAR_ON;
    fribidi_get_bidi_types(text.data(), count, types.data());
    fribidi_get_bracket_types(text.data(), count, types.data(), brackets.data());
    const int pastHighest = static_cast<unsigned char>(fribidi_get_par_embedding_levels_ex(
        types.data(), brackets.data(), count, &direction, levels.data()));

    std::vector<ScriptRun> runs;
    QChar::Script script = QChar::Script_Common;
    for (int i = 0; i < count; ++i) {
        const QChar::Script own = QChar::script(text[i]);
        const bool hasScript = own > QChar::Script_Common;
        const bool ownsIt = isOwn(text[i]);
        if (i == 0 || levels[i] != levels[i - 1] || ownsIt != runs.back().isOwn ||
            (hasScript && script > QChar::Script_Common && own != script))
            runs.push_back({i, 0, static_cast<unsigned char>(levels[i]), ownsIt});
        script = hasScript ? own : script;
        ++runs.back().length;
    }
    for (int level = pastHighest - 1; level > 0; --level) {
        const auto isRaised = [level](const ScriptRun& run) { return run.level >= level; };
        for (auto end = runs.begin(); end != runs.end();) {
            const auto begin = std::find_if(end, runs.end(), isRaised);
            end = std::find_if_not(begin, runs.end(), isRaised);
            std::reverse(begin, end);
        }
    }
    return runs;
}

class OutlineFace final : public SmoothFace {
public:
    explicit OutlineFace(Bytes contents) : m_contents(std::move(contents))
    {
        if (FT_Init_FreeType(&m_library) != 0 ||
            FT_New_Memory_Face(m_library, m_contents.data(),
                               static_cast<FT_Long>(m_contents.size()), 0, &m_face) != 0)
            m_face = nullptr;
        hb_blob_t* blob = hb_blob_create(reinterpret_cast<const char*>(m_contents.data()),
                                         static_cast<unsigned>(m_contents.size()),
                                         HB_MEMORY_MODE_READONLY, nullptr, nullptr);
        hb_face_t* face = hb_face_create(blob, 0);
        m_font = hb_font_create(face);
        hb_font_make_immutable(m_font);
        hb_face_destroy(face);
        hb_blob_destroy(blob);
    }

    ~OutlineFace() override
    {
        hb_font_destroy(m_font);
        FT_Done_FreeType(m_library);
    }

    Q_DISABLE_COPY_MOVE(OutlineFace)

    [[nodiscard]] bool isUsable() const
    {
        return m_face != nullptr && FT_IS_SCALABLE(m_face) && m_face->units_per_EM > 0 &&
               hb_face_get_glyph_count(hb_font_get_face(m_font)) > 0;
    }

    [[nodiscard]] int lineHeight(int size) const override
    {
        return std::clamp(pixels(m_face->ascender, size) - pixels(m_face->descender, size), 1,
                          2 * size);
    }

    [[nodiscard]] double widthOf(const QString& line, int size) const override
    {
        return shaped(line).width * size;
    }

    [[nodiscard]] QImage coverage(const QString& line, int size, int width) const override
    {
        QImage image(width, lineHeight(size), QImage::Format_Alpha8);
        image.fill(0);
        const ShapedLine shape = shaped(line);
        for (const auto& [face, index, at] : shape.glyphs)
            face->addGlyph(image, index, size,
                           {(width - shape.width * size) / 2 + at.x() * size,
                            1.0 * pixels(m_face->ascender, size) - qRound(at.y() * size)});
        return image;
    }

    [[nodiscard]] bool has(char32_t character) const override
    {
        return owns(character) || fallback().owns(character);
    }

    [[nodiscard]] const QMap<QString, char32_t>& namedCharacters() const override
    {
        const std::scoped_lock lock(m_mutex);
        FT_UInt glyph = 0;
        for (FT_ULong code = m_names.isEmpty() ? FT_Get_First_Char(m_face, &glyph) : 0; glyph != 0;
             code = FT_Get_Next_Char(m_face, code, &glyph)) {
            if (std::array<char, 64> name{};
                FT_Get_Glyph_Name(m_face, glyph, name.data(), name.size()) == 0)
                m_names[name.data()] = static_cast<char32_t>(code);
        }
        return m_names;
    }

private:
    [[nodiscard]] int pixels(int units, int size) const
    {
        return qRound(1.0 * units * size / m_face->units_per_EM);
    }

    [[nodiscard]] bool owns(char32_t character) const
    {
        hb_codepoint_t glyph = 0;
        return hb_font_get_nominal_glyph(m_font, character, &glyph) != 0;
    }

    void addGlyph(QImage& image, unsigned index, int size, QPointF at) const
    {
        const std::scoped_lock lock(m_mutex);
        // The fallback is made of pixels, which are sharp only where they meet the screen's.
        const double x = this == &fallback() ? std::round(at.x()) : at.x();
        const QPoint pen(static_cast<int>(std::floor(x)), qRound(at.y()));
        FT_Vector fraction{std::lround((x - pen.x()) * 64), 0};
        FT_Set_Pixel_Sizes(m_face, 0, static_cast<FT_UInt>(size));
        FT_Set_Transform(m_face, nullptr, &fraction);
        if (FT_Load_Glyph(m_face, index,
                          FT_LOAD_RENDER | FT_LOAD_NO_BITMAP | FT_LOAD_TARGET_LIGHT) != 0)
            return;
        const FT_Bitmap& bitmap = m_face->glyph->bitmap;
        const QRect box(pen.x() + m_face->glyph->bitmap_left, pen.y() - m_face->glyph->bitmap_top,
                        static_cast<int>(bitmap.width), static_cast<int>(bitmap.rows));
        const QRect shown = box.intersected(image.rect());
        for (int y = shown.top(); y <= shown.bottom(); ++y) {
            uchar* row = image.scanLine(y);
            for (int x = shown.left(); x <= shown.right(); ++x)
                row[x] = static_cast<uchar>(std::min(
                    255, row[x] + bitmap.buffer[(y - box.top()) * bitmap.pitch + x - box.left()]));
        }
    }

    [[nodiscard]] ShapedLine shaped(const QString& line) const
    {
        // No screen shows more than this, and shaping a novel would take long.
        const QList<uint> text = line.left(1000).toUcs4();
        const hb_feature_t equalDigits{hb_tag_from_string("tnum", -1), 1, 0, UINT_MAX};
        const auto isOwn = [this](char32_t each) {
            return owns(each) || !QChar::isPrint(each) || !fallback().owns(each);
        };
        ShapedLine made;
        for (const ScriptRun& run : visualRuns(text, isOwn)) {
            const OutlineFace& face = run.isOwn ? *this : fallback();
            const double em = face.m_face->units_per_EM;
            const std::unique_ptr<hb_buffer_t, void (*)(hb_buffer_t*)> buffer(hb_buffer_create(),
                                                                              hb_buffer_destroy);
            hb_buffer_add_utf32(buffer.get(), text.data(), static_cast<int>(text.size()),
                                static_cast<unsigned>(run.first), run.length);
            hb_buffer_set_direction(buffer.get(),
                                    run.level % 2 == 0 ? HB_DIRECTION_LTR : HB_DIRECTION_RTL);
            // Or else the machine's locale would choose among a font's forms.
            hb_buffer_set_language(buffer.get(), hb_language_from_string("und", -1));
            hb_buffer_guess_segment_properties(buffer.get());
            // It would widen a text's hyphens and spaces too.
            hb_shape(face.m_font, buffer.get(), &equalDigits,
                     text.size() == 1 && QChar::isDigit(text[0]) ? 1 : 0);
            unsigned count = 0;
            const hb_glyph_info_t* glyphs = hb_buffer_get_glyph_infos(buffer.get(), &count);
            const hb_glyph_position_t* places =
                hb_buffer_get_glyph_positions(buffer.get(), nullptr);
            for (unsigned i = 0; i < count; ++i) {
                made.glyphs.push_back(
                    {&face,
                     glyphs[i].codepoint,
                     {made.width + places[i].x_offset / em, places[i].y_offset / em}});
                made.width += places[i].x_advance / em;
            }
        }
        return made;
    }

    Bytes m_contents;
    FT_Library m_library = nullptr;
    FT_Face m_face = nullptr;
    hb_font_t* m_font;
    /// For FreeType and the names. HarfBuzz needs none.
    mutable std::mutex m_mutex;
    mutable QMap<QString, char32_t> m_names;
};

const OutlineFace& fallback()
{
    static const OutlineFace unifont(copyOf(QResource(":/fonts/universal").uncompressedData()));
    return unifont;
}

} // namespace

QStringList SmoothFace::bundledNames()
{
    return {usual, "Inter Medium", "Inter Bold"};
}

SmoothFace::Ref SmoothFace::bundled(const QString& name)
{
    static const QMap<QString, Ref> all = [] {
        QMap<QString, Ref> faces;
        for (const QString& each : bundledNames() + QStringList{symbols}) {
            if (QFile file(":/fonts/smooth/" + QString(each).remove(' '));
                file.open(QIODevice::ReadOnly))
                faces[each] = fromBytes(copyOf(file.readAll()), each).value_or(nullptr);
        }
        return faces;
    }();
    return all.value(name);
}

Bytes SmoothFace::fileOf(const QFont& font)
{
    const QRawFont raw = QRawFont::fromFont(font);
    hb_face_t* builder = hb_face_builder_create();
    for (const char* tag :
         {"CFF ", "CFF2", "GDEF", "GPOS", "GSUB", "OS/2", "cmap", "cvt ", "fpgm", "glyf", "head",
          "hhea", "hmtx", "kern", "loca", "maxp", "name", "post", "prep"}) {
        if (const QByteArray table = raw.fontTable(tag); !table.isEmpty()) {
            hb_blob_t* blob = hb_blob_create(table.data(), static_cast<unsigned>(table.size()),
                                             HB_MEMORY_MODE_DUPLICATE, nullptr, nullptr);
            hb_face_builder_add_table(builder, hb_tag_from_string(tag, -1), blob);
            hb_blob_destroy(blob);
        }
    }
    hb_blob_t* file = hb_face_reference_blob(builder);
    unsigned size = 0;
    const char* data = hb_blob_get_data(file, &size);
    Bytes contents(data, data + size);
    hb_blob_destroy(file);
    hb_face_destroy(builder);
    return contents;
}

Result<SmoothFace::Ref> SmoothFace::fromBytes(Bytes contents, const QString& file)
{
    auto face = std::make_shared<const OutlineFace>(std::move(contents));
    if (!face->isUsable())
        return fail(codes::readFailed, file,
                    Tr::tr("It is no TTF or OTF font with outlines, which smooth text needs. "
                           "Choose another typeface."));
    return face;
}

} // namespace t5
