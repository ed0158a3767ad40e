#pragma once

#include "engine/design/assets/built_assets.h"
#include "engine/design/assets/image_store.h"
#include "engine/design/model/font_asset.h"

#include <QFont>

namespace t5 {

/// Gives glyphs these pixels. One that then looks as it does without any edit loses its edit.
/// `built` are the assets that the user saw.
void editGlyphs(FontAsset& font, const BuiltAssets& built, const std::map<GlyphId, Bitmap>& glyphs);

/// The glyphs of these PNG sheets that differ from the built font. The file names tell the tables.
[[nodiscard]] Result<std::map<GlyphId, Bitmap>>
changesInSheets(const QStringList& paths, const BuiltAssets& built, BigDigits digits);

/// Copies an installed font into the project, and returns its file there.
[[nodiscard]] Result<QString> carryFont(const QFont& font, ImageStore& images);

} // namespace t5
