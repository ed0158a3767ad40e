#include "ui/t5l/core_dock.h"

#include "engine/files/files.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/emulator/panel.h"
#include "engine/values/qt_bytes.h"
#include "ui/t5l/wiring_view.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QFontDatabase>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QToolBar>
#include <QTreeView>

namespace t5::ui {
namespace {

Result<t5l::Symbols> loadMapFile(const QString& path)
{
    return readFile(path, 16 * megabyte).and_then([&](const Bytes& contents) {
        return t5l::readMapFile(contents, path);
    });
}

QString registersOf(const t5l::Processor& processor)
{
    using namespace t5l::sfr;
    const t5l::Registers& all = processor.registers;
    const auto row = [&](unsigned first) {
        return toQString(toHex(ByteView(all).subspan(first, 4)));
    };
    const unsigned bank = all[PSW] & 0x18U;
    return QString::asprintf(
               "PC   %04X  SP  %02X\nDPTR %02X%02X  PSW %02X\nA    %02X    B   %02X\n",
               processor.pc, all[SP], all[DPH], all[DPL], processor.psw(), all[ACC], all[B]) +
           fill("R0-3 %1\nR4-7 %2\n", row(bank), row(bank + 4)) +
           QString::asprintf("IEN  %02X %02X %02X\nTCON %02X    RAM %02X\nADR  %02X%02X%02X\nDATA ",
                             all[IEN0], all[IEN1], all[IEN2], all[TCON], all[RAMMODE], all[ADR_H],
                             all[ADR_M], all[ADR_L]) +
           row(DATA3);
}

QString stateOf(const t5l::Core& core, const t5l::Symbols& symbols)
{
    const t5l::Chip& chip = core.chip();
    const QString place =
        (QString::asprintf("%04X ", chip.processor.pc) + symbols.placeOf(chip.processor.pc))
            .trimmed();
    if (core.state() == t5l::Core::State::Running)
        return Tr::tr("Running");
    if (core.state() == t5l::Core::State::Stopped)
        return fill(Tr::tr("Ran wild at %1"), place);
    return chip.writtenWatch ? fill(Tr::tr("Paused at %1, after a write to VP %2"), place,
                                    t5l::toString(*chip.writtenWatch))
                             : fill(Tr::tr("Paused at %1"), place);
}

} // namespace

CoreDock::CoreDock(SetDocument& document, Playback& playback, LineSource& source)
    : QDockWidget(Tr::tr("Core")), m_document(document), m_playback(playback), m_source(source),
      m_state(plainLabel()), m_registers(plainLabel()), m_view(new QTreeView),
      m_wiring(new WiringView(playback, source)),
      m_refresh([this] { refresh(); }, std::chrono::milliseconds(50))
{
    setAccessibleName(windowTitle());
    const QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    m_state->setAccessibleName(Tr::tr("State"));
    m_registers->setAccessibleName(Tr::tr("Registers"));
    m_registers->setFont(fixed);
    m_registers->setAlignment(Qt::AlignTop);
    m_registers->setContentsMargins(8, 0, 8, 0);
    m_view->setAccessibleName(Tr::tr("Disassembly"));
    m_view->setModel(&m_listing);
    m_view->setFont(fixed);
    m_view->setRootIsDecorated(false);
    m_view->setUniformRowHeights(true);
    for (int column = 0; const int letters : {11, 32, 40})
        m_view->setColumnWidth(column++, letters * letterWidth(*m_view));

    setWidget(new QWidget);
    auto* parts = new QHBoxLayout;
    parts->addWidget(m_view, 1);
    parts->addWidget(m_registers);
    parts->addWidget(m_wiring);
    auto* layout = new QVBoxLayout(widget());
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(makeToolBar());
    layout->addLayout(parts);

    connect(&m_listing, &ListingModel::breakpointsChanged, this,
            [this](const std::set<std::uint16_t>& addresses) {
                m_breakpoints.code = addresses;
                m_source.operate(m_breakpoints.operation());
            });
    m_refresh.follow(&playback, &Playback::moved);
}

QToolBar* CoreDock::makeToolBar()
{
    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    const auto add = [&](const ActionSpec& spec, t5l::Operation operation) {
        QAction* action = makeAction(this, spec, [this, operation] {
            m_source.operate(t5l::operationFor(operation));
            refresh();
        });
        addWithCaption(*bar, action);
        return action;
    };
    m_run = add({Tr::tr("Run"), "play"}, t5l::Operation::Run);
    m_pause = add({Tr::tr("Pause"), "pause"}, t5l::Operation::Pause);
    m_step = add({Tr::tr("One step"), "next", {Qt::Key_F11}}, t5l::Operation::Step);
    addWithCaption(*bar,
                   makeAction(this, {Tr::tr("Map file…"), "open"}, [this] { chooseMapFile(); }));

    auto* place = new QLineEdit;
    place->setAccessibleName(Tr::tr("Go to"));
    place->setPlaceholderText(Tr::tr("Go to a name or an address"));
    connect(place, &QLineEdit::returnPressed, this, [this, place] {
        if (const auto address = m_listing.symbols().addressOf(place->text()))
            reveal(*address);
        else
            Q_EMIT noticed(fill(Tr::tr("\"%1\" is no address in hex, and no name in the map file."),
                                place->text()));
    });
    for (QLineEdit* field : {place, makeWatchField()}) {
        field->setMaximumWidth(36 * letterWidth(*this));
        bar->addWidget(field);
    }
    m_state->setIndent(8);
    bar->addWidget(m_state);
    return bar;
}

QLineEdit* CoreDock::makeWatchField()
{
    auto* field = new QLineEdit;
    field->setAccessibleName(Tr::tr("Pause at a write to"));
    field->setPlaceholderText(Tr::tr("Pause at a write to these variables"));
    field->setToolTip(Tr::tr("Their names, or their VPs in hex"));
    connect(field, &QLineEdit::editingFinished, this, [this, field] {
        static const QRegularExpression between("[\\s,;]+");
        m_breakpoints.variables.clear();
        for (const QString& word : field->text().split(between, Qt::SkipEmptyParts)) {
            const Variable* named = findNamed(m_document.document().project().variables, word);
            bool isNumber = false;
            const t5l::VpRange typed{static_cast<t5l::Vp>(word.toUShort(&isNumber, 16)), 1};
            const auto range = named != nullptr ? t5l::wordsOf(*named)
                               : isNumber       ? std::optional(typed)
                                                : std::nullopt;
            if (!range)
                Q_EMIT noticed(
                    fill(Tr::tr("\"%1\" is no variable of the project, and no VP in hex."), word));
            for (int index = 0; range && index < range->words; ++index)
                m_breakpoints.variables.insert(range->start + index);
        }
        m_source.operate(m_breakpoints.operation());
    });
    return field;
}

void CoreDock::chooseMapFile()
{
    const QString path =
        QFileDialog::getOpenFileName(this, Tr::tr("Choose the linker's map file"), m_mapFile,
                                     Tr::tr("Map files (*.map *.MAP *.m51 *.M51);;All files (*)"));
    if (path.isEmpty())
        return;
    auto symbols = loadMapFile(path);
    if (!symbols)
        return showError(this, Tr::tr("The file cannot be used."), {symbols.error()});
    m_mapFile = path;
    m_listing.setSymbols(std::move(*symbols));
    m_revealed.reset();
    refresh();
}

void CoreDock::takeNewProgram()
{
    Document& document = m_document.document();
    QStringList paths{m_mapFile};
    if (const QString& program = document.project().program;
        m_mapFile.isEmpty() && !program.isEmpty()) {
        const QFileInfo file(document.images().pathOf(program));
        for (const char* suffix : {".map", ".MAP", ".m51", ".M51"})
            paths << file.dir().filePath(file.completeBaseName() + suffix);
    }
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    const t5l::Symbols before = m_listing.symbols();
    m_listing.setSymbols(paths.isEmpty() ? t5l::Symbols()
                                         : loadMapFile(paths.front()).value_or(t5l::Symbols()));
    for (const std::uint16_t old : std::exchange(m_breakpoints.code, {})) {
        if (const auto address = before.code.contains(old)
                                     ? m_listing.symbols().addressOf(before.code.at(old))
                                     : std::nullopt)
            m_breakpoints.code.insert(*address);
    }
}

void CoreDock::applyTo(Device& panel) const
{
    panel.operate(m_breakpoints.operation());
    m_wiring->applyTo(panel);
}

void CoreDock::reveal(std::uint16_t address)
{
    m_view->setCurrentIndex(m_listing.indexOf(address));
    m_view->scrollTo(m_view->currentIndex(), QAbstractItemView::PositionAtCenter);
}

void CoreDock::refresh()
{
    const t5l::Core* core = m_playback.panel().as<t5l::Panel>().core();
    widget()->setEnabled(core != nullptr);
    if (core == nullptr)
        return m_state->setText(
            Tr::tr("No 8051 program runs. Name one in the project's properties."));
    const bool runs = core->state() == t5l::Core::State::Running;
    m_run->setEnabled(core->state() == t5l::Core::State::Paused);
    m_pause->setEnabled(runs);
    m_step->setEnabled(core->state() != t5l::Core::State::Stopped);
    m_state->setText(stateOf(*core, m_listing.symbols()));
    const t5l::Processor& processor = core->chip().processor;
    m_registers->setText(registersOf(processor));
    m_wiring->follow(*core);
    m_listing.follow(*core);
    if (!runs && std::exchange(m_revealed, processor.now) != processor.now) {
        reveal(processor.pc);
        m_view->clearSelection();
    }
}

} // namespace t5::ui
