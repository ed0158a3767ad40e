#pragma once

#include "engine/t5uic1/host/mirror_driver.h"

#include <QThread>

#include <mutex>

namespace t5 {

/// A connection to a panel, on a thread of its own: it finds the panel, mirrors a target to it,
/// runs jobs, and finds the panel again when it has been away. No call waits for the port.
class Session : public QObject {
    Q_OBJECT

public:
    /// Runs on the session's thread, between updates. The port may have broken.
    using Job = std::function<void(PanelPort&)>;

    /// The settings are tried first.
    explicit Session(PortSettings settings, QObject* parent = nullptr);
    ~Session() override;
    Q_DISABLE_COPY_MOVE(Session)

    /// Once its signals are connected.
    void start();

    /// Nothing stops the mirror.
    void show(std::optional<MirrorTarget> target);
    void redraw();
    void setTiming(const MirrorDriver::Timing& timing);

    /// What the panel's banks hold. Until it is told, it goes by the panel's record of uploads.
    void setBanks(Bytes pictureMemory);

    /// Jobs wait for the first connection, and go with the session if there is none.
    void post(Job job);

Q_SIGNALS:
    void connected(const t5::PortSettings& settings);
    /// No panel was found to begin with, and the session is over.
    void failed(const t5::Diagnostic& reason);
    /// It keeps looking for the panel.
    void lost(const t5::Diagnostic& reason);
    void noticed(const t5::Diagnostic& news);
    /// See `Mirror::lacking()`.
    void lackingChanged(const QStringList& images);
    /// Without the heartbeat.
    void traffic(t5::Flow flow, const t5::Bytes& bytes);

private:
    /// What the other thread has asked for since it was last looked at.
    struct Requests {
        std::optional<std::optional<MirrorTarget>> target;
        std::optional<Bytes> banks;
        std::optional<MirrorDriver::Timing> timing;
        bool redraws = false;
        std::vector<Job> jobs;
    };

    void run(PortSettings settings);
    void serve(PanelPort& port);
    void apply(Requests requests, MirrorDriver& driver, PanelPort& port);
    [[nodiscard]] Requests takeRequests();

    std::mutex m_mutex;
    Requests m_requests;
    Progress m_stop;
    std::unique_ptr<QThread> m_thread;

    // The session's thread keeps these from one connection to the next.
    std::optional<MirrorTarget> m_target;
    std::optional<Bytes> m_banks;
    MirrorDriver::Timing m_timing;
};

} // namespace t5
