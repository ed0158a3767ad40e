#pragma once

#include "engine/t5l/compile/host.h"
#include "engine/t5l/host/link.h"

#include <QThread>

#include <condition_variable>
#include <mutex>

namespace t5::t5l {

/// Keeps a panel on a design's page and values, from a thread of its own. It finds the panel again
/// when that has been away or has restarted.
class Mirror {
public:
    struct Target {
        /// It has a card.
        std::shared_ptr<const Build> build;
        PlayPosition position;
    };

    /// These are called on its thread.
    struct Listener {
        std::function<void(const PortSettings&)> connected;
        /// It goes on looking, unless it has never been connected.
        std::function<void(const Diagnostic&)> lost;
        /// The design's files that the panel's flash does not have.
        std::function<void(const QStringList&)> lacking;
    };

    Mirror(const PortSettings& settings, Listener listener);
    ~Mirror();
    Q_DISABLE_COPY_MOVE(Mirror)

    /// Replaces one that has not been sent yet.
    void show(Target target);
    /// Writes everything once more.
    void redraw();

private:
    static constexpr int tokenValue = 0x7435;

    /// What the panel is known to have.
    struct Known {
        Writes written;
        int page = noPage;
        std::optional<Vp> token;
        CardRef card;
        std::vector<SetFile> files;
    };

    void run(PortSettings settings);
    [[nodiscard]] Result<> serve(Link& link);
    [[nodiscard]] static Result<> update(Link& link, const Target& target, Known& known);
    [[nodiscard]] Result<> compareFiles(Link& link, const CardRef& card, Known& known) const;
    /// Until there is news, or for a heartbeat. Returns the target, and whether to redraw.
    [[nodiscard]] std::pair<std::optional<Target>, bool> await();

    Listener m_listener;
    std::mutex m_mutex;
    std::condition_variable m_news;
    std::optional<Target> m_target;
    bool m_hasNews = false;
    bool m_redraws = false;
    Progress m_stop;
    std::unique_ptr<QThread> m_thread;
};

} // namespace t5::t5l
