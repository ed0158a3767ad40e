#include "engine/design/edit/font_edits.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/fonts/font_sheets.h"
#include "engine/fonts/smooth_face.h"
#include "engine/images/source_image.h"

#include <QFileInfo>
#include <QFontInfo>

#include <set>

namespace t5 {

void editGlyphs(FontAsset& font, const BuiltAssets& built, const std::map<GlyphId, Bitmap>& glyphs)
{
    // What an edit belongs to: a character in a slot, or else a place.
    const auto subjectOf = [](const GlyphEdit& edit) {
        return std::tuple(edit.id.table, edit.character,
                          edit.character.isEmpty() ? edit.id.index : 0);
    };
    std::set<decltype(subjectOf({}))> replaced;
    QList<GlyphEdit> added;
    for (const auto& [id, pixels] : glyphs) {
        const auto character = characterAt(id, built.catalog.glyphSlots);
        const GlyphEdit edit{id, character ? QString::fromUcs4(&*character, 1) : QString(), pixels};
        replaced.insert(subjectOf(edit));
        if (id != Font::underQrTables && pixels != built.font.unedited->glyph(id))
            added << edit;
    }
    font.glyphs.removeIf([&](const GlyphEdit& edit) { return replaced.contains(subjectOf(edit)); });
    font.glyphs << added;
    std::ranges::stable_sort(font.glyphs, {}, &GlyphEdit::id);
}

Result<std::map<GlyphId, Bitmap>> changesInSheets(const QStringList& paths,
                                                  const BuiltAssets& built, BigDigits digits)
{
    std::map<GlyphId, Bitmap> changes;
    for (const QString& path : paths) {
        const auto table = tableOfSheet(QFileInfo(path).fileName());
        if (!table)
            return fail(codes::fontInvalid, path,
                        Tr::tr("Its name does not say which size it is for. Name it as an exported "
                               "sheet is named, such as 8x16.png or gb2312.png."));
        if (!hasTable(digits, *table))
            return fail(
                codes::fontInvalid, path,
                Tr::tr("The font does not have these big digits. Choose their size first."));
        const auto glyphs = readFile(path, maxSourceFileBytes).and_then([&](const Bytes& image) {
            return readSheet(image, *table, path);
        });
        if (!glyphs)
            return Failure(glyphs.error());
        for (int index = 0; const Bitmap& glyph : *glyphs) {
            if (const GlyphId id{*table, index++}; glyph != built.catalog.font->glyph(id))
                changes[id] = glyph;
        }
    }
    return changes;
}

Result<QString> carryFont(const QFont& font, ImageStore& images)
{
    const QFontInfo found(font);
    const QString name = found.family() + ' ' + found.styleName();
    Bytes file = SmoothFace::fileOf(font);
    return SmoothFace::fromBytes(file, name).map([&](const SmoothFace::Ref&) {
        return images.add(name.trimmed() + (startsWith(file, toBytes("OTTO")) ? ".otf" : ".ttf"),
                          std::move(file), "fonts");
    });
}

} // namespace t5
