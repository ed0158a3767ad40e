#include "ui/t5l/panel_editor.h"

#include "engine/t5l/protocol/system_variables.h"
#include "ui/appearance/icons.h"
#include "ui/t5l/core_dock.h"
#include "ui/t5l/page_view.h"
#include "ui/t5l/pages_editor.h"
#include "ui/t5l/signal_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QDateTime>
#include <QLabel>
#include <QMenu>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>

namespace t5::ui {

PanelEditor::PanelEditor(SetDocument& document)
    : m_document(document), m_source(
                                m_playback, [this] { return boot(); }, this),
      m_lineActions(m_source, m_playback, this), m_line(plainLabel()), m_status(plainLabel()),
      m_signals(new SignalView), m_core(new CoreDock(document, m_playback, m_source))
{
    setWindowFlags(Qt::Widget);
    setContextMenuPolicy(Qt::NoContextMenu);
    addDockWidget(Qt::BottomDockWidgetArea, m_core);
    m_core->hide();
    followProgram();
    m_playback.startAlone(boot());
    m_pages = new PagesEditor(m_document, m_playback, m_source);
    m_pages->views().addTab(m_signals, Tr::tr("Signals"));
    m_line->setAccessibleName(Tr::tr("Line"));
    m_line->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_status->setAccessibleName(Tr::tr("Panel"));
    auto* top = new QHBoxLayout;
    top->setContentsMargins(0, 0, 9, 0);
    top->addWidget(makeToolBar());
    top->addWidget(m_line, 1);
    top->addWidget(m_status);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(m_pages, 1);
    m_banner = new Banner(m_pages->view());

    connect(&m_document, &SetDocument::rebuilt, this, &PanelEditor::reboot);
    connect(m_pages, &PagesEditor::noticed, this,
            [this](const QString& news) { m_banner->showMessage(news); });
    connect(&m_source, &LineSource::noticed, this, [this](const Diagnostic& news) {
        m_banner->showMessage(news.file + ": " + news.message);
    });
    connect(&m_source, &LineSource::changed, this, [this] {
        m_line->setText(m_source.title());
        // When a line ends or a recording has been played, the panel runs on.
        if (m_source.kind() == LineSource::Kind::Recording)
            m_playback.goOnAlone();
    });
    connect(m_core, &CoreDock::noticed, this,
            [this](const QString& news) { m_banner->showMessage(news); });
    connect(m_signals, &SignalView::operated, &m_source, &LineSource::operate);
    connect(&m_playback, &Playback::replaced, this, [this](const Recording* recording) {
        m_signals->startFrom(recording->latest().as<t5l::Panel>());
        for (const QString& report : std::exchange(m_reported, {}))
            m_banner->dismiss(report);
    });
    connect(&m_playback, &Playback::grew, this, [this] {
        m_signals->follow(m_playback.recording().latest().as<t5l::Panel>());
        reportProgram();
    });
    connect(&m_playback, &Playback::moved, this, &PanelEditor::showStatus);
    showStatus();
}

PanelEditor::~PanelEditor()
{
    // It refers to the members, and Qt would delete it only after those have gone.
    m_source.disconnect(this);
    m_source.stop();
    delete m_core;
    delete m_pages;
}

QToolBar* PanelEditor::makeToolBar()
{
    const LineActions& line = m_lineActions;
    auto* bar = new QToolBar;
    bar->setIconSize({18, 18});
    const bool isImported = t5l::isImported(m_document.document().project());
    m_pages->view().setOutlinesShown(isImported);
    QAction* outlines = makeToggle(this, {Tr::tr("&Outlines"), "grid"}, isImported,
                                   [this](bool shown) { m_pages->view().setOutlinesShown(shown); });
    m_core->toggleViewAction()->setIcon(icon("chip"));
    for (QAction* action :
         {line.standIn, line.watch, line.stop, line.restart, outlines, m_core->toggleViewAction()})
        addWithCaption(*bar, action);

    auto* more = new QToolButton;
    more->setText(Tr::tr("More"));
    more->setAccessibleName(more->text());
    more->setPopupMode(QToolButton::InstantPopup);
    more->setMenu(new QMenu(more));
    // That key is the window's.
    line.open->setShortcut({});
    more->menu()->addActions({line.open, line.paste, line.save, line.clear, line.savePng});
    more->menu()->addSeparator();
    more->menu()->addActions(
        {makeAction(this, {Tr::tr("Set its &clock to now"), "timer"},
                    [this] {
                        m_source.operate(t5l::writeBody(
                            t5l::system::clock, t5l::clockBytes(QDateTime::currentDateTime())));
                    }),
         makeAction(this, {Tr::tr("Zoom to &fit"), "zoom-fit"},
                    [this] { m_pages->view().zoomToFit(); }),
         makeToggle(this, {Tr::tr("Run its &program")}, true,
                    [this](bool runs) {
                        m_options.runsProgram = runs;
                        reboot();
                    }),
         makeToggle(this, {Tr::tr("Follow the unconfirmed flag for vertical &alignment")}, false,
                    [this](bool follows) {
                        m_options.layoutFlags =
                            follows ? t5l::LayoutFlags::All : t5l::LayoutFlags::Confirmed;
                        reboot();
                    })});
    bar->addWidget(more);
    return bar;
}

AnyDevice PanelEditor::boot() const
{
    AnyDevice panel = t5l::Panel(m_document.builtCard(), m_options);
    panel->operate(m_signals->inputs().operation());
    m_core->applyTo(*panel);
    return panel;
}

void PanelEditor::followProgram()
{
    const std::shared_ptr<const Bytes>& program = m_document.builtCard()->program;
    const auto last = std::exchange(m_program, program);
    if (program && (!last || *last != *program))
        m_core->takeNewProgram();
    if (!program != !last)
        m_core->setVisible(program != nullptr);
}

void PanelEditor::reportProgram()
{
    for (const Diagnostic& found : m_playback.recording().latest().diagnostics({})) {
        if (found.code.name.starts_with("program-") && !m_reported.contains(found.message))
            m_banner->showMessage(m_reported.emplace_back(found.message));
    }
}

void PanelEditor::reboot()
{
    const auto& old = m_playback.recording().latest().as<t5l::Panel>();
    followProgram();
    AnyDevice panel = boot();
    // A program sets its own variables and its page.
    if (panel->as<t5l::Panel>().core() != nullptr)
        return m_source.replacePanel(panel);
    t5l::Ram values = panel->as<t5l::Panel>().ram();
    t5l::Ram before;
    before.write({}, old.card().config.loadsValues() ? ByteView(old.card().values) : ByteView());
    for (const t5l::SetVariable& variable : t5l::variablesOf(old.card())) {
        const t5l::Vp start = variable.use.range.start;
        const auto bytes = 2 * static_cast<std::size_t>(variable.use.range.words);
        if (!std::ranges::equal(old.ram().bytes(start, bytes), before.bytes(start, bytes)))
            values.write(start, old.ram().bytes(start, bytes));
    }
    panel->operate(t5l::writeBody(t5l::system::firstUserVariable,
                                  values.bytes(t5l::system::firstUserVariable, t5l::Ram::size)));
    if (m_document.builtCard()->pages().contains(old.page()))
        panel->operate(t5l::Panel::pageSwitch(old.page()));
    m_source.replacePanel(panel);
}

void PanelEditor::showStatus()
{
    const auto& panel = m_playback.panel().as<t5l::Panel>();
    m_status->setText(fill(Tr::tr("T5L  ·  %1  ·  page %2  ·  backlight %3%  ·  %4 baud"),
                           panel.card().screenSize(), panel.page(), panel.backlight(),
                           panel.baud()));
}

} // namespace t5::ui
