#include "ui/device/send_control.h"

#include "engine/project/compile/draw_list.h"
#include "ui/common/widgets.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QLineEdit>
#include <QSettings>
#include <QToolBar>

namespace t5::ui {
namespace {

constexpr auto portKey = "device/port";

/// Lists the ports that are there when it is opened, and takes any other name too.
class PortBox : public QComboBox {
public:
    PortBox()
    {
        setEditable(true);
        setInsertPolicy(NoInsert);
        setCompleter(nullptr);
        setAccessibleName(Tr::tr("Serial port"));
        setToolTip(Tr::tr("The panel's serial port"));
        lineEdit()->setPlaceholderText(Tr::tr("Serial port"));
        setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
        setMinimumContentsLength(13);
        setEditText(QSettings().value(portKey).toString());
        connect(this, &QComboBox::activated, this,
                [this](int index) { setEditText(itemData(index).toString()); });
    }

    void showPopup() override
    {
        const QString typed = currentText();
        clear();
        for (const PortInfo& port : availablePorts())
            addItem(port.description.isEmpty() ? port.name
                                               : fill("%1 (%2)", port.name, port.description),
                    port.name);
        if (count() == 0)
            addItem(Tr::tr("No ports found: plug in the adapter"), typed);
        setEditText(typed);
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 30);
        QComboBox::showPopup();
    }
};

} // namespace

SendControl::SendControl(Document& document, Analysis& analysis, QWidget* window)
    : m_document(document), m_analysis(analysis), m_window(window), m_port(new PortBox),
      m_send(makeAction(this, {Tr::tr("&Send screen"), "send", {Qt::Key_F6}}, [this] { send(); }))
{
    m_send->setIconText(Tr::tr("Send"));
}

void SendControl::addTo(QToolBar& bar) const
{
    bar.addWidget(m_port);
    addWithCaption(bar, m_send);
}

void SendControl::send()
{
    const QString port = m_port->currentText().trimmed();
    if (port.isEmpty()) {
        Q_EMIT statusChanged(Tr::tr("Choose the panel's serial port, then send again."));
        m_port->setFocus();
        m_port->showPopup();
        return;
    }
    commitPendingEdit();
    if (const Diagnostics errors = m_analysis.errors(m_document.pageRef()); !errors.empty()) {
        showError(m_window, Tr::tr("The screen has errors, and was not sent."), errors);
        return;
    }
    QSettings().setValue(portKey, port);

    const PanelSettings& panel = m_document.project().panel;
    const PortSettings settings{port, panel.baud, panel.frameCrc()};
    const Drawing drawing = drawPage(m_document.page(), m_document.scene());
    m_sender =
        new Sender(settings, burstsFor(drawing, *m_document.assets(), panel, panel.baud), this);

    QString done = fill(Tr::tr("Sent \"%1\" to %2."), m_document.page().name, port);
    if (!m_document.assets()->set.bankFiles().empty())
        done += ' ' + Tr::tr("Its images come from the exported SD card.");
    connect(m_sender, &Sender::progressed, this, [this](int sent, int count) {
        Q_EMIT statusChanged(fill(Tr::tr("Sending… %1%"), 100 * sent / std::max(1, count)));
    });
    connect(m_sender, &Sender::finished, this,
            [this, done](const Diagnostics& diagnostics) { finish(diagnostics, done); });
    m_send->setEnabled(false);
    Q_EMIT statusChanged(fill(Tr::tr("Looking for a panel on %1…"), port));
    m_sender->start();
}

void SendControl::finish(const Diagnostics& diagnostics, const QString& done)
{
    m_sender->deleteLater();
    m_send->setEnabled(true);
    Q_EMIT statusChanged(diagnostics.empty() ? done : QString());
    if (!diagnostics.empty())
        showError(m_window,
                  hasErrors(diagnostics) ? Tr::tr("The screen was not sent.")
                                         : Tr::tr("The panel did not confirm the screen."),
                  diagnostics);
}

} // namespace t5::ui
