#pragma once

#include "engine/design/assets/font_maker.h"
#include "engine/design/baking/page_baker.h"
#include "engine/diagnostics/progress.h"
#include "engine/t5l/compile/linker.h"

#include <mutex>

namespace t5::t5l {

/// Builds a design's DWIN_SET. Keep one while a project is edited: it redoes only the pages that
/// changed. It may be used from any thread, one at a time.
class SetBuilder {
public:
    explicit SetBuilder(const DiskCache& cache = {}) : m_fontMaker(cache) {}

    /// Its `own` is a `Build`. Null if cancelled.
    [[nodiscard]] std::shared_ptr<const BuiltAssets>
    build(Project project, const ImageStore& images, Progress& progress = Progress::unwatched());

    /// All that `sketch()` needs, without a set.
    [[nodiscard]] static BuiltAssets pixelsOnly(const Project& project, const ImageStore& images);

    [[nodiscard]] int encodeCount() const { return m_encodeCount; }

private:
    /// A screen or a component.
    struct Baked {
        Page page;
        BakedPage art;
        QHash<QString, Pixels::Image> pixels = {};
        /// By the part of the long list.
        std::map<int, Leaves> leaves = {};
    };
    using BakedRef = std::shared_ptr<Baked>;
    /// A screen with its part, and then the same for the one below a pop-up.
    using PlanKey = std::tuple<BakedRef, int, BakedRef, int>;

    /// Says whether they could be read.
    bool loadCardFiles(Build& build, BuiltAssets& built, const ImageStore& images);
    void loadImages(Build& build, BuiltAssets& built, const ImageStore& images);
    void bake(Build& build, BuiltAssets& built, const ImageStore& images, const Progress& progress);
    [[nodiscard]] const Leaves& leavesOf(qsizetype screen, int part, const Build& build,
                                         const AssetCatalog& catalog);
    void plan(Build& build, BuiltAssets& built, Progress& progress);
    [[nodiscard]] PackedIcon encode(const Surface& image);

    FontMaker m_fontMaker;
    Memo<Result<SmoothFace::Ref>> m_typefaces{16};
    Memo<Result<Pixels::Image>> m_images{1024};
    std::mutex m_jpegLock;
    Memo<PackedIcon> m_jpegs{4096};
    Memo<Result<CardRef>> m_keptCards{1};
    Memo<EncodedKeypad> m_keypads{4};
    int m_encodeCount = 0;

    /// What all pages depend on: the project without its screens, its files and its characters.
    std::tuple<Project, QList<QByteArray>, QString> m_context;
    /// As `Project::allPages()` lists them.
    std::vector<BakedRef> m_baked;
    std::set<QString> m_touched;
    std::map<PlanKey, std::shared_ptr<const PagePlan>> m_plans;
};

/// The screen at once, without the set, for while that is being built. It has no JPEG's noise.
[[nodiscard]] Surface sketch(const Page& page, const Scene& scene, const Pixels& pixels);

} // namespace t5::t5l
