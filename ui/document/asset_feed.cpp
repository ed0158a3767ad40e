#include "ui/document/asset_feed.h"

namespace t5::ui {

AssetFeed::AssetFeed()
{
    m_pool.setMaxThreadCount(1);
    m_pool.setExpiryTimeout(-1);
    forget();
}

AssetFeed::~AssetFeed()
{
    forget();
    m_pool.waitForDone();
}

void AssetFeed::forget()
{
    if (const auto job = std::exchange(m_job, nullptr))
        job->progress.cancel();
    m_wanted.reset();
    m_assets = std::make_shared<const BuiltAssets>();
}

void AssetFeed::follow(const Project& project, const ImageStore& images)
{
    AssetInputs inputs = AssetInputs::of(project, images);
    if (m_wanted == inputs)
        return;
    // Only a new image is worth waiting for a bake, since its element has no size without it.
    const bool waits =
        waitsForBaking || !inputs.hasArt || (m_wanted && m_wanted->digests != inputs.digests);
    m_wanted = std::move(inputs);
    const auto job = std::make_shared<Job>();
    const auto overtaken = std::exchange(m_job, job);
    if (overtaken)
        overtaken->progress.cancel();
    m_pool.start([this, job, project, images] {
        job->result = m_builder.build(project, images, job->progress);
        m_encodeCount = m_builder.encodeCount();
        job->done.release();
        QMetaObject::invokeMethod(
            this,
            [this, job] {
                if (job == m_job)
                    wait({});
            },
            Qt::QueuedConnection);
    });
    // Waiting behind a build that is known to be slow would only make the window stutter.
    if (!overtaken && waits)
        take(patience);
}

bool AssetFeed::take(std::chrono::milliseconds longest)
{
    if (!m_job->done.tryAcquire(1, static_cast<int>(longest.count())))
        return false;
    m_assets = std::exchange(m_job, nullptr)->result;
    return true;
}

bool AssetFeed::wait(std::chrono::milliseconds longest)
{
    if (isBusy() && take(longest))
        Q_EMIT caughtUp();
    return !isBusy();
}

} // namespace t5::ui
