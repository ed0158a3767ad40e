#pragma once

#include "engine/t5uic1/import/capture/capture_import.h"
#include "ui/document/autosave.h"
#include "ui/window/export_actions.h"

class QMenu;
class QToolBar;

namespace t5::ui {

class Banner;

/// New, open, import and save, with the questions that keep work from being lost.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Document& document, Analysis& analysis, Banner& banner, QWidget* window);

    [[nodiscard]] const DocumentFile& file() const { return m_file; }
    [[nodiscard]] const ExportActions& exports() const { return m_exports; }

    void addTo(QMenu& menu);
    void addTo(QToolBar& bar) const;

    void createProject();
    void createTheme();
    void chooseAndOpen();
    void chooseAndImport(bool isPacked);
    /// A new project, with these screens if there are any. Says whether it was made.
    bool importSet(const DwinSet& set, const std::vector<NamedCapture>& captures);
    /// A project, after offering any unsaved work for it. A set is imported, and a file of the
    /// panel's own gets a window.
    void open(const QString& path);
    /// Offers the newest unsaved work: that for `path`, or any. Says whether it was taken up.
    bool offerRecovery(const std::optional<QString>& path = {});
    /// Asks about unsaved changes. False if the user wants to go on working.
    [[nodiscard]] bool mayClose();

Q_SIGNALS:
    void opened();
    void imported();
    void recordingChosen(const QString& path);
    void closed();
    void statusChanged(const QString& message);

private:
    void closeProject();
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    void importSet(const QString& path);
    bool adopt(const DwinSet& set, bool hasScreens,
               const std::function<Result<LoadedProject>(const QString& name)>& import);
    void start(std::optional<Project> project);
    void announceOutsideChange();
    void finishOpening();

    Document& m_document;
    Banner& m_banner;
    QWidget* m_window;
    DocumentFile m_file;
    Autosave m_autosave;
    ExportActions m_exports;
    QAction* m_new;
    QAction* m_open;
    QAction* m_save;
    QAction* m_saveAs;
    QAction* m_close;
};

} // namespace t5::ui
