#include "ui/inspector/line_dialogs.h"

#include "engine/diagnostics/tr.h"
#include "engine/platform/pseudo_terminal.h"
#include "engine/t5uic1/formats/panel_config.h"
#include "ui/device/port_box.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QDialog>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>

namespace t5::ui {
namespace {

constexpr auto kindKey = "inspector/lineKind";
constexpr auto linkKey = "inspector/link";
constexpr auto tcpKey = "inspector/tcp";

class LineDialog : public QDialog {
public:
    LineDialog(QWidget* parent, const QString& title, const QString& purpose) : QDialog(parent)
    {
        setWindowTitle(title);
        setMinimumWidth(460);
        form->addRow(hintLabel(purpose));
    }

    /// The rows for the host's line. The result is for after the dialog.
    std::function<EndpointAddress()> addHostRows(int baud)
    {
        auto* kind = new QComboBox;
        kind->addItems({Tr::tr("A pseudo-terminal"), Tr::tr("TCP"), Tr::tr("A serial port")});
        auto* link =
            new QLineEdit(QSettings().value(linkKey, QDir::temp().filePath("t5panel")).toString());
        auto* tcp = new QLineEdit(QSettings().value(tcpKey, "5005").toString());
        tcp->setToolTip(
            Tr::tr("A port on this computer only. 0.0.0.0:5005 is open to the network."));
        auto* port = new PortBox(Tr::tr("The host's port"), "inspector/hostPort");
        auto* rate = new NumberBox;
        rate->setRange(minBaud, baudClock);
        rate->setValue(baud);
        addRow(Tr::tr("The host uses"), kind);
        addRow(Tr::tr("Link to make"), link);
        addRow(Tr::tr("TCP port"), tcp);
        addRow(Tr::tr("The host's port"), port);
        addRow(Tr::tr("Baud rate"), rate);
        const auto showRows = [=, this] {
            for (int index = 0; QWidget * editor : std::initializer_list<QWidget*>{link, tcp, port})
                form->setRowVisible(editor, kind->currentIndex() == index++);
        };
        connect(kind, &QComboBox::currentIndexChanged, this, showRows);
        const int firstKind = platform::PseudoTerminal::isSupported() ? 0 : 1;
        if (firstKind > 0)
            disableEntry(*kind, 0,
                         Tr::tr("This system has no pseudo-terminals. Use TCP or a serial port."));
        kind->setCurrentIndex(
            std::clamp(QSettings().value(kindKey).toInt(), firstKind, kind->count() - 1));
        showRows();
        return [=] {
            QSettings().setValue(kindKey, kind->currentIndex());
            QSettings().setValue(linkKey, link->text());
            QSettings().setValue(tcpKey, tcp->text());
            return EndpointAddress{static_cast<EndpointAddress::Kind>(kind->currentIndex()),
                                   QStringList{link->text(), tcp->text(), port->port()}
                                       .at(kind->currentIndex())
                                       .trimmed(),
                                   rate->value()};
        };
    }

    void addRow(const QString& title, QWidget* editor)
    {
        editor->setAccessibleName(title);
        form->addRow(title, editor);
    }

    QSpinBox* addFaultRow(const QString& title)
    {
        auto* box = new NumberBox;
        box->setRange(0, 1'000'000);
        box->setPrefix(Tr::tr("One in "));
        box->setSpecialValueText(Tr::tr("None"));
        addRow(title, box);
        return box;
    }

    bool ask()
    {
        addDialogButtons(this);
        return exec() == Accepted;
    }

    QFormLayout* form = new QFormLayout(this);
};

} // namespace

std::optional<StandInSettings> askHowToStandIn(QWidget* parent, int baud)
{
    LineDialog dialog(
        parent, Tr::tr("Stand in for a panel"),
        Tr::tr("Firmware or a Klipper client then talks to the studio as if it were the display."));
    const auto address = dialog.addHostRows(baud);
    auto* takesTime = new QCheckBox(Tr::tr("As slow as a real one, and loses what comes too fast"));
    dialog.addRow(Tr::tr("Speed"), takesTime);
    const QSpinBox* bytes = dialog.addFaultRow(Tr::tr("Lose bytes"));
    const QSpinBox* replies = dialog.addFaultRow(Tr::tr("Lose replies"));
    if (!dialog.ask())
        return std::nullopt;
    return StandInSettings{address(),
                           {.takesTime = takesTime->isChecked(),
                            .losesOneByteIn = bytes->value(),
                            .losesOneReplyIn = replies->value()}};
}

std::optional<WatchSettings> askWhatToWatch(QWidget* parent, int baud)
{
    LineDialog dialog(parent, Tr::tr("Watch a line"),
                      Tr::tr("With the panel's port, the studio sits between the two and passes "
                             "every byte on. Without it, it only listens: join the adapter's RX to "
                             "the host's TX, and leave its own TX free."));
    const auto address = dialog.addHostRows(baud);
    auto* panel = new PortBox(Tr::tr("None: only listen"), "inspector/panelPort");
    dialog.addRow(Tr::tr("The panel's port"), panel);
    return dialog.ask() ? std::optional(WatchSettings{address(), panel->port()}) : std::nullopt;
}

std::optional<PortSettings> askWhichPanel(QWidget* parent, int baud)
{
    LineDialog dialog(parent, Tr::tr("Connect to a panel"),
                      Tr::tr("Its baud rate and CRC mode are found by handshake."));
    auto* port = new PortBox(Tr::tr("Serial port"), "device/port");
    dialog.addRow(Tr::tr("Serial port"), port);
    return dialog.ask() ? std::optional(PortSettings{port->port(), baud}) : std::nullopt;
}

} // namespace t5::ui
