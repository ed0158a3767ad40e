#include "ui/window/main_window.h"

#include "ui/appearance/icons.h"
#include "ui/appearance/theme.h"
#include "ui/designer/element_actions.h"
#include "ui/designer/status_readout.h"
#include "ui/designer/view_actions.h"
#include "ui/device/panel_control.h"
#include "ui/device/screen_guide.h"
#include "ui/docks/image_panel.h"
#include "ui/docks/layer_panel.h"
#include "ui/docks/page_panel.h"
#include "ui/docks/palette_panel.h"
#include "ui/docks/problem_panel.h"
#include "ui/docks/style_panel.h"
#include "ui/docks/text_panel.h"
#include "ui/docks/variable_panel.h"
#include "ui/document/build_status.h"
#include "ui/document/examples.h"
#include "ui/document/insertion.h"
#include "ui/inspector/inspector_window.h"
#include "ui/properties/property_panel.h"
#include "ui/t5l/panel_editor.h"
#include "ui/t5uic1/font_offer.h"
#include "ui/widgets/about.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/language_menu.h"
#include "ui/window/dock_layout.h"
#include "ui/window/file_actions.h"
#include "ui/window/new_project_dialog.h"
#include "ui/window/screen_import.h"
#include "ui/window/welcome_page.h"
#include "ui/window/workspaces.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>
#include <QVBoxLayout>

namespace t5::ui {
namespace {

constexpr auto geometryKey = "window/geometry";
constexpr int messageMilliseconds = 15'000;

QString droppedFile(const QMimeData& data)
{
    const QString path = localFilesIn(data).value(0);
    return !path.isEmpty() && opensOnItsOwn(path) ? path : QString();
}

} // namespace

MainWindow::MainWindow()
{
    setWindowIcon(icon("app"));
    setAcceptDrops(true);
    const bool isRestored = restoreGeometry(QSettings().value(geometryKey).toByteArray());
    if (!isMaximized() && !isFullScreen())
        fitToScreen(*this, isRestored ? size() : QSize(1500, 940));

    buildCentre();
    m_files = std::make_unique<FileActions>(m_document, m_analysis, *m_banner, this);
    m_view = std::make_unique<ViewActions>(m_document, *m_canvas);
    m_panel = std::make_unique<PanelControl>(m_document, m_analysis, m_connection, *m_banner, this);
    buildDocks();
    buildMenus();
    buildToolBar();
    buildStatusBar();

    connect(m_welcome, &WelcomePage::newRequested, m_files.get(), &FileActions::createProject);
    connect(m_welcome, &WelcomePage::themeRequested, m_files.get(), &FileActions::createTheme);
    connect(m_welcome, &WelcomePage::openRequested, m_files.get(), &FileActions::chooseAndOpen);
    connect(m_welcome, &WelcomePage::chosen, m_files.get(), &FileActions::open);
    connect(m_files.get(), &FileActions::opened, this, [this] {
        m_hasProject = true;
        m_workspaces->setCurrent(m_document.project().theme.firmware.isEmpty()
                                     ? std::nullopt
                                     : std::optional(CardPart::Icons));
    });
    connect(m_welcome, &WelcomePage::importRequested, m_files.get(), &FileActions::chooseAndImport);
    connect(m_files.get(), &FileActions::imported, this, [this] {
        if (!isT5l())
            m_workspaces->setCurrent(m_workspaces->current().value_or(CardPart::Banks));
    });
    connect(m_workspaces, &Workspaces::currentChanged, this, [this] { showWelcome(false); });
    connect(m_files.get(), &FileActions::recordingChosen, this, [this](const QString& path) {
        isT5l() ? m_workspaces->panel().source().openFile(path)
                : inspector().source().openFile(path);
    });
    connect(&m_connection, &Connection::failed, this, [this](const Diagnostic& reason) {
        showError(m_inspector != nullptr && m_inspector->isActiveWindow()
                      ? m_inspector
                      : static_cast<QWidget*>(this),
                  Tr::tr("No panel was found."), {reason});
    });
    connect(&m_document, &Document::changed, this, [this, wasT5l = false]() mutable {
        if (std::exchange(wasT5l, isT5l()) != isT5l())
            followFamily();
    });
    new FontOffer(m_document, m_analysis, *m_banner, this);
    connect(m_files.get(), &FileActions::closed, this, [this] {
        m_hasProject = false;
        showWelcome(true);
    });
    connect(&m_files->exports(), &ExportActions::refused, this, [this] {
        if (!m_workspaces->current())
            DockLayout::raise(m_problems);
    });
    connect(&m_document, &Document::editRefused, this,
            [this](const Diagnostic& reason) { m_banner->showRefusal(reason.message); });
    connect(&m_document.undoStack(), &QUndoStack::indexChanged, m_banner, &Banner::dismissRefusal);
    connect(&m_document, &Document::selectionChanged, m_banner, &Banner::dismissRefusal);
    connect(&m_document.undoStack(), &QUndoStack::indexChanged, this, &MainWindow::showTitle);
    connect(&m_document.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(&m_files->file(), &DocumentFile::pathChanged, this, &MainWindow::showTitle);
    showTitle();
}

MainWindow::~MainWindow()
{
    m_connection.blockSignals(true);
    m_connection.close();
    m_canvas->setPlaying(false);
    m_document.outliveWidgetsOf(*this);
}

void MainWindow::start(const QString& path)
{
    // Work on a user's file is offered as that is opened. Otherwise any work is.
    const bool isUsersFile = !path.isEmpty() && !isExample(path);
    if ((isUsersFile || !m_files->offerRecovery()) && !path.isEmpty())
        m_files->open(path);
    if (!m_hasProject)
        showWelcome(true);
}

void MainWindow::buildCentre()
{
    m_canvas = new Canvas(m_document);
    m_welcome = new WelcomePage;
    m_workspaces = new Workspaces(m_document, m_analysis);
    m_pages = new QStackedWidget;
    m_pages->addWidget(new QWidget);
    m_pages->addWidget(m_canvas);
    for (QWidget* page : std::initializer_list<QWidget*>{m_welcome, m_workspaces}) {
        // A page that is not shown must not hold the docks to its own size.
        page->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        m_pages->addWidget(page);
    }
    m_pages->setMinimumSize(240, 200);

    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->addWidget(m_pages);
    m_banner = new Banner(*centralWidget());
}

void MainWindow::buildDocks()
{
    m_screens = new PagePanel(m_document, m_analysis);
    m_layers = new LayerPanel(m_document);
    m_images = new ImagePanel(m_document);
    m_problems = new ProblemPanel(m_document, m_analysis);
    m_texts = new TextPanel(m_document);
    m_properties = new PropertyPanel(m_document, [this](std::function<void(Color)> picked) {
        m_canvas->pickColor(std::move(picked));
    });
    auto* palette = m_palettes = new QTabWidget;
    palette->setDocumentMode(true);
    palette->tabBar()->hide();
    for (const auto shelf : {PalettePanel::Shelf::Common, PalettePanel::Shelf::Native}) {
        auto* list = new PalettePanel(m_document, shelf);
        palette->addTab(list, list->accessibleName());
        connect(list, &PalettePanel::added, m_canvas, qOverload<>(&QWidget::setFocus));
    }
    palette->setFocusProxy(palette->widget(0));
    auto* variables = new VariablePanel(m_document);
    auto* colors = new StylePanel(m_document);

    m_elements = std::make_unique<ElementActions>(m_document, QList<QWidget*>{m_canvas, m_layers});
    auto* layers = new QWidget;
    layOutPanel(layers, m_layers, m_elements->layerActions());
    m_layers->setContextMenuPolicy(Qt::CustomContextMenu);
    m_docks = std::make_unique<DockLayout>(
        *this, DockLayout::Panels{m_screens, palette, layers, m_properties, m_images, variables,
                                  colors, m_problems, m_texts});

    connect(m_layers, &QWidget::customContextMenuRequested, this, [this](QPoint position) {
        m_elements->showContextMenu(m_layers->mapToGlobal(position));
    });
    connect(m_canvas, &Canvas::editorRequested, m_properties, &PropertyPanel::openEditor,
            Qt::QueuedConnection);
    connect(m_canvas, &Canvas::menuRequested, m_elements.get(), &ElementActions::showContextMenu);
    connect(m_canvas, &Canvas::playingChanged, this, [=, this](bool playing) {
        m_elements->setEnabled(!playing);
        for (QWidget* editor :
             QList<QWidget*>{m_screens, palette, layers, m_properties, m_images, colors, m_texts})
            editor->setEnabled(!playing);
    });

    connect(m_problems, &ProblemPanel::revealed, this, [this](const Place& place) {
        DockLayout::raise(m_properties);
        m_workspaces->reveal(place);
    });
    connect(m_images, &ImagePanel::editorRequested, m_workspaces, &Workspaces::setCurrent);
    connect(m_elements.get(), &ElementActions::editorRequested, m_workspaces,
            &Workspaces::setCurrent);
    connect(m_elements.get(), &ElementActions::renameRequested, this, [this] {
        DockLayout::raise(m_layers);
        m_layers->renameSelected();
    });
    for (const ItemPanel* panel :
         std::initializer_list<const ItemPanel*>{m_screens, m_images, variables, colors}) {
        connect(panel, &ItemPanel::renameRequested, this, [this] {
            DockLayout::raise(m_properties);
            m_properties->focusField("name");
        });
    }
}

void MainWindow::buildMenus()
{
    QMenu* file = menuBar()->addMenu(Tr::tr("&File"));
    m_files->addTo(*file);
    file->addSeparator();
    file->addAction(makeAction(this, {Tr::tr("&Welcome page")}, [this] {
        showWelcome(!m_hasProject || m_pages->currentWidget() != m_welcome);
    }));
    file->addAction(makeQuitAction(this));

    m_history = makeHistoryActions(m_document.undoStack(), this);
    QMenu* edit = m_editMenu = menuBar()->addMenu(Tr::tr("&Edit"));
    edit->addActions(m_history);
    edit->addSeparator();
    m_elements->addEditingTo(*edit);
    m_elements->addArrangingTo(
        *m_designerMenus.emplace_back(menuBar()->addMenu(Tr::tr("&Arrange"))));
    addProjectMenu();
    addPanelMenu();
    addViewMenu();

    QMenu* window = m_designerMenus.emplace_back(menuBar()->addMenu(Tr::tr("&Window")));
    window->addAction(makeAction(this, {Tr::tr("Canvas"), {}, {Qt::ALT | Qt::Key_0}},
                                 [this] { m_canvas->setFocus(); }));
    m_docks->addTo(*window);

    QMenu* help = menuBar()->addMenu(Tr::tr("&Help"));
    help->addAction(makeAction(this, {Tr::tr("&Mouse and keys"), {}, {Qt::Key_F1}},
                               [this] { showControls(this); }));
    help->addAction(makeAction(this, {Tr::tr("&Which screen do I have?")},
                               [this] { showScreenGuide(m_connection, this); }));
    help->addAction(makeAction(this, {Tr::tr("&About T5 Studio")}, [this] { showAbout(this); }));
}

void MainWindow::addProjectMenu()
{
    QMenu* menu = m_designerMenus.emplace_back(menuBar()->addMenu(Tr::tr("&Project")));
    const auto add = [&](const ActionSpec& spec, std::function<void()> run) {
        menu->addAction(makeAction(this, spec, std::move(run)));
    };
    add({Tr::tr("Add s&creen"), "add"}, [this] { m_screens->addPage(PageRef::Kind::Screen); });
    add({Tr::tr("&Next screen"), {}, {Qt::CTRL | Qt::Key_PageDown}},
        [this] { m_screens->step(1); });
    add({Tr::tr("Pre&vious screen"), {}, {Qt::CTRL | Qt::Key_PageUp}},
        [this] { m_screens->step(-1); });
    menu->addSeparator();
    add({Tr::tr("Add &icons…"), "icon", {Qt::CTRL | Qt::Key_I}},
        [this] { m_images->addFiles(Target::Icon); });
    add({Tr::tr("Add pict&ures…"), "picture", {Qt::CTRL | Qt::SHIFT | Qt::Key_I}},
        [this] { m_images->addFiles(Target::Picture); });
    add({Tr::tr("&Texts and languages"), "text"}, [this] { DockLayout::raise(m_texts); });
    add({Tr::tr("Panel s&ettings")}, [this] {
        m_document.select({});
        DockLayout::raise(m_properties);
        m_properties->focusField(m_document.project().panel.isT5l() ? "width" : "model");
    });
    add({Tr::tr("Convert for an&other panel…")},
        [this] { convertInteractively(m_document, this); });
    menu->addSeparator();
    m_view->addPlayTo(*menu);
}

void MainWindow::addPanelMenu()
{
    QMenu* menu = menuBar()->addMenu(Tr::tr("Pa&nel"));
    m_panel->addTo(*menu);
    menu->addSeparator();
    menu->addActions(
        {makeAction(this, {Tr::tr("&Inspector"), "zoom-in", {Qt::Key_F9}}, [this] { inspector(); }),
         makeAction(this, {Tr::tr("C&onsole")}, [this] { inspector().showConsole(); }),
         makeAction(this, {Tr::tr("&Virtual panel…"), "play"},
                    [this] {
                        isT5l() ? m_workspaces->panel().lineActions().standIn->trigger()
                                : inspector().askToStandIn();
                    }),
         makeAction(this, {Tr::tr("&Watch a line…"), "shown"}, [this] {
             isT5l() ? m_workspaces->panel().lineActions().watch->trigger()
                     : inspector().askToWatch();
         })});
}

InspectorWindow& MainWindow::inspector()
{
    if (m_inspector == nullptr) {
        m_inspector = new InspectorWindow(m_document, m_connection, this);
        connect(m_inspector, &InspectorWindow::screenCaptured, this, &MainWindow::takeScreen);
    }
    m_inspector->card().setHasProject(m_hasProject && !m_document.project().panel.isT5l());
    if (!m_inspector->isVisible() && m_inspector->playback().recording().size() == 0)
        m_connection.isOpen() ? m_inspector->source().followConnection()
                              : m_inspector->source().clear();
    m_inspector->show();
    m_inspector->raise();
    m_inspector->activateWindow();
    return *m_inspector;
}

void MainWindow::takeScreen(const NamedCapture& capture)
{
    const CardChoice& card = m_inspector->card();
    if (!(card.isProjectCard() ? addScreenTo(m_document, capture, m_inspector)
                               : m_files->importSet(card.set(), {capture})))
        return;
    // It would lie over the window that has the new screen.
    m_inspector->source().kind() == StreamSource::Kind::Recording ? m_inspector->hide()
                                                                  : m_inspector->showMinimized();
    m_workspaces->setCurrent({});
    activateWindow();
}

void MainWindow::addViewMenu()
{
    QMenu* menu = menuBar()->addMenu(Tr::tr("&View"));
    menu->addActions(m_workspaces->tabs());
    menu->addSeparator();
    m_view->addViewTo(*menu);
    menu->addSeparator();
    menu->addAction(makeToggle(this, {Tr::tr("&Dark theme")}, isDark(palette()),
                               [](bool dark) { chooseTheme(dark ? Theme::Dark : Theme::Light); }));
    addLanguageMenu(*menu, this);
}

void MainWindow::buildToolBar()
{
    m_toolBar = addToolBar(Tr::tr("Tools"));
    m_toolBar->setObjectName("tools");
    m_toolBar->setMovable(false);
    m_toolBar->hide();
    m_toolBar->toggleViewAction()->setVisible(false);
    m_toolBar->setIconSize({20, 20});
    m_files->addTo(*m_toolBar);
    m_toolBar->addSeparator();
    m_toolBar->addActions(m_history);
    m_toolBar->addSeparator();
    auto* designerBar = new QToolBar;
    designerBar->setIconSize(m_toolBar->iconSize());
    designerBar->layout()->setContentsMargins({});
    designerBar->addActions(m_elements->alignment());
    designerBar->addSeparator();
    m_view->addTo(*designerBar);
    m_designerTools = m_toolBar->addWidget(designerBar);

    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_toolBar->addWidget(gap);
    m_files->exports().addTo(*m_toolBar);
    m_toolBar->addSeparator();
    m_panel->addTo(*m_toolBar);

    // In the menu bar's row, where they take no room from the canvas.
    m_tabBar = new QToolBar;
    m_tabBar->setIconSize({16, 16});
    m_tabBar->layout()->setContentsMargins({});
    m_tabBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_tabBar->addActions(m_workspaces->tabs());
    const auto place = [this] { menuBar()->setCornerWidget(m_tabBar); };
    place();
    // The menu bar does not notice by itself that they need more room.
    for (const QAction* tab : m_workspaces->tabs())
        connect(tab, &QAction::visibleChanged, this, place, Qt::QueuedConnection);
}

void MainWindow::buildStatusBar()
{
    auto* readout = new StatusReadout(m_document, m_analysis, *m_canvas);
    m_readout = readout;
    statusBar()->addPermanentWidget(new BuildStatus(m_document));
    statusBar()->addPermanentWidget(m_panel->indicator());
    statusBar()->addPermanentWidget(readout);
    statusBar()->setSizeGripEnabled(false);
    const auto say = [this](const QString& message) {
        statusBar()->showMessage(message, messageMilliseconds);
    };
    connect(readout, &StatusReadout::problemsRequested, this,
            [this] { DockLayout::raise(m_problems); });
    connect(m_files.get(), &FileActions::statusChanged, this, say);
    connect(m_panel.get(), &PanelControl::statusChanged, this, say);
    connect(&m_document, &Document::hostTold, this,
            [say](const QString& event) { say(fill(Tr::tr("The host is told: %1"), event)); });
    connect(m_canvas, &Canvas::playingChanged, this, [this](bool playing) {
        const QString help = m_document.project().panel.isT5l()
                                 ? Tr::tr("The mouse is the finger, and Esc stops.")
                                 : Tr::tr("The wheel or the arrow keys turn the knob, Enter "
                                          "presses it, and Esc stops.");
        statusBar()->showMessage(playing ? help : QString());
    });
}

void MainWindow::showWelcome(bool shown)
{
    m_canvas->setPlaying(false);
    const bool isDesigning = !shown && !m_workspaces->current();
    QWidget* page = isDesigning ? m_canvas
                    : shown     ? static_cast<QWidget*>(m_welcome)
                                : m_workspaces;
    m_pages->setCurrentWidget(page);
    m_docks->setShown(isDesigning);
    for (QWidget* bar : std::initializer_list<QWidget*>{m_toolBar, m_tabBar, statusBar()})
        bar->setVisible(!shown);
    m_designerTools->setVisible(isDesigning);
    m_readout->setVisible(isDesigning);
    m_elements->setEnabled(isDesigning);
    followFamily();
    m_editMenu->menuAction()->setEnabled(!shown);
    for (const QMenu* menu : std::as_const(m_designerMenus))
        menu->menuAction()->setEnabled(isDesigning);
    if (shown)
        m_banner->hide();
    page->setFocus();
    showTitle();
}

void MainWindow::followFamily()
{
    for (QAction* tab : m_workspaces->tabs())
        tab->setEnabled(m_hasProject);
    m_panel->setEnabled(m_hasProject);
    m_palettes->tabBar()->setVisible(isT5l());
    if (!isT5l())
        m_palettes->setCurrentIndex(0);
    // The inspector is a T5UIC1's.
    if (m_inspector != nullptr)
        m_inspector->card().setHasProject(m_hasProject && !isT5l());
}

void MainWindow::showTitle()
{
    QString name = m_document.project().name;
    if (const QFileInfo file(m_files->file().path()); !isExample(file.filePath()) &&
                                                      !file.fileName().isEmpty() &&
                                                      file.completeBaseName() != name)
        name += fill(" (%1)", file.fileName());
    setWindowTitle(m_hasProject ? windowTitleFor(name) : QStringLiteral("T5 Studio[*]"));
    setWindowModified(m_document.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_files->mayClose());
    if (event->isAccepted()) {
        if (m_inspector != nullptr)
            m_inspector->close();
        QSettings().setValue(geometryKey, saveGeometry());
        m_docks->remember();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!droppedFile(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    if (const QString path = droppedFile(*event->mimeData()); !path.isEmpty())
        QTimer::singleShot(0, this, [this, path] { m_files->open(path); });
}

} // namespace t5::ui
