#pragma once

#include "engine/diagnostics/progress.h"

#include <QObject>

#include <chrono>
#include <functional>
#include <future>
#include <memory>

class QWidget;

namespace t5::ui {

/// Waits until `isDone`, which itself waits for as long as it is told. If that takes more than a
/// moment, a dialog shows the progress and offers to cancel, and the window stays alive behind it.
void waitWithProgress(QWidget* parent, const QString& title, Progress& progress,
                      const std::function<bool(std::chrono::milliseconds)>& isDone);

/// Runs `job(Progress&)` on another thread, as above, and returns its result. The job must work on
/// copies of whatever the window can change.
template <class Job>
[[nodiscard]] auto runWithProgress(QWidget* parent, const QString& title, Job job)
{
    Progress progress;
    auto result = std::async(std::launch::async, std::move(job), std::ref(progress));
    waitWithProgress(parent, title, progress, [&](std::chrono::milliseconds patience) {
        return result.wait_for(patience) == std::future_status::ready;
    });
    return result.get();
}

/// Runs work for a view on another thread. Only the result that was asked for last is delivered.
class LatestJob : public QObject {
public:
    /// The work returns what is then to be done on this thread.
    using Work = std::function<std::function<void()>()>;

    ~LatestJob() override;
    void start(Work work);

private:
    void startNext();

    Work m_next;
    std::future<void> m_running;
};

} // namespace t5::ui
