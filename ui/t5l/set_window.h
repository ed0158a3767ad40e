#pragma once

#include "engine/card/set_export.h"
#include "engine/t5l/emulator/panel.h"
#include "ui/inspector/line_actions.h"
#include "ui/t5l/set_document.h"

#include <QMainWindow>

class QLabel;
class QTabWidget;

namespace t5::ui {

class Banner;
class PagesEditor;

/// A T5L set, running in the emulator and open for editing. It also shows a lone ICL or CFG file.
class SetWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Whether `open()` is for this folder, zip or file.
    [[nodiscard]] static bool takes(const QString& path);
    /// Shows a window that deletes itself. Null, after telling the user why, if it cannot.
    static SetWindow* open(const QString& path, QWidget* parent);

    ~SetWindow() override;
    Q_DISABLE_COPY_MOVE(SetWindow)

    [[nodiscard]] SetDocument& document() { return m_document; }
    [[nodiscard]] Playback& playback() { return m_playback; }
    [[nodiscard]] LineSource& source() { return m_source; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    /// `loneFile` is empty for a set.
    SetWindow(DwinSet set, t5l::CardRef card, QString loneFile);

    void buildSetViews();
    void buildMenus();
    void openAnother();
    void addPanelActions(QToolBar& bar);
    [[nodiscard]] AnyDevice boot() const;
    /// With the card as it now is, on the same page.
    void reboot();
    void showStatus();
    [[nodiscard]] QString name() const;
    bool exportSet(ExportForm form);
    bool saveLoneFile();

    QString m_loneFile;
    SetDocument m_document;
    t5l::PanelOptions m_options;
    Playback m_playback;
    LineSource m_source;
    LineActions m_lineActions;
    Banner* m_banner = nullptr;
    QLabel* m_status;
    PagesEditor* m_pages = nullptr;
    QAction* m_addsChecksums = nullptr;
};

} // namespace t5::ui
