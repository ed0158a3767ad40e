#pragma once

#include "engine/design/assets/built_assets.h"
#include "engine/design/file/project_file.h"
#include "engine/t5uic1/import/capture/mark.h"

namespace t5 {

/// Finds the project's images that have the same bytes as captured ones, and adds those it lacks.
class ImageMatcher {
public:
    /// `built` is of the project as it is now.
    ImageMatcher(LoadedProject& into, const BuiltAssets& built);

    /// Each gives the name in the project.
    [[nodiscard]] QString picture(const CapturedImage& image);
    [[nodiscard]] QString icon(const CapturedImage& image);

private:
    [[nodiscard]] QString addIcon(const CapturedImage& image);

    LoadedProject& m_into;
    const AssetCatalog& m_catalog;
    std::vector<std::pair<Bytes, QString>> m_pictures;
    /// Libraries often have the same icon more than once.
    std::multimap<Bytes, QString> m_icons;
};

} // namespace t5
