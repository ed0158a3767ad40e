#include "engine/design/assets/font_maker.h"

#include "engine/design/assets/project_texts.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/fonts/stock_typefaces.h"
#include "engine/fonts/text_encoding.h"

namespace t5 {
namespace {

/// Raise it when glyphs come out differently, so that the disk cache is not believed.
constexpr int glyphRendererVersion = 2;

struct Base {
    Font font = *builtInFont();
    std::size_t length = Font::fileBytes;
};

Result<Base> baseOf(const FontAsset& asset, const ImageStore& images)
{
    if (asset.file.isEmpty())
        return Base();
    return images.get(asset.file).and_then([&](const ImageStore::File& source) {
        return Font::read(source->contents, images.pathOf(asset.file), *builtInFont())
            .map([&](Font font) {
                return Base{std::move(font), source->contents.size()};
            });
    });
}

SlotAssignment assign(const FontAsset& asset, const CharacterUse& characters, Font base)
{
    for (const GlyphEdit& edit : asset.glyphs) {
        if (edit.character.isEmpty())
            base.setGlyph(edit.id, edit.pixels);
    }
    return assignSlots(characters, asset.glyphSlots(), base,
                       [](char32_t character) { return stockTypefaces().isFullWidth(character); });
}

/// Nothing for an edit whose character has no such slot now, or whose place a character has taken.
std::optional<GlyphId> placeOf(const GlyphEdit& edit, const GlyphSlots& glyphSlots)
{
    if (edit.character.isEmpty())
        return characterAt(edit.id, glyphSlots) ? std::nullopt : std::optional(edit.id);
    const auto slot = glyphSlots.find(edit.character.toStdU32String().front());
    return slot == glyphSlots.end() ? std::nullopt : slot->placeIn(edit.id.table);
}

void reportSlots(const SlotAssignment& assignment, Problems& problems)
{
    constexpr qsizetype mostListed = 60;
    const auto report = [&](const QString& message) {
        problems.push_back({{codes::fontSlotsFull, {}, message}, {.part = CardPart::Font}});
    };
    if (!assignment.widened.isEmpty()) {
        report(
            fill(Tr::tr("The font's %1 half-width slots ran out, so these take two cells each: %2. "
                        "Use fewer different letters and assign the slots afresh, or use labels."),
                 narrowSlotCount, assignment.widened.left(mostListed)));
    }
    if (!assignment.homeless.isEmpty()) {
        report(fill(Tr::tr("The font's slots ran out, so these show as \"?\": %1. Use fewer "
                           "different characters, or use labels."),
                    assignment.homeless.left(mostListed)));
    }
}

QString keyOf(const FontAsset& asset, const ImageStore& images)
{
    const auto digestOf = [&](const QString& file) {
        return file.isEmpty() ? QString()
                              : images.get(file)
                                    .map([](const ImageStore::File& source) {
                                        return QString(source->digest.toHex());
                                    })
                                    .value_or(QString());
    };
    QString key = fill("font %1 %2 %3", glyphRendererVersion, digestOf(asset.file),
                       static_cast<int>(asset.digits));
    for (const TypefaceAsset* each : {&asset.typeface, &asset.wideTypeface})
        key += fill(" %1 %2 %3 %4 %5", digestOf(each->file), each->face, each->style.size,
                    each->style.baseline, each->style.threshold);
    return key;
}

} // namespace

void FontMaker::addTo(BuiltAssets& built, const FontAsset& asset, const CharacterUse& characters,
                      const ImageStore& images, const Progress& progress)
{
    const auto report = [&](const Diagnostic& fault) {
        built.problems.push_back({fault, {.part = CardPart::Font}});
    };
    const auto styled = [&](const TypefaceAsset& source,
                            bool isForWide) -> std::optional<StyledTypeface> {
        if (source.file.isEmpty())
            return std::nullopt;
        const auto opened = typeface(source, isForWide, images).or_else(report);
        return opened ? std::optional(StyledTypeface{*opened, source.style}) : std::nullopt;
    };
    const Base base = baseOf(asset, images).or_else(report).value_or(Base());
    const FontRecipe recipe{styled(asset.typeface, false), styled(asset.wideTypeface, true),
                            asset.digits};

    Font font = drawn(base.font, recipe, keyOf(asset, images), progress);
    built.font.assignment = assign(asset, characters, base.font);
    reportSlots(built.font.assignment, built.problems);
    built.catalog.glyphSlots = drawSlots(font, built.font.assignment.glyphSlots, recipe);
    if (const QString missing = encodePanelText(asset.characters, built.catalog.glyphSlots).missing;
        !missing.isEmpty() && built.font.assignment.homeless.isEmpty())
        report({codes::missingGlyph,
                {},
                fill(Tr::tr("No typeface has \"%1\", so it is not included. Choose a typeface that "
                            "has it."),
                     missing)});
    built.font.unedited = std::make_shared<const Font>(font);

    for (const GlyphEdit& edit : asset.glyphs) {
        const TableShape shape = shapeOf(edit.id.table);
        if (edit.pixels.size() != shape.cell || edit.id.index >= shape.count) {
            report({codes::fontInvalid,
                    {},
                    fill(Tr::tr("The edited glyph %1 of %2 is not one of its %3 glyphs of %4 "
                                "pixels. Correct or remove it in the project file."),
                         edit.id.index, keyOf(edit.id.table), shape.count, shape.cell)});
        } else if (const auto place = placeOf(edit, built.catalog.glyphSlots);
                   place && hasTable(asset.digits, place->table)) {
            font.setGlyph(*place, edit.pixels);
        }
    }

    // A file without the GB2312 block leaves the panel its own, for as long as that is enough.
    const auto wideBlock = [](const Font& of) {
        return ByteView(of.bytes()).subspan(Font::wideOffset);
    };
    const bool isShortEnough = std::ranges::equal(wideBlock(font), wideBlock(base.font));
    built.font.contents = font.bytes();
    built.font.contents.resize(isShortEnough ? base.length : font.bytes().size());

    built.catalog.font = std::make_shared<const Font>(std::move(font));
}

Result<Typeface> FontMaker::typeface(const TypefaceAsset& asset, bool isForWide,
                                     const ImageStore& images)
{
    const QString& file = asset.file;
    const QString path = images.pathOf(file);
    return images.get(file)
        .and_then([&](const ImageStore::File& source) {
            return m_typefaces.get(path + source->digest.toHex() + asset.face, [&] {
                return Typeface::fromBytes(source->contents, path, asset.face);
            });
        })
        .and_then([&](const Typeface& opened) {
            return checkCoverage(opened, isForWide, path).map([&] { return opened; });
        });
}

Font FontMaker::drawn(const Font& base, const FontRecipe& recipe, const QString& key,
                      const Progress& progress)
{
    const bool isSlow = recipe.narrow || recipe.wide;
    Font font = m_drawn.get(key, [&] {
        if (const auto cached = isSlow ? m_cache.find(key) : std::nullopt)
            return Font::read(*cached, {}, base).value_or(base);
        Font result = drawFont(base, recipe, progress);
        if (isSlow && !progress.isCancelled())
            m_cache.store(key, result.bytes());
        return result;
    });
    if (progress.isCancelled())
        m_drawn.forget(key);
    return font;
}

void pinGlyphSlots(Project& project, const ImageStore& images)
{
    if (project.panel.font == FontSource::Project)
        project.font.setGlyphSlots(assign(project.font, charactersOf(project),
                                          baseOf(project.font, images).value_or(Base()).font)
                                       .glyphSlots);
}

} // namespace t5
