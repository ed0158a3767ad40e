#pragma once

#include "engine/design/assets/built_assets.h"
#include "engine/design/assets/image_store.h"
#include "engine/design/model/project.h"
#include "engine/files/disk_cache.h"
#include "engine/fonts/font_builder.h"
#include "engine/values/memo.h"

namespace t5 {

/// Builds a project's font, and remembers the slow part: drawing whole typefaces.
class FontMaker {
public:
    explicit FontMaker(DiskCache cache) : m_cache(std::move(cache)) {}

    /// Adds the contents, the glyph slots and the font's problems. A source that cannot be read is
    /// left out of the font.
    void addTo(BuiltAssets& built, const FontAsset& asset, const CharacterUse& characters,
               const ImageStore& images, const Progress& progress);

private:
    [[nodiscard]] Result<Typeface> typeface(const TypefaceAsset& asset, bool isForWide,
                                            const ImageStore& images);
    [[nodiscard]] Font drawn(const Font& base, const FontRecipe& recipe, const QString& key,
                             const Progress& progress);

    DiskCache m_cache;
    Memo<Result<Typeface>> m_typefaces{2};
    Memo<Font> m_drawn{4};
};

/// Saves the slot of each character in the project, so that it stays where it is from now on.
void pinGlyphSlots(Project& project, const ImageStore& images);

} // namespace t5
