#include "ui/window/file_actions.h"

#include "engine/card/archive.h"
#include "engine/design/theme/theme_edits.h"
#include "engine/diagnostics/codes.h"
#include "engine/families/families.h"
#include "engine/files/files.h"
#include "engine/link/stream_reader.h"
#include "engine/t5uic1/formats/dacai_files.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/import/dacai_import.h"
#include "engine/t5uic1/import/lone_file.h"
#include "ui/card/set_chooser.h"
#include "ui/document/examples.h"
#include "ui/jobs/background.h"
#include "ui/t5uic1/theme_dialogs.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/widgets.h"
#include "ui/window/editors.h"
#include "ui/window/lone_file_window.h"
#include "ui/window/new_project_dialog.h"
#include "ui/window/project_places.h"

#include <QFileDialog>
#include <QMenu>
#include <QRegularExpression>
#include <QToolBar>

namespace t5::ui {
namespace {

QString projectFilter()
{
    return Tr::tr("T5 Studio projects (*.t5proj)");
}

/// The last part of its path that says more than "DWIN_SET".
QString projectNameFor(const DwinSet& set)
{
    static const QRegularExpression noise(
        R"(^DWIN_SET[ _(-]*|^private$|\)$|(\.tar)?\.(zip|7z|rar|tar|t?[gx]z|t?bz2?|zst)$)",
        QRegularExpression::CaseInsensitiveOption);
    QStringList parts =
        QFileInfo(set.location).absoluteFilePath().split('/').replaceInStrings(noise, {});
    parts.removeAll(QString());
    return parts.value(parts.size() - 1);
}

} // namespace

FileActions::FileActions(Document& document, Analysis& analysis, Banner& banner, QWidget* window)
    : m_document(document), m_banner(banner), m_window(window), m_file(document),
      m_autosave(document, m_file), m_exports(document, analysis, m_file, window),
      m_new(makeAction(this, {Tr::tr("&New project…"), "new", {QKeySequence::New}},
                       [this] { createProject(); })),
      m_open(makeAction(this, {Tr::tr("&Open…"), "open", {QKeySequence::Open}},
                        [this] { chooseAndOpen(); })),
      m_save(makeAction(this, {Tr::tr("&Save"), "save", {QKeySequence::Save}}, [this] { save(); })),
      m_saveAs(makeAction(this, {Tr::tr("Save &as…"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_S}},
                          [this] { saveAs(); })),
      m_close(makeAction(this, {Tr::tr("&Close project"), {}, {Qt::CTRL | Qt::Key_W}},
                         [this] { closeProject(); }))
{
    for (QAction* action : QList{m_save, m_saveAs, m_close} + m_exports.actions()) {
        action->setEnabled(false);
        connect(this, &FileActions::opened, action, [action] { action->setEnabled(true); });
        connect(this, &FileActions::closed, action, [action] { action->setEnabled(false); });
    }
    connect(&m_file, &DocumentFile::changedOnDisk, this, &FileActions::announceOutsideChange);
    connect(&m_autosave, &Autosave::failed, this, [this](const Diagnostic& reason) {
        m_banner.showMessage(fill(Tr::tr("Autosave does not work, so save often. %1: %2"),
                                  reason.file, reason.message));
    });
}

void FileActions::addTo(QMenu& menu)
{
    menu.addAction(m_new);
    menu.addAction(
        makeAction(this, {Tr::tr("New Ender &theme…"), "icon"}, [this] { createTheme(); }));
    QMenu* lone = menu.addMenu(Tr::tr("New &file"));
    for (const auto& [title, part] : {std::pair{Tr::tr("&Icon library"), CardPart::Icons},
                                      {Tr::tr("&Font file"), CardPart::Font},
                                      {Tr::tr("&CFG file"), CardPart::Config}})
        lone->addAction(makeAction(this, {title, specOf(part).icon},
                                   [part = part] { LoneFileWindow::create(part); }));
    menu.addAction(m_open);
    QMenu* recent = menu.addMenu(Tr::tr("Open &recent"));
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : recentProjects())
            recent->addAction(asCaption(QDir::toNativeSeparators(path)), this,
                              [this, path] { open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    menu.addAction(makeAction(this, {Tr::tr("&Import DWIN_SET folder…"), "import"},
                              [this] { chooseAndImport(false); }));
    menu.addAction(
        makeAction(this, {Tr::tr("Im&port archive…")}, [this] { chooseAndImport(true); }));
    menu.addSeparator();
    menu.addActions({m_save, m_saveAs});
    menu.addSeparator();
    menu.addActions(m_exports.actions());
    menu.addSeparator();
    menu.addAction(m_close);
}

void FileActions::addTo(QToolBar& bar) const
{
    bar.addActions({m_new, m_open, m_save});
}

void FileActions::createProject()
{
    start(askForNewProject(m_window));
}

void FileActions::createTheme()
{
    start(askForNewTheme(m_window));
}

void FileActions::start(std::optional<Project> project)
{
    if (project && mayClose()) {
        m_file.startNew(std::move(*project));
        finishOpening();
    }
}

void FileActions::closeProject()
{
    if (mayClose()) {
        m_file.startNew(Project::create(Tr::tr("Untitled"), {}));
        Q_EMIT closed();
    }
}

void FileActions::chooseAndOpen()
{
    if (const QString path = QFileDialog::getOpenFileName(
            m_window, Tr::tr("Open"), startFolder(),
            Tr::tr("Projects and panel files (*.t5proj *.zip *.7z *.rar *.tar.* *.tgz *.ico *.ICO "
                   "*.icl *.ICL *.wae *.WAE *.hzk *.HZK *.cfg *.CFG *.jpg *.JPG);;Images to make a "
                   "picture of "
                   "(*.png *.jpg *.jpeg *.bmp *.gif "
                   "*.svg);;All files (*)"));
        !path.isEmpty())
        open(path);
}

void FileActions::chooseAndImport(bool isPacked)
{
    importSet(isPacked ? chooseArchive(m_window) : chooseSetFolder(m_window));
}

void FileActions::importSet(const QString& path)
{
    const Family& family = path.isEmpty() ? t5uic1Family() : familyAt(path);
    if (family.load != nullptr)
        adopt({path, {}}, false, [&](const QString& name) {
            return family.load(path).and_then(
                [&](const DwinSet& set) { return importAs(family, set, path, name); });
        });
    else if (const auto set = openSet(m_window, path, family.rules))
        adopt(*set, false, [&](const QString& name) { return importAs(family, *set, path, name); });
}

bool FileActions::importSet(const DwinSet& set, const std::vector<NamedCapture>& captures)
{
    return adopt(set, !captures.empty(),
                 [&](const QString& name) { return importWithScreens(set, name, captures); });
}

bool FileActions::adopt(const DwinSet& set, bool hasScreens,
                        const std::function<Result<LoadedProject>(const QString&)>& import)
{
    auto made =
        runWithProgress(m_window, Tr::tr("Importing the set"), [&](const Progress& progress) {
            auto project = import(set.location.isEmpty() ? QString() : projectNameFor(set));
            if (const auto profile = project && !hasScreens && !project->project.panel.isT5l()
                                         ? recognizeFirmware(project->project, project->images)
                                         : nullptr)
                nameIcons(project->project, *profile);
            return progress.isCancelled() ? cancelled(set.location) : project;
        });
    if (!made && made.error().code != codes::cancelled)
        showError(m_window, Tr::tr("The set cannot be imported."), {made.error()});
    if (!made || !mayClose())
        return false;
    m_file.startNew(std::move(made->project), std::move(made->images));
    finishOpening();
    if (!hasScreens)
        Q_EMIT imported();
    else
        m_document.undoStack().resetClean();
    if (!made->warnings.empty())
        showDiagnostics(m_window, Tr::tr("The set was imported. Its own files are not changed."),
                        made->warnings);
    return true;
}

void FileActions::open(const QString& path)
{
    if (QFileInfo(path).isDir() || isArchive(path)) {
        importSet(path);
        return;
    }
    if (isRecordingFile(path)) {
        Q_EMIT recordingChosen(path);
        return;
    }
    if (const auto part = LoneFileWindow::partOf(path)) {
        LoneFileWindow::open(path, *part, m_window);
        return;
    }
    if (!mayClose() || (!isExample(path) && offerRecovery(QFileInfo(path).absoluteFilePath())))
        return;
    const auto warnings = m_file.open(path);
    if (!warnings) {
        showError(m_window, Tr::tr("The project cannot be opened."), {warnings.error()});
        return;
    }
    finishOpening();
    if (warnings->empty())
        return;
    m_banner.showMessage(fill("%1: %2", QFileInfo(path).fileName(), warnings->front().message),
                         m_file.canTakeOver() ? Tr::tr("Take over") : QString(), [this] {
                             if (const auto taken = m_file.takeOver(); !taken)
                                 showError(m_window, Tr::tr("The project stays locked."),
                                           {taken.error()});
                         });
}

void FileActions::finishOpening()
{
    m_banner.hide();
    rememberProject(m_file.path());
    Q_EMIT opened();
}

bool FileActions::offerRecovery(const std::optional<QString>& path)
{
    for (const UnsavedWork& work : UnsavedWork::findAll()) {
        if (path && *path != work.projectPath() &&
            !(QFileInfo::exists(*path) && QFileInfo(*path) == QFileInfo(work.projectPath())))
            continue;
        const int answer =
            ask(m_window, fill(Tr::tr("Recover the unsaved work on \"%1\"?"), work.projectName()),
                fill(Tr::tr("T5 Studio did not close normally. It kept a copy at %1."),
                     QLocale().toString(work.time(), QLocale::ShortFormat)),
                {Tr::tr("&Recover"), Tr::tr("&Discard"), Tr::tr("&Later")});
        if (answer == 1)
            work.discard();
        if (answer != 0)
            continue;
        auto loaded = work.load();
        if (!loaded) {
            showError(m_window, Tr::tr("The work cannot be recovered."), {loaded.error()});
            continue;
        }
        m_file.recover(std::move(*loaded), work.projectPath());
        finishOpening();
        // The old copy goes only when there is a new one.
        if (m_autosave.flush())
            work.discard();
        return true;
    }
    return false;
}

bool FileActions::mayClose()
{
    commitPendingEdit();
    m_document.finishGesture();
    return !m_document.isModified() ||
           settleChanges(m_window, m_document.project().name, [this] { return save(); });
}

bool FileActions::save()
{
    commitPendingEdit();
    if (!m_file.canSaveInPlace() && !m_file.canTakeOver())
        return saveAs();
    if (m_file.isChangedOnDisk()) {
        const int answer = ask(m_window, Tr::tr("Another program has changed the file."),
                               fill(Tr::tr("Overwriting %1 loses those changes."),
                                    QDir::toNativeSeparators(m_file.path())),
                               {Tr::tr("Save &as…"), Tr::tr("&Overwrite"), Tr::tr("Cancel")});
        if (answer != 1)
            return answer == 0 && saveAs();
    }
    return saveTo(m_file.path());
}

bool FileActions::saveAs()
{
    commitPendingEdit();
    const QString stem = m_file.path().isEmpty()
                             ? QString(m_document.project().name).replace('/', '-')
                             : QFileInfo(m_file.path()).completeBaseName();
    QString path =
        askWhereToSave(m_window, Tr::tr("Save project"),
                       QDir(writableFolder()).filePath(stem + projectSuffix), projectFilter());
    if (!path.isEmpty() && (m_file.path().isEmpty() || isExample(m_file.path())))
        path = offerOwnFolder(m_window, path);
    return !path.isEmpty() && saveTo(path);
}

bool FileActions::saveTo(const QString& path)
{
    if (ProjectLock::mayBeLeftOver(path)) {
        if (const auto lock = ProjectLock::acquire(path);
            !lock && ask(m_window, Tr::tr("Take the project over?"), lock.error().message,
                         {Tr::tr("&Take over"), Tr::tr("Cancel")}) != 0)
            return false;
        ProjectLock::breakLock(path);
    }
    if (const auto saved = m_file.saveAs(path); !saved) {
        showError(m_window, Tr::tr("The project was not saved."), {saved.error()});
        return false;
    }
    m_banner.hide();
    rememberProject(m_file.path());
    Q_EMIT statusChanged(fill(Tr::tr("Saved %1"), QDir::toNativeSeparators(path)));
    return true;
}

void FileActions::announceOutsideChange()
{
    if (!QFileInfo::exists(m_file.path())) {
        m_document.undoStack().resetClean();
        m_banner.showMessage(
            Tr::tr("The project's file was removed or renamed. Save to write it again."));
        return;
    }
    m_banner.showMessage(
        Tr::tr("Another program has changed the project's file. Reloading can be undone."),
        Tr::tr("Reload"), [this] {
            if (const auto reloaded = m_file.reload(); !reloaded)
                showError(m_window, Tr::tr("The file cannot be reloaded."), {reloaded.error()});
        });
}

} // namespace t5::ui
