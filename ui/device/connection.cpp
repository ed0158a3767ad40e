#include "ui/device/connection.h"

#include "engine/diagnostics/tr.h"
#include "ui/jobs/background.h"

namespace t5::ui {

QString Connection::describe(State state, const PortSettings& settings)
{
    switch (state) {
    case State::Searching:
        return fill(Tr::tr("Looking for a panel on %1…"), settings.name);
    case State::Lost:
        return fill(Tr::tr("Waiting for the panel on %1…"), settings.name);
    case State::Connected:
        return fill(settings.crc == Crc::On ? Tr::tr("%1, %2 baud, CRC") : Tr::tr("%1, %2 baud"),
                    settings.name, settings.baud);
    case State::Closed:
        break;
    }
    return {};
}

void Connection::open(const PortSettings& settings)
{
    close();
    m_settings = settings;
    m_session = std::make_unique<Session>(settings);
    // With the session as the context, nothing of an old one arrives after it is gone.
    Session* session = m_session.get();
    connect(session, &Session::connected, session, [this](const PortSettings& found) {
        m_settings = found;
        setState(State::Connected);
    });
    connect(session, &Session::lost, session, [this](const Diagnostic& reason) {
        setState(State::Lost);
        Q_EMIT noticed(reason);
    });
    connect(session, &Session::failed, session, [this](const Diagnostic& reason) {
        m_session.release()->deleteLater();
        setState(State::Closed);
        QMetaObject::invokeMethod(
            this, [this, reason] { Q_EMIT failed(reason); }, Qt::QueuedConnection);
    });
    connect(session, &Session::noticed, session,
            [this](const Diagnostic& news) { Q_EMIT noticed(news); });
    connect(session, &Session::lackingChanged, session,
            [this](const QStringList& images) { Q_EMIT lackingChanged(images); });
    connect(session, &Session::traffic, session,
            [this](Flow flow, const Bytes& bytes) { Q_EMIT traffic(flow, bytes); });
    session->start();
    setState(State::Searching);
}

void Connection::close()
{
    m_session.reset();
    setState(State::Closed);
}

void Connection::setState(State state)
{
    if (std::exchange(m_state, state) != state)
        Q_EMIT stateChanged();
}

bool Connection::run(QWidget* parent, const QString& title,
                     const std::function<void(PanelPort&, Progress&)>& job)
{
    Progress progress;
    // A job that is dropped breaks its promise, which ends the wait too.
    auto task = std::make_shared<std::packaged_task<void(PanelPort&)>>(
        [&](PanelPort& port) { job(port, progress); });
    std::future<void> done = task->get_future();
    if (m_session)
        m_session->post([task](PanelPort& port) { (*task)(port); });
    task.reset();
    waitWithProgress(parent, title, progress, [&](std::chrono::milliseconds patience) {
        // A search for the panel cannot be cut short in any other way.
        if (progress.isCancelled() && m_state == State::Searching)
            close();
        return done.wait_for(patience) == std::future_status::ready;
    });
    try {
        done.get();
    } catch (const std::future_error&) {
        return false;
    }
    return true;
}

} // namespace t5::ui
