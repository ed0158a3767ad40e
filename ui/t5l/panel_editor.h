#pragma once

#include "engine/t5l/emulator/panel.h"
#include "ui/inspector/line_actions.h"
#include "ui/t5l/set_document.h"

#include <QMainWindow>

class QLabel;
class QToolBar;

namespace t5::ui {

class Banner;
class CoreDock;
class PagesEditor;
class SignalView;

/// The project's card, running in an emulated T5L with no host but one that is connected to it.
class PanelEditor : public QMainWindow {
    Q_OBJECT

public:
    explicit PanelEditor(SetDocument& document);
    ~PanelEditor() override;
    Q_DISABLE_COPY_MOVE(PanelEditor)

    [[nodiscard]] Playback& playback() { return m_playback; }
    [[nodiscard]] LineSource& source() { return m_source; }
    [[nodiscard]] const LineActions& lineActions() const { return m_lineActions; }

protected:
    void showEvent(QShowEvent* /*event*/) override { m_playback.setSeen(true); }
    void hideEvent(QHideEvent* /*event*/) override { m_playback.setSeen(false); }

private:
    [[nodiscard]] QToolBar* makeToolBar();
    [[nodiscard]] AnyDevice boot() const;
    /// With the card as it now is, on the same page and with the values that were tried.
    void reboot();
    void showStatus();
    void followProgram();
    /// Says what has gone wrong in the program, once for each.
    void reportProgram();

    SetDocument& m_document;
    t5l::PanelOptions m_options;
    Playback m_playback;
    LineSource m_source;
    LineActions m_lineActions;
    Banner* m_banner = nullptr;
    QLabel* m_line;
    QLabel* m_status;
    PagesEditor* m_pages = nullptr;
    SignalView* m_signals;
    CoreDock* m_core;
    std::shared_ptr<const Bytes> m_program;
    QStringList m_reported;
};

} // namespace t5::ui
