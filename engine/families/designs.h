#pragma once

#include "engine/design/primitives/player.h"
#include "engine/families/families.h"
#include "engine/t5l/compile/set_builder.h"
#include "engine/t5uic1/compile/preview.h"

namespace t5 {

// What is done with a design, whichever family it is for.

[[nodiscard]] const Family& familyOf(const Project& project);

/// Keep one while a project is edited: it redoes only what changed.
class DesignBuilder {
public:
    explicit DesignBuilder(const DiskCache& cache = {}) : m_t5uic1(cache), m_t5l(cache) {}

    /// Null if cancelled.
    [[nodiscard]] std::shared_ptr<const BuiltAssets>
    build(const Project& project, const ImageStore& images,
          Progress& progress = Progress::unwatched());
    [[nodiscard]] int encodeCount() const { return m_t5uic1.encodeCount() + m_t5l.encodeCount(); }

private:
    AssetBuilder m_t5uic1;
    t5l::SetBuilder m_t5l;
};

/// Everything that is wrong with it, errors first. An error blocks export.
[[nodiscard]] Problems checkDesign(const Project& project, const BuiltAssets& assets,
                                   const QString& file);

/// Pictures of pages, for thumbnails.
class PageCamera {
public:
    struct Shot {
        Surface screen;
        /// Nothing for a T5L, which has its pages already.
        std::optional<DrawingCost> cost;
    };

    PageCamera(const Project& project, const BuiltAssets& assets)
        : m_project(project), m_assets(assets)
    {
    }

    [[nodiscard]] Shot take(const Page& page, const ScreenState& state);

private:
    const Project& m_project;
    const BuiltAssets& m_assets;
    std::optional<Preview> m_preview;
};

} // namespace t5
