#pragma once

#include "engine/design/assets/built_assets.h"
#include "engine/design/assets/font_maker.h"
#include "engine/design/model/project.h"
#include "engine/t5uic1/compile/art_builder.h"
#include "engine/t5uic1/compile/image_encoder.h"

namespace t5 {

/// Everything that a project's DWIN_SET depends on.
struct AssetInputs {
    /// The project. Unless it has art, without its screens, variables and texts.
    Project assets;
    QList<BakedText> labels;
    bool hasArt = false;
    CharacterUse characters;
    QList<QByteArray> digests;

    [[nodiscard]] static AssetInputs of(const Project& project, const ImageStore& images);

    bool operator==(const AssetInputs&) const = default;
};

/// Builds a project's DWIN_SET. Keep one while a project is edited: it redoes only what changed.
/// It may be used from any thread, one at a time.
class AssetBuilder {
public:
    explicit AssetBuilder(const DiskCache& cache = {}) : m_encoder(cache), m_fontMaker(cache) {}

    /// The same object as last time, if nothing that goes into it has changed. Null if cancelled.
    [[nodiscard]] std::shared_ptr<const BuiltAssets>
    build(const Project& project, const ImageStore& images,
          Progress& progress = Progress::unwatched());

    [[nodiscard]] int encodeCount() const { return m_encoder.encodeCount(); }

private:
    ImageEncoder m_encoder;
    FontMaker m_fontMaker;
    ArtBuilder m_artBuilder;
    AssetInputs m_inputs;
    std::shared_ptr<const BuiltAssets> m_built;
};

} // namespace t5
