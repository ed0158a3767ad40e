#include "ui/window/main_window.h"

#include "ui/common/banner.h"
#include "ui/common/icons.h"
#include "ui/common/theme.h"
#include "ui/designer/docks/color_panel.h"
#include "ui/designer/docks/image_panel.h"
#include "ui/designer/docks/layer_panel.h"
#include "ui/designer/docks/page_panel.h"
#include "ui/designer/docks/palette_panel.h"
#include "ui/designer/docks/problem_panel.h"
#include "ui/designer/docks/text_panel.h"
#include "ui/designer/docks/variable_panel.h"
#include "ui/designer/element_actions.h"
#include "ui/designer/insertion.h"
#include "ui/designer/properties/property_panel.h"
#include "ui/designer/status_readout.h"
#include "ui/designer/view_actions.h"
#include "ui/device/send_control.h"
#include "ui/document/examples.h"
#include "ui/window/about.h"
#include "ui/window/dock_layout.h"
#include "ui/window/file_actions.h"
#include "ui/window/welcome_page.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>
#include <QVBoxLayout>

namespace t5::ui {
namespace {

constexpr auto geometryKey = "window/geometry";
constexpr int messageMilliseconds = 15'000;

QString droppedProject(const QMimeData& data)
{
    const QString path = localFilesIn(data).value(0);
    return path.endsWith(projectSuffix, Qt::CaseInsensitive) ? path : QString();
}

} // namespace

MainWindow::MainWindow()
{
    setWindowIcon(icon("app"));
    setAcceptDrops(true);
    if (!restoreGeometry(QSettings().value(geometryKey).toByteArray()))
        resize(QSize(1500, 940).boundedTo(screen()->availableSize() - QSize(0, 40)));

    buildCentre();
    m_files = std::make_unique<FileActions>(m_document, m_analysis, *m_banner, this);
    m_view = std::make_unique<ViewActions>(m_document, *m_canvas);
    m_send = std::make_unique<SendControl>(m_document, m_analysis, this);
    buildDocks();
    buildMenus();
    buildToolBar();
    buildStatusBar();

    connect(m_welcome, &WelcomePage::newRequested, m_files.get(), &FileActions::createProject);
    connect(m_welcome, &WelcomePage::openRequested, m_files.get(), &FileActions::chooseAndOpen);
    connect(m_welcome, &WelcomePage::chosen, m_files.get(), &FileActions::open);
    connect(m_files.get(), &FileActions::opened, this, [this] {
        m_hasProject = true;
        showWelcome(false);
    });
    connect(m_files.get(), &FileActions::closed, this, [this] {
        m_hasProject = false;
        showWelcome(true);
    });
    connect(m_files.get(), &FileActions::exportRefused, this,
            [this] { DockLayout::raise(m_problems); });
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
    // The widgets refer to the document, and Qt would delete them only after it has gone.
    m_canvas->setPlaying(false);
    m_document.finishGesture();
    m_document.blockSignals(true);
    m_document.undoStack().blockSignals(true);
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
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
    m_banner = new Banner;
    m_canvas = new Canvas(m_document);
    m_welcome = new WelcomePage;
    auto* designer = new QWidget;
    auto* layout = new QVBoxLayout(designer);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_banner);
    layout->addWidget(m_canvas, 1);

    // The page that is not shown must not hold the docks to its own size.
    m_welcome->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_pages = new QStackedWidget;
    m_pages->addWidget(new QWidget);
    m_pages->addWidget(designer);
    m_pages->addWidget(m_welcome);
    m_pages->setMinimumSize(240, 200);
    setCentralWidget(m_pages);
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
    auto* palette = new PalettePanel(m_document);
    auto* variables = new VariablePanel(m_document);
    auto* colors = new ColorPanel(m_document);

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
    connect(palette, &PalettePanel::added, m_canvas, qOverload<>(&QWidget::setFocus));
    connect(m_problems, &ProblemPanel::revealed, this, [this] { DockLayout::raise(m_properties); });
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
    file->addAction(
        makeAction(this, {Tr::tr("&Quit"), {}, {Qt::CTRL | Qt::Key_Q}}, [this] { close(); }));

    QUndoStack& stack = m_document.undoStack();
    m_history = {stack.createUndoAction(this, Tr::tr("&Undo")),
                 stack.createRedoAction(this, Tr::tr("&Redo"))};
    m_history[0]->setIcon(icon("undo"));
    m_history[0]->setShortcut(Qt::CTRL | Qt::Key_Z);
    m_history[1]->setIcon(icon("redo"));
    m_history[1]->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    QMenu* edit = m_projectMenus.emplace_back(menuBar()->addMenu(Tr::tr("&Edit")));
    edit->addActions(m_history);
    edit->addSeparator();
    m_elements->addEditingTo(*edit);
    m_elements->addArrangingTo(
        *m_projectMenus.emplace_back(menuBar()->addMenu(Tr::tr("&Arrange"))));
    addProjectMenu();
    addViewMenu();

    QMenu* window = m_projectMenus.emplace_back(menuBar()->addMenu(Tr::tr("&Window")));
    window->addAction(makeAction(this, {Tr::tr("Canvas"), {}, {Qt::ALT | Qt::Key_0}},
                                 [this] { m_canvas->setFocus(); }));
    m_docks->addTo(*window);

    QMenu* help = menuBar()->addMenu(Tr::tr("&Help"));
    help->addAction(makeAction(this, {Tr::tr("&Mouse and keys"), {}, {Qt::Key_F1}},
                               [this] { showControls(this); }));
    help->addAction(makeAction(this, {Tr::tr("&About T5 Studio")}, [this] { showAbout(this); }));
}

void MainWindow::addProjectMenu()
{
    QMenu* menu = m_projectMenus.emplace_back(menuBar()->addMenu(Tr::tr("&Project")));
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
        m_properties->focusField("model");
    });
    menu->addSeparator();
    m_view->addPlayTo(*menu);
    menu->addAction(m_send->action());
}

void MainWindow::addViewMenu()
{
    QMenu* menu = menuBar()->addMenu(Tr::tr("&View"));
    m_view->addViewTo(*menu);
    menu->addSeparator();
    menu->addAction(makeToggle(this, {Tr::tr("&Dark theme")}, isDark(palette()),
                               [](bool dark) { chooseTheme(dark ? Theme::Dark : Theme::Light); }));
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
    m_toolBar->addActions(m_elements->alignment());
    m_toolBar->addSeparator();
    m_view->addTo(*m_toolBar);

    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_toolBar->addWidget(gap);
    addWithCaption(*m_toolBar, m_files->exportAction());
    m_toolBar->addSeparator();
    m_send->addTo(*m_toolBar);
}

void MainWindow::buildStatusBar()
{
    auto* readout = new StatusReadout(m_document, m_analysis, *m_canvas);
    statusBar()->addPermanentWidget(readout);
    statusBar()->setSizeGripEnabled(false);
    const auto say = [this](const QString& message) {
        statusBar()->showMessage(message, messageMilliseconds);
    };
    connect(readout, &StatusReadout::problemsRequested, this,
            [this] { DockLayout::raise(m_problems); });
    connect(m_files.get(), &FileActions::statusChanged, this, say);
    connect(m_send.get(), &SendControl::statusChanged, this, say);
    connect(m_canvas, &Canvas::playingChanged, this, [this](bool playing) {
        statusBar()->showMessage(
            playing
                ? Tr::tr(
                      "The wheel or the arrow keys turn the knob, Enter presses it, and Esc stops.")
                : QString());
    });
}

void MainWindow::showWelcome(bool shown)
{
    m_canvas->setPlaying(false);
    m_pages->setCurrentWidget(shown ? m_welcome : m_canvas->parentWidget());
    m_docks->setShown(!shown);
    m_toolBar->setVisible(!shown);
    statusBar()->setVisible(!shown);
    for (const QMenu* menu : std::as_const(m_projectMenus))
        menu->menuAction()->setEnabled(!shown);
    (shown ? static_cast<QWidget*>(m_welcome) : m_canvas)->setFocus();
    showTitle();
}

void MainWindow::showTitle()
{
    QString name = m_document.project().name;
    if (const QFileInfo file(m_files->file().path()); !isExample(file.filePath()) &&
                                                      !file.fileName().isEmpty() &&
                                                      file.completeBaseName() != name)
        name += fill(" (%1)", file.fileName());
    // Qt takes "[*]" for the place of the mark that says "modified", unless it is doubled.
    name.replace("[*]", "[*][*]");
    setWindowTitle(m_hasProject ? name + "[*] — T5 Studio" : QStringLiteral("T5 Studio[*]"));
    setWindowModified(m_document.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_files->mayClose());
    if (event->isAccepted()) {
        QSettings().setValue(geometryKey, saveGeometry());
        m_docks->remember();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!droppedProject(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    if (const QString path = droppedProject(*event->mimeData()); !path.isEmpty())
        QTimer::singleShot(0, this, [this, path] { m_files->open(path); });
}

} // namespace t5::ui
