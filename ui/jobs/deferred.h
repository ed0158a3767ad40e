#pragma once

#include <QTimer>

#include <functional>

namespace t5::ui {

/// Runs a job from the event loop, once, however often it was asked for meanwhile.
///
/// Views refresh through this, so that a view is never rebuilt from within its own signal.
class Deferred {
public:
    explicit Deferred(std::function<void()> job, std::chrono::milliseconds delay = {})
    {
        m_timer.setSingleShot(true);
        m_timer.setInterval(delay);
        QObject::connect(&m_timer, &QTimer::timeout, std::move(job));
    }

    /// The delay counts from the first request, so that a stream of them cannot put it off for
    /// ever.
    void request()
    {
        if (!m_timer.isActive())
            m_timer.start();
    }

    [[nodiscard]] bool isPending() const { return m_timer.isActive(); }
    void cancel() { m_timer.stop(); }

    template <class Sender, class... Signals>
    void follow(const Sender* sender, Signals... each)
    {
        (QObject::connect(sender, each, &m_timer, [this] { request(); }), ...);
    }

private:
    QTimer m_timer;
};

} // namespace t5::ui
