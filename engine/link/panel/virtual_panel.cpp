#include "engine/link/panel/virtual_panel.h"

#include "engine/diagnostics/tr.h"

namespace t5 {

VirtualPanel::VirtualPanel(std::unique_ptr<Endpoint> endpoint, AnyDevice panel,
                           const Realism& realism)
    : m_timed(std::move(panel), realism), m_needsRightBaud(realism.takesTime)
{
    m_clock.start();
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &VirtualPanel::catchUp);
    setEndpoint(std::move(endpoint));
    // A program does not wait for the host.
    m_timer.start(0);
}

void VirtualPanel::setEndpoint(std::unique_ptr<Endpoint> endpoint)
{
    m_endpoint = std::move(endpoint);
    connect(m_endpoint.get(), &Endpoint::received, this, &VirtualPanel::take);
    connect(m_endpoint.get(), &Endpoint::broke, this, &LineServer::noticed);
}

void VirtualPanel::take(const Bytes& bytes)
{
    Q_EMIT hostSent(bytes);
    // At another rate a real panel makes nothing of them.
    const auto baud = m_needsRightBaud ? m_endpoint->clientBaud() : std::nullopt;
    if (!baud || std::abs(*baud - m_timed.baud()) * 25 < m_timed.baud())
        m_timed.receive(bytes, now());
    catchUp();
}

void VirtualPanel::catchUp()
{
    const Bytes replies = m_timed.advanceTo(now());
    if (const Bytes consumed = m_timed.takeConsumed(); !consumed.empty())
        Q_EMIT traffic(Flow::ToPanel, consumed);
    if (const Bytes passedOn = m_timed.panel().takeExtensionOutput(); !passedOn.empty())
        Q_EMIT sentOnExtension(passedOn);
    if (!replies.empty()) {
        m_endpoint->write(replies);
        Q_EMIT traffic(Flow::FromPanel, replies);
    }
    if (m_timed.overflowCount() > 0 && !std::exchange(m_hasFlooded, true)) {
        Q_EMIT noticed(
            {codes::panelFlooded, location(),
             fill(Tr::tr("The host sent more than %1 bytes while the panel was busy, and the rest "
                         "was lost. That size of its buffer is a guess. Make the host wait after "
                         "slow commands, such as pictures."),
                  TimedPanel::bufferBytes)});
    }
    if (const auto next = m_timed.nextEvent())
        m_timer.start(
            std::chrono::ceil<std::chrono::milliseconds>(std::max(*next - now(), Duration(1))));
}

void VirtualPanel::drain()
{
    m_endpoint->drain();
    catchUp();
}

TimedPanel& VirtualPanel::timed()
{
    catchUp();
    return m_timed;
}

void VirtualPanel::restart()
{
    timed().restart(now());
}

void VirtualPanel::operate(const Bytes& operation)
{
    timed().operate(operation, now());
    Q_EMIT traffic(Flow::Local, operation);
    catchUp();
}

void VirtualPanel::receiveOnExtension(ByteView bytes)
{
    timed().receiveOnExtension(bytes, now());
    catchUp();
}

} // namespace t5
