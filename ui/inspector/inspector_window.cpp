#include "ui/inspector/inspector_window.h"

#include "engine/card/archive.h"
#include "engine/diagnostics/tr.h"
#include "engine/link/stream_reader.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/host/command_history.h"
#include "engine/t5uic1/host/sending.h"
#include "engine/t5uic1/host/typed_frames.h"
#include "ui/appearance/icons.h"
#include "ui/document/insertion.h"
#include "ui/inspector/console_panel.h"
#include "ui/inspector/extension_terminal.h"
#include "ui/inspector/log_panel.h"
#include "ui/inspector/screen_view.h"
#include "ui/inspector/state_views.h"
#include "ui/inspector/step_bar.h"
#include "ui/jobs/background.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/widgets.h"

#include <QDropEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QSplitter>
#include <QStatusBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace t5::ui {

InspectorWindow::InspectorWindow(Document& document, Connection& connection, QWidget* parent)
    : QMainWindow(parent), m_connection(connection), m_screen(new ScreenView),
      m_place(plainLabel()), m_log(new LogPanel(m_playback)), m_tabs(new QTabWidget),
      m_console(new ConsolePanel), m_terminal(new ExtensionTerminal)
{
    setAcceptDrops(true);
    fitToScreen(*this, {1340, 860});
    QToolBar* bar = addToolBar(Tr::tr("Tools"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setIconSize({18, 18});
    m_card = new CardChoice(document, this);
    m_source = std::make_unique<StreamSource>(m_playback, *m_card, connection, this);
    m_actions = std::make_unique<LineActions>(*m_source, m_playback, this);
    buildActions(*bar);
    m_card->addTo(*bar);

    auto* sides = new QSplitter;
    sides->addWidget(makeScreenSide());
    sides->addWidget(makeLogSide());
    sides->setStretchFactor(1, 1);
    sides->setSizes({504, width() - 504});
    sides->setChildrenCollapsible(false);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(4, 0, 4, 0);
    layout->addWidget(sides);
    m_banner = new Banner(*centralWidget());

    const auto tell = [this](const Diagnostic& news) {
        m_banner->showMessage(news.file + ": " + news.message);
    };
    connect(&m_playback, &Playback::moved, this, &InspectorWindow::showPlace);
    connect(&m_playback, &Playback::grew, this, &InspectorWindow::showPlace);
    connect(&m_playback, &Playback::wrapped, this, [this] {
        m_banner->showMessage(Tr::tr("The recording was full, and has started afresh."));
    });
    connect(m_card, &CardChoice::changed, m_source.get(), &StreamSource::reload);
    connect(m_source.get(), &StreamSource::changed, this, &InspectorWindow::showSource);
    connect(m_source.get(), &StreamSource::noticed, this, tell);
    connect(m_source.get(), &StreamSource::replied, m_console, &ConsolePanel::takeReplies);
    connect(m_source.get(), &StreamSource::extensionReceived, m_terminal,
            &ExtensionTerminal::showReceived);
    connect(m_console, &ConsolePanel::sendRequested, m_source.get(), &StreamSource::send);
    connect(m_terminal, &ExtensionTerminal::typed, m_source.get(), &StreamSource::sendOnExtension);
    showSource();
    showPlace();
}

InspectorWindow::~InspectorWindow()
{
    // They refer to the playback, and Qt would delete them only after it has gone.
    m_actions.reset();
    m_source.reset();
    delete centralWidget();
}

void InspectorWindow::buildActions(QToolBar& bar)
{
    const LineActions& line = *m_actions;
    QAction* makeOne =
        makeAction(this, {Tr::tr("&Make a screen from this frame"), "add", {Qt::CTRL | Qt::Key_M}},
                   [this] { makeScreen(); });
    QAction* connectTo = makeAction(this, {Tr::tr("&Connect to a panel…"), "live"}, [this] {
        if (connectToPanel())
            m_source->followConnection();
    });
    QAction* replayTo =
        makeAction(this, {Tr::tr("&Replay up to here to a panel…"), "send"}, [this] { replay(); });
    makeOne->setIconText(Tr::tr("Make a screen"));
    connectTo->setIconText(Tr::tr("Connect"));
    replayTo->setIconText(Tr::tr("Replay"));
    line.save->setShortcut(QKeySequence::Save);
    connect(line.stop, &QAction::triggered, this, &InspectorWindow::stop);
    m_frameActions = {makeOne, replayTo};

    menuBar()
        ->addMenu(Tr::tr("&File"))
        ->addActions(QList{line.open, line.paste, line.save, line.savePng, makeOne, line.clear} +
                     makeClosingActions(this));
    menuBar()
        ->addMenu(Tr::tr("&Line"))
        ->addActions({connectTo, line.standIn, line.watch, line.stop, line.restart, replayTo});
    for (QAction* action : {line.open, line.paste, line.save, makeOne})
        addWithCaption(bar, action);
    bar.addSeparator();
    for (QAction* action : {connectTo, line.standIn, line.watch, line.stop, replayTo})
        addWithCaption(bar, action);
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar.addWidget(gap);
}

QWidget* InspectorWindow::makeScreenSide()
{
    m_place->setAccessibleName(Tr::tr("Place"));
    QLabel* pixel = plainLabel();
    statusBar()->addPermanentWidget(pixel);
    statusBar()->addPermanentWidget(m_place);
    connect(m_screen, &ScreenView::clicked, this, &InspectorWindow::findWriter);
    connect(m_screen, &ScreenView::hovered, pixel, &QLabel::setText);

    auto* side = new QWidget;
    auto* layout = new QVBoxLayout(side);
    layout->setContentsMargins({});
    layout->addWidget(m_screen, 1);
    layout->addWidget(new StepBar(m_playback, *m_log));
    return side;
}

QWidget* InspectorWindow::makeLogSide()
{
    m_tabs->setAccessibleName(Tr::tr("Views"));
    m_tabs->addTab(makeFrameView(m_playback), Tr::tr("Frame"));
    m_tabs->addTab(m_console, Tr::tr("Console"));
    m_tabs->addTab(m_terminal, Tr::tr("Extension port"));
    m_tabs->addTab(makeAreaView(m_playback), Tr::tr("Virtual areas"));
    m_tabs->addTab(makeBankView(m_playback), Tr::tr("Banks"));
    m_tabs->addTab(makeMemoryView(m_playback, Memory::Sram), Tr::tr("SRAM"));
    m_tabs->addTab(makeMemoryView(m_playback, Memory::Flash), Tr::tr("Data flash"));
    auto* side = new QSplitter(Qt::Vertical);
    side->addWidget(m_log);
    side->addWidget(m_tabs);
    side->setSizes({height() - 420, 320});
    side->setStretchFactor(0, 1);
    return side;
}

void InspectorWindow::showPlace()
{
    const Recording& recording = m_playback.recording();
    const std::size_t position = m_playback.position();
    const auto& panel = m_playback.panel().as<Panel>();
    m_screen->setImage(toQImage(panel.screen()));
    // It would only flicker over a live screen.
    m_screen->setOutline(position > 0 && !(m_playback.isLive() && m_playback.isAtEnd())
                             ? recording[position - 1].area()
                             : Rect());
    m_place->setText(fill(Tr::tr("Frame %1 of %2  ·  %3°  ·  backlight %4"), position,
                          recording.size(), degrees(panel.display().rotation()),
                          panel.backlight()));
    for (QAction* action : std::as_const(m_frameActions))
        action->setEnabled(recording.size() > 0);
}

void InspectorWindow::showSource()
{
    using Kind = StreamSource::Kind;
    const Kind kind = m_source->kind();
    const QString& title = m_source->title();
    setWindowTitle(windowTitleFor(title.isEmpty() ? Tr::tr("Inspector")
                                                  : title + " — " + Tr::tr("Inspector")));
    statusBar()->showMessage(title);

    m_card->setEnabled(kind == Kind::Recording);
    m_console->setTarget(kind == Kind::Connection  ? title
                         : kind == Kind::Recording ? Tr::tr("the emulated panel at the left")
                                                   : QString(),
                         m_playback.recording().latest().as<Panel>().crc());
    m_terminal->setRole(
        kind == Kind::StandIn ? Tr::tr("You are the device on the panel's second serial port. The "
                                       "host's 39 frames show here, and it gets your lines as 3A.")
        : kind == Kind::Connection
            ? Tr::tr("Your lines go out of the panel's second serial port (39), and what arrives "
                     "there shows here (3A). Command 38 sets its baud rate.")
            : QString());
}

void InspectorWindow::findWriter(Point pixel)
{
    if (const auto writer = whoDrew(m_playback.recording(), pixel, m_playback.position())) {
        m_log->reveal(*writer);
        m_log->setFocus();
    } else {
        statusBar()->showMessage(
            fill(Tr::tr("No frame up to here has drawn the pixel %1, %2."), pixel.x, pixel.y),
            5000);
    }
}

void InspectorWindow::showConsole()
{
    m_tabs->setCurrentWidget(m_console);
}

bool InspectorWindow::connectToPanel()
{
    if (m_connection.isOpen())
        return true;
    const auto settings = askWhichPanel(this, m_source->baud());
    m_hasOpenedConnection = settings.has_value();
    if (settings)
        m_connection.open(*settings);
    return m_hasOpenedConnection;
}

void InspectorWindow::stop()
{
    m_source->stop();
    if (std::exchange(m_hasOpenedConnection, false))
        m_connection.close();
}

void InspectorWindow::replay()
{
    const Recording& recording = m_playback.recording();
    const std::array streams{framesUpTo(recording, m_playback.position(), Crc::Off),
                             framesUpTo(recording, m_playback.position(), Crc::On)};
    if (writesFlash(streams[0]) &&
        ask(this, Tr::tr("The recording writes to the panel's flash. Replay it?"),
            Tr::tr("What is there now is lost."), {Tr::tr("&Replay"), Tr::tr("Cancel")}) != 0)
        return;
    const bool wasOpen = m_connection.isOpen();
    if (!connectToPanel())
        return;
    Diagnostics found;
    const bool ran = m_connection.run(
        this, Tr::tr("Replaying"),
        [&, setup = m_card->setup()](PanelPort& port, Progress& progress) mutable {
            setup.config.crc = port.settings().crc;
            setup.kernel = Kernel::V23;
            Panel model(setup);
            found = sendStream(port, streams.at(static_cast<std::size_t>(port.settings().crc)),
                               model, progress);
        });
    if (ran && !wasOpen)
        stop();
    if (ran && found.empty())
        statusBar()->showMessage(Tr::tr("The panel has got all of it."));
    else if (ran)
        showError(this, Tr::tr("The replay may not be complete."), found);
}

void InspectorWindow::makeScreen()
{
    Recording& recording = m_playback.recording();
    const QString title = m_source->title();
    const Bytes frames =
        framesUpTo(recording, m_playback.position(), recording.latest().as<Panel>().crc());
    ScreenCapture capture(recording.after(0).as<Panel>(), m_card->setup().font);
    auto screen = runWithProgress(
        this, Tr::tr("Making the screen"), [&](Progress& progress) -> Result<CapturedScreen> {
            constexpr std::size_t step = 4096;
            for (std::size_t done = 0; done < frames.size(); done += step) {
                if (!progress.reach(static_cast<std::int64_t>(done), std::ssize(frames)))
                    return cancelled(title);
                capture.feed(ByteView(frames).subspan(done, std::min(step, frames.size() - done)));
            }
            return capture.finish(title);
        });
    if (screen)
        Q_EMIT screenCaptured(
            {isRecordingFile(title) ? QFileInfo(title).completeBaseName() : QString(), title,
             std::move(*screen)});
    else if (screen.error().code != codes::cancelled)
        showError(this, Tr::tr("No screen was made."), {screen.error()});
}

void InspectorWindow::closeEvent(QCloseEvent* /*event*/)
{
    stop();
}

void InspectorWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!localFilesIn(*event->mimeData()).isEmpty());
}

void InspectorWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    QTimer::singleShot(0, this, [this, path = localFilesIn(*event->mimeData()).value(0)] {
        const bool isSet = QFileInfo(path).isDir() || isArchive(path);
        isSet ? m_card->useSet(path) : m_source->openFile(path);
    });
}

} // namespace t5::ui
