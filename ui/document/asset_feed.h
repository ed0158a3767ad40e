#pragma once

#include "engine/families/designs.h"
#include "engine/t5uic1/compile/asset_builder.h"

#include <QObject>
#include <QSemaphore>
#include <QThreadPool>

namespace t5::ui {

/// Keeps a project's assets built, on a thread of its own.
///
/// A build that is over in a moment is waited for, so most edits have their assets at once. During
/// a longer one the old assets stay in use, and a newer request stops it.
class AssetFeed : public QObject {
    Q_OBJECT

public:
    AssetFeed();
    ~AssetFeed() override;
    Q_DISABLE_COPY_MOVE(AssetFeed)

    /// How long a moment is, for every feed.
    static inline std::chrono::milliseconds patience{150};
    /// Whether that goes for art too, as tests need it to.
    static inline bool waitsForBaking = false;

    /// Never null.
    [[nodiscard]] const std::shared_ptr<const BuiltAssets>& assets() const { return m_assets; }

    void follow(const Project& project, const ImageStore& images);
    /// Drops the assets, which are those of another project.
    void forget();

    [[nodiscard]] bool isBusy() const { return m_job != nullptr; }
    [[nodiscard]] int percent() const { return m_job ? m_job->progress.percent() : 100; }
    /// Whether the assets are up to date by then.
    bool wait(std::chrono::milliseconds longest);

    [[nodiscard]] int encodeCount() const { return m_encodeCount; }

Q_SIGNALS:
    /// After a build that `follow()` did not wait for.
    void caughtUp();

private:
    struct Job {
        Progress progress;
        QSemaphore done;
        std::shared_ptr<const BuiltAssets> result;
    };

    bool take(std::chrono::milliseconds longest);

    /// Only the pool's one thread builds with it.
    DesignBuilder m_builder{DiskCache::standard()};
    QThreadPool m_pool;
    std::optional<AssetInputs> m_wanted;
    std::shared_ptr<Job> m_job;
    std::atomic<int> m_encodeCount = 0;
    std::shared_ptr<const BuiltAssets> m_assets;
};

} // namespace t5::ui
