#pragma once

#include "engine/t5uic1/import/capture/capture_import.h"
#include "ui/inspector/line_actions.h"
#include "ui/inspector/stream_source.h"

#include <QMainWindow>

class QLabel;

namespace t5::ui {

class Banner;
class ConsolePanel;
class ExtensionTerminal;
class LogPanel;
class ScreenView;

/// Any stream, live or recorded, frame by frame: its log, the screen, the panel's memories, and a
/// console.
class InspectorWindow : public QMainWindow {
    Q_OBJECT

public:
    InspectorWindow(Document& document, Connection& connection, QWidget* parent);
    ~InspectorWindow() override;
    Q_DISABLE_COPY_MOVE(InspectorWindow)

    [[nodiscard]] Playback& playback() { return m_playback; }
    [[nodiscard]] CardChoice& card() const { return *m_card; }
    [[nodiscard]] StreamSource& source() const { return *m_source; }

    // What the main window's menu leads to as well.
    void askToStandIn() { m_actions->standIn->trigger(); }
    void askToWatch() { m_actions->watch->trigger(); }
    void showConsole();

Q_SIGNALS:
    void screenCaptured(const t5::NamedCapture& capture);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildActions(QToolBar& bar);
    [[nodiscard]] QWidget* makeScreenSide();
    [[nodiscard]] QWidget* makeLogSide();
    void showPlace();
    void showSource();
    void findWriter(Point pixel);
    bool connectToPanel();
    void stop();
    void replay();

    void makeScreen();

    Connection& m_connection;
    Playback m_playback;
    CardChoice* m_card = nullptr;
    std::unique_ptr<StreamSource> m_source;
    std::unique_ptr<LineActions> m_actions;
    /// The connection is then closed again when it is done with.
    bool m_hasOpenedConnection = false;

    Banner* m_banner = nullptr;
    ScreenView* m_screen;

    QLabel* m_place;
    LogPanel* m_log;
    QTabWidget* m_tabs;
    ConsolePanel* m_console;
    ExtensionTerminal* m_terminal;

    /// Those that need a frame.
    QList<QAction*> m_frameActions;
};

} // namespace t5::ui
