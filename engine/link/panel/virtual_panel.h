#pragma once

#include "engine/link/panel/endpoint.h"
#include "engine/link/panel/line_server.h"
#include "engine/link/panel/timed_panel.h"

#include <QElapsedTimer>
#include <QTimer>

namespace t5 {

/// Stands in for a panel: a host talks to it as to the display.
class VirtualPanel : public LineServer {
    Q_OBJECT

public:
    VirtualPanel(std::unique_ptr<Endpoint> endpoint, AnyDevice panel, const Realism& realism);

    [[nodiscard]] QString location() const override { return m_endpoint->location(); }
    void drain() override;

    /// As it is at this moment.
    [[nodiscard]] TimedPanel& timed();

    void restart();
    void operate(const Bytes& operation);
    /// What a device on the extension port sends.
    void receiveOnExtension(ByteView bytes);

    /// Another takes the place of the line, as when an adapter is plugged in again.
    void setEndpoint(std::unique_ptr<Endpoint> endpoint);

Q_SIGNALS:
    void sentOnExtension(const t5::Bytes& bytes);

private:
    void take(const Bytes& bytes);
    void catchUp();
    [[nodiscard]] Duration now() const { return Duration(m_clock.nsecsElapsed()); }

    std::unique_ptr<Endpoint> m_endpoint;
    TimedPanel m_timed;
    bool m_needsRightBaud;
    bool m_hasFlooded = false;
    QElapsedTimer m_clock;
    QTimer m_timer;
};

} // namespace t5
