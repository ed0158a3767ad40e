#include "ui/device/panel_control.h"

#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/compile/drawing.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/host/sending.h"
#include "ui/device/port_box.h"
#include "ui/device/upload_flow.h"
#include "ui/document/build_status.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/widgets.h"

#include <QLabel>
#include <QMenu>
#include <QSettings>
#include <QToolBar>

namespace t5::ui {
namespace {
constexpr auto safetyRedrawKey = "device/safetyRedraw";

} // namespace

PanelControl::PanelControl(Document& document, Analysis& analysis, Connection& connection,
                           Banner& banner, QWidget* window)
    : m_document(document), m_analysis(analysis), m_connection(connection), m_banner(banner),
      m_window(window), m_port(new PortBox(Tr::tr("Serial port"), "device/port")),
      m_indicator(plainLabel()),
      m_live(makeToggle(this, {Tr::tr("&Live mirror"), "live", {Qt::Key_F7}}, false,
                        [this](bool live) { setLive(live); })),
      m_send(makeAction(this, {Tr::tr("&Send screen"), "send", {Qt::Key_F6}}, [this] { send(); })),
      m_upload(makeAction(this, {Tr::tr("&Upload pictures and icons…"), "up", {Qt::Key_F8}},
                          [this] { upload(); })),
      m_assumeCard(makeAction(
          this, {Tr::tr("The panel has this &card")},
          [this] { m_connection.session()->setBanks(pictureMemoryOf(m_document.assets()->set)); })),
      m_redrawsWhenIdle(makeToggle(this, {Tr::tr("&Redraw once after edits, against lost bytes")},
                                   QSettings().value(safetyRedrawKey, true).toBool(),
                                   [this](bool redraws) {
                                       QSettings().setValue(safetyRedrawKey, redraws);
                                       applyTiming();
                                   }))
{
    m_live->setIconText(Tr::tr("Live"));
    m_send->setIconText(Tr::tr("Send"));
    m_indicator->setAccessibleName(Tr::tr("Connection"));
    connect(&document, &Document::changed, this, &PanelControl::follow);
    connect(&connection, &Connection::stateChanged, this, &PanelControl::showState);
    connect(&connection, &Connection::lackingChanged, this, &PanelControl::showLacking);
    connect(&connection, &Connection::noticed, this, &PanelControl::showNews);
    connect(&m_t5l, &T5lLine::stateChanged, this, &PanelControl::showState);
    connect(&m_t5l, &T5lLine::lackingChanged, this, &PanelControl::showLacking);
    connect(&m_t5l, &T5lLine::noticed, this, &PanelControl::showNews);
    showState();
}

void PanelControl::showNews(const Diagnostic& news)
{
    if (news.code.severity == Severity::Note)
        Q_EMIT statusChanged(news.message);
    else
        m_banner.showMessage(
            m_notice = news.isError()
                           ? news.message + ' ' +
                                 Tr::tr("The screen is drawn again as soon as it is back.")
                           : news.message);
}

void PanelControl::addTo(QToolBar& bar) const
{
    bar.addWidget(m_port);
    addWithCaption(bar, m_live);
    addWithCaption(bar, m_send);
}

void PanelControl::addTo(QMenu& menu) const
{
    menu.addActions({m_live, m_send, m_upload});
    menu.addSeparator();
    menu.addActions({m_assumeCard, m_redrawsWhenIdle});
}

QWidget* PanelControl::indicator() const
{
    return m_indicator;
}

void PanelControl::setEnabled(bool enabled)
{
    if (!enabled)
        m_live->setChecked(false);
    for (QAction* action : {m_live, m_send, m_upload})
        action->setEnabled(enabled);
}

bool PanelControl::hasPort()
{
    if (!m_port->port().isEmpty())
        return true;
    Q_EMIT statusChanged(Tr::tr("Choose the panel's serial port, then try again."));
    m_port->setFocus();
    m_port->showPopup();
    return false;
}

bool PanelControl::ensureOpen()
{
    if (m_connection.isOpen())
        return true;
    if (!hasPort())
        return false;
    const PanelSettings& panel = m_document.project().panel;
    m_connection.open({m_port->port(), panel.baud, panel.frameCrc()});
    return true;
}

void PanelControl::setLive(bool live)
{
    if (!live) {
        m_connection.close();
        m_t5l.stopMirror();
    } else if (isT5l() && hasPort()) {
        m_t5l.startMirror(m_port->port());
    } else if (!isT5l() && ensureOpen()) {
        applyTiming();
        follow();
    } else {
        m_live->setChecked(false);
    }
    showState();
}

void PanelControl::applyTiming()
{
    MirrorDriver::Timing timing;
    if (!m_redrawsWhenIdle->isChecked())
        timing.safetyRedraw.reset();
    if (m_connection.isOpen())
        m_connection.session()->setTiming(timing);
}

void PanelControl::follow()
{
    if (std::exchange(m_wasT5l, isT5l()) != isT5l()) {
        m_live->setChecked(false);
        m_connection.close();
        m_assumeCard->setVisible(!isT5l());
        m_redrawsWhenIdle->setVisible(!isT5l());
    }
    // While the assets lag behind, the panel would only be sent a screen with holes in it.
    if (m_live->isChecked() && m_connection.isOpen() && !m_document.isBuilding())
        m_connection.session()->show(MirrorTarget{m_document.project(), m_document.pageRef(),
                                                  m_document.state(), m_document.assets()});
}

void PanelControl::showState()
{
    using enum Connection::State;
    const bool isOfT5l = m_t5l.state() != Closed;
    const Connection::State state = isOfT5l ? m_t5l.state() : m_connection.state();
    const PortSettings settings = isOfT5l ? m_t5l.settings() : m_connection.settings();
    const bool isOpen = isOfT5l || m_connection.isOpen();
    if (!isOpen)
        m_live->setChecked(false);
    else
        m_port->setEditText(settings.name);
    if (state != Lost)
        m_banner.dismiss(m_notice);
    m_port->setEnabled(!isOpen);
    m_assumeCard->setEnabled(m_live->isChecked());
    const QString line = Connection::describe(state, settings);
    m_indicator->setText(
        state == Connected
            ? fill(m_live->isChecked() ? Tr::tr("Live: %1") : Tr::tr("Connected: %1"), line)
            : line);
    m_indicator->setVisible(isOpen);
}

void PanelControl::showLacking(const QStringList& images)
{
    m_banner.dismiss(m_notice);
    if (images.isEmpty())
        return;
    m_notice = fill(
        isT5l()
            ? Tr::tr(
                  "A T5L shows the pages that are in its flash, and these files differ there: %1.")
            : Tr::tr(
                  "Pictures and animations show only from the panel's flash, and it is not known "
                  "to have: %1. If you have loaded the card, say so in the Panel menu."),
        images.join(", "));
    m_banner.showMessage(m_notice, Tr::tr("Upload…"), [this] { upload(); });
}

void PanelControl::send()
{
    if (m_live->isChecked() && !isT5l()) {
        m_connection.session()->redraw();
        return;
    }
    if (!awaitAssets(m_document, m_window))
        return;
    if (const Diagnostics errors = m_analysis.errors(m_document.pageRef()); !errors.empty()) {
        showError(m_window, Tr::tr("The screen has errors, and was not sent."), errors);
        return;
    }
    if (isT5l()) {
        if (hasPort() && m_t5l.send(m_port->port()))
            Q_EMIT statusChanged(
                fill(Tr::tr("Sent \"%1\" to %2."), m_document.page().name, m_port->port()) + ' ' +
                Tr::tr("Its images come from the panel's flash."));
        return;
    }
    const bool wasOpen = m_connection.isOpen();
    if (!ensureOpen())
        return;

    QString done =
        fill(Tr::tr("Sent \"%1\" to %2."), m_document.page().name, m_connection.settings().name);
    if (!bankFilesOf(m_document.assets()->set).empty())
        done += ' ' + Tr::tr("Its images come from the panel's flash.");
    Diagnostics found;
    const bool ran = m_connection.run(
        m_window, Tr::tr("Sending the screen"),
        [&found, drawing = drawPage(m_document.page(), m_document.scene()),
         assets = m_document.assets(),
         panel = m_document.project().panel](PanelPort& port, Progress& progress) {
            Preview model(*assets, panel.withCrc(port.settings().crc));
            found = sendStream(port, model.updateBytes(drawing), model.panel(), progress);
        });
    if (ran && !wasOpen)
        m_connection.close();
    if (ran && found.empty())
        Q_EMIT statusChanged(done);
    else if (ran && found.front().code != codes::cancelled)
        showError(m_window,
                  hasErrors(found) ? Tr::tr("The screen was not sent.")
                                   : Tr::tr("The panel did not confirm the screen."),
                  found);
}

void PanelControl::upload()
{
    if (!awaitAssets(m_document, m_window))
        return;
    if (const Diagnostics errors = m_analysis.errors(); !errors.empty()) {
        showError(m_window, Tr::tr("The project has errors, and nothing was uploaded."), errors);
        return;
    }
    if (isT5l()) {
        if (hasPort())
            m_t5l.upload(m_port->port());
        return;
    }
    const bool wasOpen = m_connection.isOpen();
    const auto banks = uploadInteractively(
        m_connection, [this] { return ensureOpen(); }, m_document.project(),
        DwinSet(m_document.assets()->set), m_window);
    if (m_live->isChecked() && banks)
        m_connection.session()->setBanks(*banks);
    else if (!wasOpen && m_connection.state() != Connection::State::Searching)
        m_connection.close();
}

} // namespace t5::ui
