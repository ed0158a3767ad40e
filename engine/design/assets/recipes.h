#pragma once

#include "engine/design/assets/built_assets.h"
#include "engine/design/assets/image_store.h"
#include "engine/images/icon_conversion.h"
#include "engine/images/picture_conversion.h"
#include "engine/values/memo.h"

namespace t5 {

// How a project's files become pixels, for any family.

[[nodiscard]] PictureRecipe recipeFor(const PictureAsset& picture, const PanelSettings& panel);
[[nodiscard]] IconRecipe recipeFor(const IconAsset& icon, const LibraryAsset& library,
                                   const Project& project);

/// Puts the project's font files into the catalogue, or else adds a problem.
void loadTypefaces(BuiltAssets& built, const Project& project, const ImageStore& images,
                   Memo<Result<SmoothFace::Ref>>& known);

/// For `BakingContext::source`. It remembers what it has decoded.
[[nodiscard]] std::function<QImage(const QString&, Size)> stretchedIcons(const Project& project,
                                                                         const ImageStore& images);

} // namespace t5
