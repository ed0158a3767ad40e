#include "ui/window/lone_file_window.h"

#include "engine/diagnostics/tr.h"
#include "engine/families/families.h"
#include "engine/t5l/import/set_import.h"
#include "engine/t5uic1/import/lone_file.h"
#include "ui/appearance/icons.h"
#include "ui/docks/problem_panel.h"
#include "ui/document/build_status.h"
#include "ui/t5l/set_document.h"
#include "ui/widgets/banner.h"
#include "ui/window/editors.h"

#include <QCloseEvent>
#include <QDir>
#include <QMenuBar>
#include <QStatusBar>
#include <QToolBar>
#include <QVBoxLayout>

namespace t5::ui {

namespace {

Result<LoadedProject> projectOfFile(const QString& path, CardPart part)
{
    const auto lone = part != CardPart::Font ? loadAsSet(path) : std::nullopt;
    if (lone && !*lone)
        return Failure(lone->error());
    if (!lone || (*lone)->family != &t5lFamily())
        return openLoneFile(path, part);
    if (const auto sounds = t5l::readWae((*lone)->set.files.front().contents, path);
        part == CardPart::Sounds && !sounds)
        return Failure(sounds.error());
    return t5l::importSet((*lone)->set, {}).map([](LoadedProject loaded) {
        loaded.project.screens.resize(1);
        return loaded;
    });
}

} // namespace

std::optional<CardPart> LoneFileWindow::partOf(const QString& path)
{
    const QString suffix = QFileInfo(path).isDir() ? QString() : QFileInfo(path).suffix().toLower();
    return suffix == "icl"   ? CardPart::Icons
           : suffix == "wae" ? CardPart::Sounds
                             : partOfFile(path);
}

LoneFileWindow* LoneFileWindow::open(const QString& path, CardPart part, QWidget* parent)
{
    auto contents = QFileInfo::exists(path) || partOfFile(path)
                        ? projectOfFile(path, part)
                        : readFile(path, 0).map([](const Bytes&) { return LoadedProject(); });
    if (!contents) {
        showError(parent, Tr::tr("The file cannot be opened."), {contents.error()});
        return nullptr;
    }
    return new LoneFileWindow(part, std::move(*contents), QFileInfo(path).absoluteFilePath());
}

LoneFileWindow* LoneFileWindow::create(CardPart part)
{
    return new LoneFileWindow(part, newLoneFile(part), {});
}

LoneFileWindow::LoneFileWindow(CardPart part, LoadedProject contents, const QString& path)
    : m_part(part), m_path(path),
      m_savesInPlace(!path.isEmpty() &&
                     (part != CardPart::Pictures || contents.project.pictures.front().keepsBytes))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowIcon(icon("app"));
    fitToScreen(*this, part == CardPart::Config && !contents.project.panel.isT5l()
                           ? QSize(720, 620)
                           : QSize(1280, 800));

    // A T5L's files have problems only as a set.
    auto* problems =
        contents.project.panel.isT5l() ? nullptr : new ProblemPanel(m_document, m_analysis);
    if (problems != nullptr)
        problems->hideWhileEmpty();
    m_document.reset(std::move(contents.project), std::move(contents.images));
    QWidget* editor = makeEditor(part, m_document, Scope::LoneFile);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(editor, 1);
    if (problems != nullptr)
        layout->addWidget(problems);
    auto* banner = new Banner(*centralWidget());
    if (!contents.warnings.empty())
        banner->showMessage(contents.warnings.front().message);

    buildMenus();
    statusBar()->addPermanentWidget(new BuildStatus(m_document));
    connect(&m_document, &Document::editRefused, banner,
            [banner](const Diagnostic& reason) { banner->showRefusal(reason.message); });
    connect(&m_document.undoStack(), &QUndoStack::cleanChanged, this, &LoneFileWindow::showTitle);
    showTitle();
    show();
    editor->setFocus();
}

LoneFileWindow::~LoneFileWindow()
{
    m_document.outliveWidgetsOf(*this);
}

void LoneFileWindow::buildMenus()
{
    QAction* saving =
        makeAction(this, {Tr::tr("&Save"), "save", {QKeySequence::Save}}, [this] { save(); });
    QAction* savingAs = makeAction(
        this, {Tr::tr("Save &as…"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_S}}, [this] { saveAs(); });
    menuBar()
        ->addMenu(Tr::tr("&File"))
        ->addActions(QList{saving, savingAs} + makeClosingActions(this));
    const QList<QAction*> history = makeHistoryActions(m_document.undoStack(), this);
    menuBar()->addMenu(Tr::tr("&Edit"))->addActions(history);
    QToolBar* bar = addToolBar(Tr::tr("Tools"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setIconSize({20, 20});
    addWithCaption(*bar, saving);
    bar->addActions(history);
}

void LoneFileWindow::showTitle()
{
    setWindowTitle(
        windowTitleFor(m_path.isEmpty() ? usualFileName(m_part) : QFileInfo(m_path).fileName()));
    setWindowModified(m_document.isModified());
}

bool LoneFileWindow::save()
{
    return m_savesInPlace ? saveTo(m_path) : saveAs();
}

bool LoneFileWindow::saveAs()
{
    const QString usual = isForT5l() ? QFileInfo(m_path).fileName() : usualFileName(m_part);
    const QString suffix = QFileInfo(usual).suffix();
    const QString path = askWhereToSave(
        this, Tr::tr("Save as"), m_savesInPlace ? m_path : QFileInfo(m_path).dir().filePath(usual),
        fill("%1 (*.%2 *.%3)", specOf(m_part).text, suffix.toUpper(), suffix.toLower()));
    return !path.isEmpty() && saveTo(path);
}

Result<Bytes> LoneFileWindow::contentsFor(const QString& path)
{
    return isForT5l() ? SetDocument::of(m_document).set().files.front().contents
                      : loneFileContents(m_part, *m_document.assets(), path);
}

bool LoneFileWindow::saveTo(const QString& path)
{
    if (!awaitAssets(m_document, this))
        return false;
    if (const Diagnostics errors = m_analysis.errors();
        !errors.empty() && !isForT5l() && m_document.assets()->problems.empty() &&
        ask(this, Tr::tr("The panel would not load it whole. Save it anyway?"),
            errors.front().message, {Tr::tr("&Save"), Tr::tr("Cancel")}) != 0)
        return false;
    const auto saved = contentsFor(path).and_then(
        [&](const Bytes& contents) { return writeFile(path, contents); });
    if (!saved) {
        showError(this, Tr::tr("The file was not saved."), {saved.error()});
        return false;
    }
    m_path = path;
    m_savesInPlace = true;
    m_document.undoStack().setClean();
    showTitle();
    statusBar()->showMessage(fill(Tr::tr("Saved %1"), QDir::toNativeSeparators(path)));
    return true;
}

void LoneFileWindow::closeEvent(QCloseEvent* event)
{
    commitPendingEdit();
    event->setAccepted(
        !m_document.isModified() ||
        settleChanges(this, m_path.isEmpty() ? usualFileName(m_part) : QFileInfo(m_path).fileName(),
                      [this] { return save(); }));
}

} // namespace t5::ui
