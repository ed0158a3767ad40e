#include "ui/t5l/set_window.h"

#include "engine/card/archive.h"
#include "engine/diagnostics/tr.h"
#include "engine/families/families.h"
#include "engine/files/files.h"
#include "engine/t5l/formats/checksum_file.h"
#include "engine/t5l/formats/file_kinds.h"
#include "engine/t5l/protocol/system_variables.h"
#include "ui/appearance/icons.h"
#include "ui/card/card_export.h"
#include "ui/card/set_chooser.h"
#include "ui/t5l/editors.h"
#include "ui/t5l/page_view.h"
#include "ui/t5l/pages_editor.h"
#include "ui/widgets/about.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QMenuBar>
#include <QStatusBar>
#include <QTabWidget>
#include <QToolBar>

namespace t5::ui {
namespace {

bool isConfigFile(const QString& path)
{
    return t5l::kindOf(QFileInfo(path).fileName()) == t5l::FileKind::Config;
}

bool isLoneFile(const QString& path)
{
    return (QFileInfo(path).suffix().compare("icl", Qt::CaseInsensitive) == 0 ||
            isConfigFile(path)) &&
           !QFileInfo(path).isDir();
}

Result<DwinSet> loneSet(const QString& path)
{
    const QString name = QFileInfo(path).fileName();
    return readFile(path, t5l::setRules().mostFileBytes).map([&](Bytes contents) {
        return DwinSet{QFileInfo(path).path(),
                       {{leadingNumber(name) || isConfigFile(name) ? name : "0 " + name,
                         std::move(contents)}}};
    });
}

} // namespace

bool SetWindow::takes(const QString& path)
{
    return isLoneFile(path) ||
           ((QFileInfo(path).isDir() || isArchive(path)) && &familyAt(path) == &t5lFamily());
}

SetWindow* SetWindow::open(const QString& path, QWidget* parent)
{
    const auto chosen =
        isLoneFile(path) ? std::optional(DwinSet()) : openSet(parent, path, t5l::setRules());
    if (!chosen)
        return nullptr;
    const Result<DwinSet> set = isLoneFile(path) ? loneSet(path) : *chosen;
    const auto card = set.and_then(t5l::Card::read);
    if (!card) {
        showError(parent, Tr::tr("The set cannot be read."), {card.error()});
        return nullptr;
    }
    return new SetWindow(*set, *card, isLoneFile(path) ? path : QString());
}

SetWindow::SetWindow(DwinSet set, t5l::CardRef card, QString loneFile)
    : m_loneFile(std::move(loneFile)), m_document(std::move(set), std::move(card)),
      m_source(
          m_playback, [this] { return boot(); }, this),
      m_lineActions(m_source, m_playback, this), m_status(plainLabel())
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowIcon(icon("app"));
    fitToScreen(*this, {1400, 920});
    setWindowTitle(windowTitleFor(name()));
    m_playback.startAlone(boot());
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    m_banner = new Banner(*centralWidget());
    if (m_loneFile.isEmpty())
        buildSetViews();
    else if (isConfigFile(m_loneFile))
        layout->addWidget(makeConfigForm(m_document, Scope::LoneFile), 1);
    else
        layout->addWidget(makeIconEditor(m_document, Scope::LoneFile), 1);
    m_status->setAccessibleName(Tr::tr("Panel"));
    statusBar()->addPermanentWidget(m_status);
    buildMenus();
    connect(&m_document.undoStack(), &QUndoStack::cleanChanged, this,
            [this](bool isClean) { setWindowModified(!isClean); });
    show();
}

SetWindow::~SetWindow()
{
    // They refer to the members, and Qt would delete them only after those have gone.
    m_document.undoStack().disconnect(this);
    m_source.disconnect(this);
    m_source.stop();
    delete centralWidget();
}

QString SetWindow::name() const
{
    const QStringList parts =
        QFileInfo(m_loneFile.isEmpty() ? m_document.set().location : m_loneFile)
            .absoluteFilePath()
            .split('/');
    return parts.back().compare(setFolderName, Qt::CaseInsensitive) == 0
               ? parts.value(parts.size() - 2)
               : parts.back();
}

void SetWindow::buildSetViews()
{
    connect(&m_document, &SetDocument::changed, this, &SetWindow::reboot);
    m_pages = new PagesEditor(m_document, m_playback, m_source);
    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(Tr::tr("Editors"));
    tabs->setDocumentMode(true);
    tabs->addTab(m_pages, icon("component"), Tr::tr("Pages"));
    tabs->addTab(makeIconEditor(m_document, Scope::Project), icon("icon"), Tr::tr("Icons"));
    tabs->addTab(makePictureEditor(m_document), icon("picture"), Tr::tr("Pictures"));
    tabs->addTab(makeConfigForm(m_document, Scope::Project), icon("settings"), Tr::tr("CFG"));
    tabs->addTab(makeCardMap(m_document), icon("card"), Tr::tr("SD card"));
    static_cast<QBoxLayout*>(centralWidget()->layout())->addWidget(tabs, 1);

    connect(m_pages, &PagesEditor::noticed, this,
            [this](const QString& news) { m_banner->showMessage(news); });
    connect(&m_source, &LineSource::noticed, this, [this](const Diagnostic& news) {
        m_banner->showMessage(news.file + ": " + news.message);
    });
    connect(&m_source, &LineSource::changed, this, [this] {
        statusBar()->showMessage(m_source.title());
        // When a line ends or a recording has been played, the panel runs on.
        if (m_source.kind() == LineSource::Kind::Recording)
            m_playback.goOnAlone();
    });
    connect(&m_playback, &Playback::moved, this, &SetWindow::showStatus);
    showStatus();
}

void SetWindow::buildMenus()
{
    QToolBar* bar = addToolBar(Tr::tr("Tools"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setIconSize({18, 18});
    QMenu* file = menuBar()->addMenu(Tr::tr("&File"));
    if (m_loneFile.isEmpty()) {
        file->addActions(
            {makeAction(this, {Tr::tr("&Export SD card…"), "card", {Qt::CTRL | Qt::Key_E}},
                        [this] { exportSet(ExportForm::Folder); }),
             makeAction(this, {Tr::tr("Export as &zip…")}, [this] { exportSet(ExportForm::Zip); }),
             makeAction(this, {Tr::tr("Export card i&mage…")},
                        [this] { exportSet(ExportForm::CardImage); })});
        m_addsChecksums =
            makeToggle(this, {Tr::tr("Add a CRC &file to exports")}, false, [](bool) {});
        file->addAction(m_addsChecksums);
    } else {
        file->addAction(makeAction(this, {Tr::tr("&Save"), "save", {QKeySequence::Save}},
                                   [this] { saveLoneFile(); }));
    }
    addWithCaption(*bar, file->actions().front());
    file->addSeparator();
    file->addAction(makeAction(this,
                               {Tr::tr("&Open another T5L set…"), "open", {QKeySequence::Open}},
                               [this] { openAnother(); }));
    file->addActions(makeClosingActions(this));
    const QList<QAction*> history = makeHistoryActions(m_document.undoStack(), this);
    menuBar()->addMenu(Tr::tr("&Edit"))->addActions(history);
    bar->addActions(history);
    if (m_loneFile.isEmpty())
        addPanelActions(*bar);
    menuBar()
        ->addMenu(Tr::tr("&Help"))
        ->addAction(makeAction(this, {Tr::tr("&About T5 Studio")}, [this] { showAbout(this); }));
}

void SetWindow::openAnother()
{
    const QString path = QFileDialog::getExistingDirectory(
        this, Tr::tr("Choose a DWIN_SET, or a folder that holds one"),
        QFileInfo(m_document.set().location).path());
    if (!path.isEmpty() && takes(path))
        open(path, this);
    else if (!path.isEmpty())
        inform(this, Tr::tr("This folder holds no set for a T5L."), QDir::toNativeSeparators(path));
}

void SetWindow::addPanelActions(QToolBar& bar)
{
    const LineActions& line = m_lineActions;
    QMenu* menu = menuBar()->addMenu(Tr::tr("Pa&nel"));
    menu->addActions({line.standIn, line.watch, line.stop, line.restart});
    menu->addAction(makeAction(this, {Tr::tr("Set its &clock to now"), "timer"}, [this] {
        m_source.operate(
            t5l::writeBody(t5l::system::clock, t5l::clockBytes(QDateTime::currentDateTime())));
    }));
    menu->addSeparator();
    menu->addActions({line.open, line.paste, line.save, line.clear, line.savePng});

    QAction* outlines =
        makeToggle(this, {Tr::tr("&Outlines"), "grid", {Qt::CTRL | Qt::Key_L}}, true,
                   [this](bool shown) { m_pages->view().setOutlinesShown(shown); });
    menuBar()
        ->addMenu(Tr::tr("&View"))
        ->addActions(
            {outlines,
             makeAction(this, {Tr::tr("Zoom to &fit"), "zoom-fit", {Qt::CTRL | Qt::Key_0}},
                        [this] { m_pages->view().zoomToFit(); }),
             makeToggle(this, {Tr::tr("Follow the unconfirmed flag for vertical &alignment")},
                        false, [this](bool follows) {
                            m_options.layoutFlags =
                                follows ? t5l::LayoutFlags::All : t5l::LayoutFlags::Confirmed;
                            reboot();
                        })});
    bar.addSeparator();
    for (QAction* action : {line.standIn, line.watch, line.stop, line.restart, outlines})
        addWithCaption(bar, action);
}

AnyDevice SetWindow::boot() const
{
    return t5l::Panel(m_document.card(), m_options);
}

void SetWindow::reboot()
{
    const auto& old = m_playback.recording().latest().as<t5l::Panel>();
    AnyDevice panel = boot();
    panel->operate(t5l::writeBody(t5l::system::firstUserVariable,
                                  old.ram().bytes(t5l::system::firstUserVariable, t5l::Ram::size)));
    panel->operate(t5l::Panel::pageSwitch(old.page()));
    m_source.replacePanel(panel);
}

void SetWindow::showStatus()
{
    const auto& panel = m_playback.panel().as<t5l::Panel>();
    m_status->setText(fill(Tr::tr("T5L  ·  %1  ·  page %2  ·  backlight %3%  ·  %4 baud"),
                           panel.screen().size(), panel.page(), panel.backlight(), panel.baud()));
}

bool SetWindow::exportSet(ExportForm form)
{
    commitPendingEdit();
    DwinSet set = m_document.set();
    Diagnostics errors;
    if (const auto card = t5l::Card::read(set); !card)
        errors.push_back(card.error());
    for (const t5l::SetProblem& problem : m_document.problems()) {
        if (problem.diagnostic.isError())
            errors.push_back(problem.diagnostic);
    }
    if (!errors.empty()) {
        showError(this, Tr::tr("The card would not work, so nothing was exported."), errors);
        return false;
    }
    std::erase_if(set.files, [](const SetFile& file) { return !t5l::setRules().keeps(file.name); });
    if (m_addsChecksums->isChecked() || (m_document.undoStack().index() > 0 &&
                                         t5l::findFile(set, t5l::FileKind::Checksums) != nullptr))
        t5l::addChecksumFile(set);
    const bool isExported = exportCardInteractively(
        set, form, QDir::home().filePath(portableName(name())), this, t5l::setRules());
    if (isExported)
        m_document.undoStack().setClean();
    return isExported;
}

bool SetWindow::saveLoneFile()
{
    const auto saved = writeFile(m_loneFile, m_document.set().files.front().contents);
    if (saved)
        m_document.undoStack().setClean();
    else
        showError(this, Tr::tr("The file was not saved."), {saved.error()});
    return saved.has_value();
}

void SetWindow::closeEvent(QCloseEvent* event)
{
    commitPendingEdit();
    event->setAccepted(!m_document.isModified() || settleChanges(this, name(), [this] {
        return m_loneFile.isEmpty() ? exportSet(ExportForm::Folder) : saveLoneFile();
    }));
}

} // namespace t5::ui
