#pragma once

#include "engine/t5l/host/mirror.h"
#include "ui/device/connection.h"
#include "ui/document/document.h"

namespace t5::ui {

/// The line to a real T5L: its live mirror, and the jobs that have the port to themselves.
class T5lLine : public QObject {
    Q_OBJECT

public:
    T5lLine(Document& document, QWidget* window);

    [[nodiscard]] Connection::State state() const { return m_state; }
    /// Those that were asked for, and then those that were found.
    [[nodiscard]] const PortSettings& settings() const { return m_settings; }

    void startMirror(const QString& port);
    void stopMirror();
    /// These two tell the user if they fail. The project must be built, and have no errors.
    bool send(const QString& port);
    void upload(const QString& port);

Q_SIGNALS:
    void stateChanged();
    void noticed(const t5::Diagnostic& news);
    void lackingChanged(const QStringList& files);

private:
    [[nodiscard]] PortSettings settingsFor(const QString& port) const;
    [[nodiscard]] std::optional<t5l::Mirror::Target> target() const;
    void follow();
    void setState(Connection::State state);
    void takeLoss(const Diagnostic& reason);

    Document& m_document;
    QWidget* m_window;
    PortSettings m_settings;
    Connection::State m_state = Connection::State::Closed;
    /// The context of the mirror's news, so that none arrives after it has stopped.
    std::unique_ptr<QObject> m_listener;
    std::unique_ptr<t5l::Mirror> m_mirror;
};

} // namespace t5::ui
