#include "engine/link/panel/watcher.h"

namespace t5 {

Result<std::unique_ptr<Watcher>> Watcher::open(const EndpointAddress& host,
                                               const QString& panelPort)
{
    // The panel first, so that a host never finds a line that leads nowhere.
    auto panel = panelPort.isEmpty() ? Result<std::unique_ptr<Endpoint>>()
                                     : openSerialEndpoint(panelPort, host.baud);
    if (!panel)
        return Failure(panel.error());
    return Endpoint::open(host).map([&](std::unique_ptr<Endpoint> opened) {
        auto watcher = std::make_unique<Watcher>();
        watcher->m_host = std::move(opened);
        watcher->m_panel = std::move(*panel);
        watcher->join(watcher->m_host.get(), watcher->m_panel.get(), Flow::ToPanel);
        if (watcher->m_panel)
            watcher->join(watcher->m_panel.get(), watcher->m_host.get(), Flow::FromPanel);
        return watcher;
    });
}

void Watcher::join(Endpoint* from, Endpoint* to, Flow flow)
{
    connect(from, &Endpoint::broke, this, &LineServer::noticed);
    connect(from, &Endpoint::received, this, [this, to, flow](const Bytes& bytes) {
        if (to != nullptr)
            to->write(bytes);
        if (flow == Flow::ToPanel)
            Q_EMIT hostSent(bytes);
        Q_EMIT traffic(flow, bytes);
    });
}

void Watcher::drain()
{
    m_host->drain();
}

} // namespace t5
