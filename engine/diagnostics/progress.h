#pragma once

#include "engine/diagnostics/result.h"

#include <atomic>
#include <cstdint>

namespace t5 {

/// How far a long job is, and whether it should stop. The job and whoever waits for it may be on
/// different threads.
class Progress {
public:
    /// For the job. False once it should stop.
    bool reach(std::int64_t done, std::int64_t total)
    {
        m_percent = total > 0 ? static_cast<int>(100 * done / total) : 0;
        return !m_cancelled;
    }

    void cancel() { m_cancelled = true; }
    [[nodiscard]] bool isCancelled() const { return m_cancelled; }
    [[nodiscard]] int percent() const { return m_percent; }

    /// For a caller that neither watches nor cancels.
    [[nodiscard]] static Progress& unwatched();

private:
    std::atomic<int> m_percent = 0;
    std::atomic<bool> m_cancelled = false;
};

/// What a job that was told to stop returns.
[[nodiscard]] Failure cancelled(const QString& file);

} // namespace t5
