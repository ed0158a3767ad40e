#pragma once

#include "engine/t5uic1/host/session.h"

namespace t5::ui {

/// The studio's one connection to a real panel, which the mirror, uploads and the console share.
class Connection : public QObject {
    Q_OBJECT

public:
    enum class State : std::uint8_t { Closed, Searching, Connected, Lost };

    [[nodiscard]] State state() const { return m_state; }
    [[nodiscard]] bool isOpen() const { return m_session != nullptr; }
    /// Those that were asked for, and then those that were found.
    [[nodiscard]] const PortSettings& settings() const { return m_settings; }
    /// Such as "/dev/ttyUSB0, 115200 baud".
    [[nodiscard]] QString describe() const { return describe(m_state, m_settings); }
    [[nodiscard]] static QString describe(State state, const PortSettings& settings);

    /// Null while it is closed.
    [[nodiscard]] Session* session() const { return m_session.get(); }

    void open(const PortSettings& settings);
    void close();

    /// Runs `job` with the port behind a progress dialog. False if it never ran.
    bool run(QWidget* parent, const QString& title,
             const std::function<void(PanelPort&, Progress&)>& job);

Q_SIGNALS:
    void stateChanged();
    /// No panel was found, and it is closed again.
    void failed(const t5::Diagnostic& reason);
    void noticed(const t5::Diagnostic& news);
    void lackingChanged(const QStringList& images);
    void traffic(t5::Flow flow, const t5::Bytes& bytes);

private:
    void setState(State state);

    std::unique_ptr<Session> m_session;
    PortSettings m_settings;
    State m_state = State::Closed;
};

} // namespace t5::ui
