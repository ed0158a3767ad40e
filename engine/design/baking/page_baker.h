#pragma once

#include "engine/design/assets/asset_catalog.h"
#include "engine/design/model/project.h"
#include "engine/diagnostics/diagnostic.h"

namespace t5 {

/// What baking a page depends on, beside the page.
struct BakingContext {
    const Project& project;
    /// With the typefaces.
    const AssetCatalog& catalog;
    /// As `liveCharactersOf()` gives them.
    QString liveCharacters;
    /// As the panel shows them. Null for one that is missing.
    std::function<QImage(const QString& name)> picture;
    std::function<QImage(const QString& name)> icon;
    /// An icon from its file, with its alpha and stretched to a size.
    std::function<QImage(const QString& name, Size size)> source;
};

/// In pixels or their like: some seconds' worth, and far more than fills a card.
inline constexpr std::int64_t mostBakingWork = 300'000'000;

struct BakedPage {
    struct Image {
        QString key;
        QImage pixels;
        /// The first that needs it.
        ElementId element{};
    };

    std::map<ArtKey, BakedArt> art;
    std::map<ArtKey, QList<GlyphSet>> glyphSets;
    /// No two are the same.
    std::vector<Image> images;
    std::vector<std::pair<ElementId, Diagnostic>> faults;
    /// It stops once this is past `mostBakingWork`.
    std::int64_t work = 0;
};

/// Bakes each piece of art and smooth text over the layers that are below it whenever it shows. Of
/// a layer that changes, the first look counts. The panel's own text and figures do not.
[[nodiscard]] BakedPage bakePage(const Page& page, const BakingContext& context);

} // namespace t5
