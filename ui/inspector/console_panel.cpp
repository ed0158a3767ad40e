#include "ui/inspector/console_panel.h"

#include "engine/diagnostics/tr.h"
#include "engine/link/inspect/hex_input.h"
#include "engine/t5uic1/emulator/frame_text.h"
#include "engine/t5uic1/host/sending.h"
#include "engine/t5uic1/host/typed_frames.h"
#include "engine/t5uic1/protocol/decoder.h"
#include "engine/t5uic1/protocol/description.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "engine/values/qt_bytes.h"
#include "ui/editors/editor.h"
#include "ui/inspector/command_form.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QSettings>
#include <QSlider>
#include <QTabWidget>

namespace t5::ui {
namespace {

constexpr auto historyKey = "console/history";
constexpr int mostRemembered = 50;

QString hexOf(ByteView bytes)
{
    return toQString(toHex(bytes));
}

QString titleOf(const Command& command)
{
    FrameReport report;
    report.command = command;
    return QString(frameName(report) + ' ' + frameFields(report, Audience::Person)).trimmed();
}

/// The hex is after the last tab.
void addToHistory(QListWidget& history, const QString& entry)
{
    auto* row = new QListWidgetItem(entry.section('\t', 0, -2));
    row->setData(Qt::UserRole, entry);
    row->setToolTip(asToolTip(entry.section('\t', -1).left(300)));
    history.insertItem(0, row);
}

} // namespace

ConsolePanel::ConsolePanel()
    : m_target(hintLabel({})), m_history(new QListWidget), m_answers(new QPlainTextEdit)
{
    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(Tr::tr("Ways to send"));
    tabs->setTabPosition(QTabWidget::West);
    tabs->addTab(makeCommandTab(), Tr::tr("Command"));
    tabs->addTab(makeHexTab(), Tr::tr("Hex"));
    tabs->addTab(makeMemoryTab(), Tr::tr("Memory"));

    m_history->setAccessibleName(Tr::tr("History"));
    m_history->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    showWhenEmpty(m_history, Tr::tr("What you send is kept here. Double-click to send it again."));
    for (const QString& entry : QSettings().value(historyKey).toStringList())
        addToHistory(*m_history, entry);
    connect(m_history, &QListWidget::itemActivated, this, [this](const QListWidgetItem* row) {
        // Queued, since it replaces the row.
        QMetaObject::invokeMethod(
            this,
            [this, entry = row->data(Qt::UserRole).toString()] {
                sendEntry(entry.section('\t', 0, -2), entry.section('\t', -1), m_crc);
            },
            Qt::QueuedConnection);
    });
    m_answers->setAccessibleName(Tr::tr("Answers"));
    m_answers->setPlaceholderText(Tr::tr("The panel's answers"));
    m_answers->setReadOnly(true);
    m_answers->setMaximumBlockCount(3000);
    m_answers->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_answers->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addLayout(makeQuickControls(), 0, 0, 1, 2);
    layout->addWidget(tabs, 1, 0, 2, 1);
    layout->addWidget(m_history, 1, 1);
    layout->addWidget(m_answers, 2, 1);
    layout->setColumnStretch(0, 3);
    layout->setColumnStretch(1, 2);
}

QLayout* ConsolePanel::makeQuickControls()
{
    auto* brightness = new QSlider(Qt::Horizontal);
    brightness->setAccessibleName(Tr::tr("Brightness"));
    brightness->setRange(0, 0xFF);
    brightness->setValue(0xFF);
    brightness->setMaximumWidth(140);
    connect(brightness, &QSlider::valueChanged, this,
            [this](int level) { send({SetBacklight{static_cast<std::uint8_t>(level)}}); });
    auto* rotation = new QComboBox;
    rotation->setAccessibleName(Tr::tr("Rotation"));
    rotation->setPlaceholderText(Tr::tr("Rotate to"));
    rotation->addItems({"0°", "90°", "180°", "270°"});
    connect(rotation, &QComboBox::activated, this,
            [this](int index) { send({SetRotation{static_cast<Rotation>(index)}}); });

    m_target->setWordWrap(false);
    m_target->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* row = new QHBoxLayout;
    row->addWidget(m_target, 1);
    row->addWidget(plainLabel(brightness->accessibleName()));
    row->addWidget(brightness);
    row->addWidget(rotation);
    return row;
}

QWidget* ConsolePanel::makeCommandTab()
{
    const std::vector<Command> samples = sampleCommands();
    auto* kinds = new QComboBox;
    kinds->setAccessibleName(Tr::tr("Command"));
    kinds->setMaxVisibleItems(static_cast<int>(samples.size()));
    for (const Command& sample : samples)
        kinds->addItem(hexOf(ByteView(encodeBody(sample)).first(1)) + "  " +
                       toQString(describe(sample).name));
    m_formArea = new QScrollArea;
    m_formArea->setWidgetResizable(true);
    m_formArea->setFrameShape(QFrame::NoFrame);
    m_preview = hintLabel({});
    m_preview->setAccessibleName(Tr::tr("Frame to send"));
    m_preview->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_preview->setMaximumHeight(2 * fontMetrics().lineSpacing());
    connect(kinds, &QComboBox::currentIndexChanged, this,
            [this, samples](int index) { showForm(samples.at(static_cast<std::size_t>(index))); });
    showForm(samples.front());

    auto* tab = new QWidget;
    auto* layout = new QGridLayout(tab);
    layout->addWidget(kinds, 0, 0);
    layout->addWidget(makeButton(Tr::tr("Send command"), "send",
                                 [this] {
                                     if (const auto command =
                                             m_formArea->findChild<CommandForm*>()->command();
                                         command && fitsOneFrame(encodeBody(*command), m_crc))
                                         remember(titleOf(*command), {*command});
                                 }),
                      0, 1);
    layout->addWidget(m_formArea, 1, 0, 1, 2);
    layout->addWidget(m_preview, 2, 0, 1, 2);
    layout->setColumnStretch(0, 1);
    return tab;
}

void ConsolePanel::showForm(const Command& sample)
{
    auto* form = new CommandForm(sample);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addWidget(form);
    layout->addStretch();
    m_formArea->setWidget(page);
    connect(form, &CommandForm::changed, this, &ConsolePanel::previewCommand);
    previewCommand();
}

void ConsolePanel::previewCommand()
{
    const auto command = m_formArea->findChild<CommandForm*>()->command();
    if (command && fitsOneFrame(encodeBody(*command), m_crc))
        m_preview->setText(hexOf(encode(*command, m_crc)));
    else
        m_preview->setText(fill(Tr::tr("It cannot be sent: %1"),
                                command ? Tr::tr("it is over 248 bytes, or holds the frame's tail.")
                                        : command.error().message));
}

QWidget* ConsolePanel::makeHexTab()
{
    auto* text = new QPlainTextEdit;
    text->setAccessibleName(Tr::tr("Hex to send"));
    text->setPlaceholderText(
        Tr::tr("Whole frames, or just an opcode and its data, such as: 01 F8 00"));
    text->setFont(m_answers->font());
    text->setTabChangesFocus(true);
    m_addsCrc = new QCheckBox(Tr::tr("Add a CRC to each frame"));
    m_addsCrc->setAccessibleName(m_addsCrc->text());
    QPushButton* button = makeButton(Tr::tr("Send hex"), "send", [this, text] {
        if (const auto stream = framesFromHex(text->toPlainText(), Crc::Off); !stream)
            say(stream.error().message);
        else if (!stream->empty())
            sendEntry(text->toPlainText().simplified().left(80), hexOf(*stream),
                      m_addsCrc->isChecked() ? Crc::On : Crc::Off);
    });
    button->setShortcut(Qt::CTRL | Qt::Key_Return);

    auto* tab = new QWidget;
    auto* layout = new QGridLayout(tab);
    layout->addWidget(text, 0, 0, 1, 2);
    layout->addWidget(m_addsCrc, 1, 0);
    layout->addWidget(button, 1, 1);
    layout->setColumnStretch(0, 1);
    return tab;
}

QWidget* ConsolePanel::makeMemoryTab()
{
    auto* which = new QComboBox;
    which->addItems({Tr::tr("SRAM, 32 KB"), Tr::tr("Data flash, 16 KB")});
    auto* address = new QSpinBox;
    address->setDisplayIntegerBase(16);
    address->setPrefix("0x");
    auto* length = new NumberBox;
    auto* written = new QLineEdit;
    written->setPlaceholderText("48 69");
    const auto memory = [which] {
        return which->currentIndex() == 0 ? Memory::Sram : Memory::Flash;
    };
    // The last byte of neither memory can be reached.
    const auto room = [=] { return static_cast<int>(capacity(memory())) - 1 - address->value(); };
    const auto setLimits = [=] {
        address->setMaximum(static_cast<int>(capacity(memory())) - 2);
        length->setRange(1, room());
    };
    setLimits();
    length->setValue(64);
    connect(which, &QComboBox::currentIndexChanged, this, setLimits);
    connect(address, &QSpinBox::valueChanged, this, setLimits);

    QPushButton* read = makeButton(Tr::tr("Read"), {}, [=, this] {
        const auto reads = readsFor(memory(), static_cast<std::size_t>(address->value()),
                                    static_cast<std::size_t>(length->value()));
        remember(fill(Tr::tr("read %1 bytes at %2"), length->value(), address->text()),
                 {reads.begin(), reads.end()});
    });
    QPushButton* write = makeButton(Tr::tr("Write"), {}, [=, this] {
        const auto bytes = parseHex(written->text());
        if (!bytes || bytes->empty() || std::ssize(*bytes) > room()) {
            say(bytes ? fill(Tr::tr("Give 1 to %1 bytes to write there."), room())
                      : bytes.error().message);
            return;
        }
        const auto writes =
            writesFor(memory(), static_cast<std::size_t>(address->value()), *bytes, m_crc);
        remember(fill(Tr::tr("write %1 bytes at %2"), bytes->size(), address->text()),
                 {writes.begin(), writes.end()});
    });

    auto* tab = new QWidget;
    auto* grid = new QGridLayout(tab);
    for (int row = 0;
         const auto& [title, editor] :
         std::initializer_list<std::pair<QString, QWidget*>>{{Tr::tr("Memory"), which},
                                                             {Tr::tr("Address"), address},
                                                             {Tr::tr("Length"), length},
                                                             {Tr::tr("Data in hex"), written}}) {
        editor->setAccessibleName(title);
        grid->addWidget(plainLabel(title), row, 0);
        grid->addWidget(editor, row++, 1);
    }
    grid->addWidget(read, 2, 2);
    grid->addWidget(write, 3, 2);
    grid->setRowStretch(4, 1);
    return tab;
}

void ConsolePanel::setTarget(const QString& description, Crc crc)
{
    if (std::exchange(m_crc, crc) != crc)
        m_addsCrc->setChecked(crc == Crc::On);
    m_target->setText(
        description.isEmpty()
            ? Tr::tr("The host has the line. Stop it, or connect to a panel, to send commands.")
            : fill(Tr::tr("To: %1"), description));
    setEnabled(!description.isEmpty());
    previewCommand();
}

void ConsolePanel::send(const std::vector<Command>& commands)
{
    Q_EMIT sendRequested(encode(commands, m_crc));
}

void ConsolePanel::remember(const QString& title, const std::vector<Command>& commands)
{
    sendEntry(title, hexOf(encode(commands)), m_crc);
}

void ConsolePanel::sendEntry(const QString& title, const QString& hex, Crc crc)
{
    // Without a CRC, so that an entry suits whichever panel is there next time.
    const QString entry = title + '\t' + hex;
    for (int row = m_history->count() - 1; row >= 0; --row) {
        if (row >= mostRemembered - 1 || m_history->item(row)->data(Qt::UserRole) == entry)
            delete m_history->takeItem(row);
    }
    addToHistory(*m_history, entry);
    QStringList oldestFirst;
    for (int row = 0; row < m_history->count(); ++row)
        oldestFirst.prepend(m_history->item(row)->data(Qt::UserRole).toString());
    QSettings().setValue(historyKey, oldestFirst);
    Q_EMIT sendRequested(framesFromHex(hex, crc).value_or(Bytes()));
}

void ConsolePanel::takeReplies(ByteView bytes)
{
    while (const auto piece = m_framer.next(bytes)) {
        const auto reply = decodeReply(checkedBody(piece->content, m_crc).value_or(piece->content));
        if (const auto* read = reply ? std::get_if<MemoryData>(&*reply) : nullptr)
            say(hexDump(read->data, read->address));
        else if (!piece->content.empty())
            say((reply ? toQString(describeReply(*reply).name) + "  " : QString()) +
                hexOf(piece->content));
    }
}

void ConsolePanel::say(const QString& line)
{
    m_answers->appendPlainText(line);
}

} // namespace t5::ui
