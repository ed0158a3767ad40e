#pragma once

#include "ui/device/connection.h"
#include "ui/device/t5l_line.h"
#include "ui/document/analysis.h"

class QAction;
class QLabel;
class QMenu;
class QToolBar;

namespace t5::ui {

class Banner;
class PortBox;

/// The main window's part in the link to a real panel: its port, the live mirror, sending a screen
/// once, and uploading.
class PanelControl : public QObject {
    Q_OBJECT

public:
    PanelControl(Document& document, Analysis& analysis, Connection& connection, Banner& banner,
                 QWidget* window);

    void addTo(QToolBar& bar) const;
    void addTo(QMenu& menu) const;
    /// For the status bar.
    [[nodiscard]] QWidget* indicator() const;

    /// Without a project, there is nothing to mirror or to send.
    void setEnabled(bool enabled);

Q_SIGNALS:
    void statusChanged(const QString& message);

private:
    [[nodiscard]] bool isT5l() const { return m_document.project().panel.isT5l(); }
    /// Asks the user for one if not.
    bool hasPort();
    /// Opens the connection unless it is open. False if the user has yet to choose a port.
    bool ensureOpen();
    void setLive(bool live);
    void follow();
    void showState();
    void showNews(const Diagnostic& news);
    void showLacking(const QStringList& images);
    void applyTiming();
    void send();
    void upload();

    Document& m_document;
    Analysis& m_analysis;
    Connection& m_connection;
    Banner& m_banner;
    QWidget* m_window;
    T5lLine m_t5l{m_document, m_window};
    bool m_wasT5l = false;
    PortBox* m_port;
    QLabel* m_indicator;
    QAction* m_live;
    QAction* m_send;
    QAction* m_upload;
    QAction* m_assumeCard;
    QAction* m_redrawsWhenIdle;
    /// What this control last put into the banner, to take it down again.
    QString m_notice;
};

} // namespace t5::ui
