#pragma once

#include "engine/link/sender.h"
#include "ui/document/analysis.h"

#include <QPointer>

class QAction;
class QComboBox;
class QToolBar;

namespace t5::ui {

/// Chooses a serial port, and sends the screen to it as the canvas shows it.
class SendControl : public QObject {
    Q_OBJECT

public:
    SendControl(Document& document, Analysis& analysis, QWidget* window);

    [[nodiscard]] QAction* action() const { return m_send; }
    void addTo(QToolBar& bar) const;

Q_SIGNALS:
    void statusChanged(const QString& message);

private:
    void send();
    void finish(const Diagnostics& diagnostics, const QString& done);

    Document& m_document;
    Analysis& m_analysis;
    QWidget* m_window;
    QComboBox* m_port;
    QAction* m_send;
    QPointer<Sender> m_sender;
};

} // namespace t5::ui
