#include "tests/support/served_panel.h"

#include <QCoreApplication>
#include <QDeadlineTimer>

namespace t5::test {

ServedPanel::ServedPanel(const AnyDevice& device, const Realism& realism)
    : m_thread(ServerThread::start([&]() -> Result<std::unique_ptr<LineServer>> {
                   auto panel = std::make_unique<VirtualPanel>(openPseudoTerminal(port()).value(),
                                                               device, realism);
                   QObject::connect(panel.get(), &LineServer::traffic,
                                    [this, served = panel.get()](Flow flow, const Bytes& bytes) {
                                        append(m_received,
                                               flow == Flow::ToPanel ? bytes : ByteView());
                                        if (flow == Flow::ToPanel && m_hook)
                                            m_hook(*served, bytes);
                                    });
                   return panel;
               }).value())
{
}

void ServedPanel::with(const std::function<void(VirtualPanel&)>& job)
{
    m_thread->with([&](LineServer& server) { job(static_cast<VirtualPanel&>(server)); });
}

AnyDevice ServedPanel::device()
{
    AnyDevice copy = Panel();
    with([&](VirtualPanel& served) { copy = served.timed().panel(); });
    return copy;
}

Bytes ServedPanel::takeReceived()
{
    Bytes received;
    with([&](VirtualPanel&) { received = std::exchange(m_received, {}); });
    return received;
}

void ServedPanel::unplug()
{
    with([this](VirtualPanel& served) {
        served.setEndpoint(openPseudoTerminal(m_folder.path("elsewhere")).value());
    });
}

void ServedPanel::plugIn()
{
    with([this](VirtualPanel& served) { served.setEndpoint(openPseudoTerminal(port()).value()); });
}

void ServedPanel::onReceived(std::function<void(VirtualPanel&, const Bytes&)> hook)
{
    with([&](VirtualPanel&) { m_hook = std::move(hook); });
}

bool eventually(const std::function<bool()>& holds)
{
    for (const QDeadlineTimer limit(60'000); !holds(); QThread::msleep(3)) {
        QCoreApplication::processEvents();
        if (limit.hasExpired())
            return false;
    }
    return true;
}

} // namespace t5::test
