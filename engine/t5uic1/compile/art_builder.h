#pragma once

#include "engine/design/assets/built_assets.h"
#include "engine/design/baking/page_baker.h"
#include "engine/t5uic1/compile/image_encoder.h"
#include "engine/t5uic1/compile/sheet.h"

namespace t5 {

using BakedIcons = std::vector<BakedIcon>;

/// Bakes a project's art and smooth text. It remembers each page, and redoes only those that
/// changed.
class ArtBuilder {
public:
    /// Fills in the catalogue, the costs and the problems, and returns the icons for the card.
    /// Those that only a component's own page shows are sent instead. `digests` are those of the
    /// files.
    [[nodiscard]] BakedIcons addTo(BuiltAssets& built, const Project& project,
                                   const ImageStore& images, const QList<QByteArray>& digests,
                                   ImageEncoder& encoder, const Progress& progress);

private:
    /// What the pages were baked with: the project without its screens, its files and its
    /// characters.
    std::tuple<Project, QList<QByteArray>, QString> m_context;
    std::vector<std::pair<Page, BakedPage>> m_pages;
    Memo<Result<SmoothFace::Ref>> m_typefaces{16};
};

} // namespace t5
