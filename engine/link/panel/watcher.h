#pragma once

#include "engine/link/panel/endpoint.h"
#include "engine/link/panel/line_server.h"

namespace t5 {

/// Sits between a host and a real panel and passes every byte on unchanged, or only listens.
class Watcher : public LineServer {
    Q_OBJECT

public:
    /// Without `panelPort`, nothing is ever written. It has the host's baud rate.
    [[nodiscard]] static Result<std::unique_ptr<Watcher>> open(const EndpointAddress& host,
                                                               const QString& panelPort);

    [[nodiscard]] QString location() const override { return m_host->location(); }
    void drain() override;

private:
    void join(Endpoint* from, Endpoint* to, Flow flow);

    std::unique_ptr<Endpoint> m_host;
    std::unique_ptr<Endpoint> m_panel;
};

} // namespace t5
