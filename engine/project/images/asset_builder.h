#pragma once

#include "engine/assets/dwin_set.h"
#include "engine/project/images/asset_catalog.h"
#include "engine/project/images/image_encoder.h"
#include "engine/project/problem.h"

namespace t5 {

/// What a project puts on the SD card. Whatever cannot be built is left out, with a problem.
struct BuiltAssets {
    DwinSet set;
    AssetCatalog catalog;
    Problems problems;
};

/// Builds a project's DWIN_SET. Keep one while a project is edited: it redoes only what changed.
class AssetBuilder {
public:
    /// The same object as last time, if nothing that goes into it has changed.
    [[nodiscard]] std::shared_ptr<const BuiltAssets> build(const Project& project,
                                                           const ImageStore& images);

    [[nodiscard]] int encodeCount() const { return m_encoder.encodeCount(); }

private:
    struct Inputs {
        PanelSettings panel;
        QList<NamedColor> colors;
        QList<PictureAsset> pictures;
        QList<LibraryAsset> libraries;
        QList<BakedText> texts;
        QList<QByteArray> digests;

        bool operator==(const Inputs&) const = default;
    };

    ImageEncoder m_encoder;
    Inputs m_inputs;
    std::shared_ptr<const BuiltAssets> m_built;
};

} // namespace t5
