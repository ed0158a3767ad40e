#pragma once

#include "engine/t5uic1/host/mirror.h"
#include "engine/t5uic1/host/panel_port.h"

namespace t5 {

/// Keeps a connected panel showing the newest target, a short step at a time, and watches over it.
///
/// The heartbeat reads a token from SRAM, which a restart clears. A byte that is lost from a
/// drawing command leaves no trace, so the screen is drawn once more when the edits have stopped.
class MirrorDriver {
public:
    struct Timing {
        Duration heartbeat = std::chrono::milliseconds(700);
        /// Nothing for no such redraw.
        std::optional<Duration> safetyRedraw = std::chrono::seconds(5);
    };

    /// For one connection.
    MirrorDriver(PanelPort& port, std::function<void(const Diagnostic&)> notify);

    Timing timing;

    [[nodiscard]] Mirror& mirror() { return m_mirror; }

    /// Replaces one that has not been sent yet. Without one, there is only the heartbeat.
    void setTarget(std::optional<MirrorTarget> target);
    void redraw();
    /// Something else has used the panel. What it drew stays until the next target.
    void yield();

    /// Does what is due, if anything. False if the panel is gone.
    [[nodiscard]] bool step();

private:
    void sendUpdate();
    [[nodiscard]] bool plantToken();
    [[nodiscard]] bool beat();
    [[nodiscard]] bool startOver(DiagnosticCode code, const QString& reason);
    [[nodiscard]] bool startOverAfterLoss();

    enum class Token : std::uint8_t { Absent, Planted, Unsupported };

    PanelPort& m_port;
    std::function<void(const Diagnostic&)> m_notify;
    Mirror m_mirror;
    std::optional<MirrorTarget> m_target;
    bool m_isStale = false;
    bool m_isUnconfirmed = false;
    Token m_token = Token::Absent;
    PanelPort::Clock::time_point m_lastUpdate;
    PanelPort::Clock::time_point m_lastBeat = PanelPort::Clock::now();
};

} // namespace t5
