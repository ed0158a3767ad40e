#include "ui/inspector/stream_source.h"

#include "engine/link/host/sending.h"
#include "engine/link/inspect/hex_input.h"
#include "engine/link/panel/watcher.h"
#include "engine/link/stream_reader.h"
#include "engine/protocol/decoder.h"
#include "engine/protocol/encoder.h"
#include "engine/support/qt_bytes.h"
#include "engine/support/tr.h"
#include "ui/common/background.h"
#include "ui/common/widgets.h"

#include <QFileInfo>

namespace t5::ui {

StreamSource::StreamSource(Playback& playback, const CardChoice& card, Connection& connection,
                           QWidget* window)
    : m_playback(playback), m_card(card), m_connection(connection), m_window(window)
{
    connect(&connection, &Connection::traffic, this, [this](Flow flow, const Bytes& bytes) {
        if (m_kind == Kind::Connection)
            take(flow, bytes);
    });
    connect(&connection, &Connection::stateChanged, this, [this] {
        // A recording that the user is looking at is not taken away.
        const bool isIdle = m_kind == Kind::Recording && m_playback.recording().size() == 0;
        if (m_connection.state() == Connection::State::Connected &&
            (isIdle || (m_kind == Kind::Connection && !m_playback.isLive())))
            followConnection();
        else if (m_kind == Kind::Connection)
            m_connection.isOpen() ? become(m_kind, m_connection.describe()) : stop();
    });
}

int StreamSource::baud() const
{
    return nominalBaud(m_card.setup().config.baudDivisor);
}

void StreamSource::become(Kind kind, const QString& title)
{
    m_kind = kind;
    m_title = title;
    Q_EMIT changed();
}

bool StreamSource::load(const Read& read, const QString& title)
{
    auto recording = std::make_unique<Recording>(Panel(m_card.setup()), baud());
    const Result<> loaded = runWithProgress(
        m_window, Tr::tr("Reading the recording"), [&](const Progress& progress) -> Result<> {
            const auto whole = read([&](ByteView chunk) {
                if (!progress.isCancelled() && !recording->isFull())
                    recording->append(chunk);
            });
            recording->finish();
            return progress.isCancelled() ? cancelled(title) : whole;
        });
    if (!loaded) {
        if (loaded.error().code != codes::cancelled)
            showError(m_window, Tr::tr("The recording cannot be read."), {loaded.error()});
        return false;
    }
    const bool isCut = recording->isFull();
    stop();
    m_playback.show(std::move(recording));
    become(Kind::Recording, title);
    if (isCut)
        Q_EMIT noticed({codes::limitExceeded, title,
                        Tr::tr("Only its first 4,000,000 frames or 128 MB are shown. t5studio-cli "
                               "decode reads any length.")});
    return true;
}

bool StreamSource::openFile(const QString& path)
{
    // A pipe or a device would never end.
    const auto read = [path](const std::function<void(ByteView)>& consume) {
        return QFileInfo(path).isFile() ? readStream(path, consume)
                                        : readFile(path, 0).map([](const Bytes&) {});
    };
    return load(read, QFileInfo(path).fileName());
}

void StreamSource::openText(const QString& text)
{
    const QString title = Tr::tr("Pasted hex");
    load(
        [&](const std::function<void(ByteView)>& consume) {
            return parseStream(viewOf(text.toUtf8()), title, consume);
        },
        title);
}

void StreamSource::reload()
{
    const ByteView sent = m_playback.recording().hostBytes();
    load(
        [bytes = Bytes(sent.begin(), sent.end())](const std::function<void(ByteView)>& consume) {
            consume(bytes);
            return Result<>();
        },
        QString(m_title));
}

void StreamSource::listenTo(const LineServer& server)
{
    connect(&server, &LineServer::traffic, m_listener.get(),
            [this](Flow flow, const Bytes& bytes) { take(flow, bytes); });
    connect(&server, &LineServer::noticed, m_listener.get(), [this](const Diagnostic& news) {
        Q_EMIT noticed(news);
        if (news.isError())
            QMetaObject::invokeMethod(this, &StreamSource::stop, Qt::QueuedConnection);
    });
}

void StreamSource::serve(Kind kind, const PanelSetup& setup, const ServerThread::Make& make)
{
    stop();
    m_listener = std::make_unique<QObject>();
    auto server = ServerThread::start(make);
    if (!server) {
        showError(m_window, Tr::tr("The line cannot be opened."), {server.error()});
        return;
    }
    m_server = std::move(*server);
    QString location;
    m_server->with([&](const LineServer& running) { location = running.location(); });
    m_playback.startLive(Panel(setup), setup.config.baud());
    become(kind, fill(kind == Kind::StandIn ? Tr::tr("Standing in on %1") : Tr::tr("Watching %1"),
                      location));
}

void StreamSource::standIn(const StandInSettings& settings)
{
    PanelSetup setup = m_card.setup();
    setup.config.baudDivisor = baudDivisorFor(settings.address.baud);
    serve(Kind::StandIn, setup, [&] {
        return Endpoint::open(settings.address)
            .map([&](std::unique_ptr<Endpoint> endpoint) -> std::unique_ptr<LineServer> {
                auto panel =
                    std::make_unique<VirtualPanel>(std::move(endpoint), setup, settings.realism);
                listenTo(*panel);
                connect(panel.get(), &VirtualPanel::sentOnExtension, m_listener.get(),
                        [this](const Bytes& bytes) { Q_EMIT extensionReceived(bytes); });
                return panel;
            });
    });
}

void StreamSource::watch(const WatchSettings& settings)
{
    serve(Kind::Watch, m_card.setup(), [&] {
        return Watcher::open(settings.host, settings.panelPort)
            .map([&](std::unique_ptr<Watcher> watcher) -> std::unique_ptr<LineServer> {
                listenTo(*watcher);
                return watcher;
            });
    });
}

void StreamSource::followConnection()
{
    stop();
    if (m_connection.state() == Connection::State::Connected) {
        PanelSetup setup = m_card.setup();
        setup.config.crc = m_connection.settings().crc;
        setup.kernel = setup.config.crc == Crc::On ? Kernel::V23 : setup.kernel;
        m_playback.startLive(Panel(setup), m_connection.settings().baud);
        // What the mirror has drawn so far went by unseen.
        m_connection.session()->redraw();
    }
    become(Kind::Connection, m_connection.describe());
}

void StreamSource::stop()
{
    m_server.reset();
    m_listener.reset();
    m_playback.stopLive();
    if (m_kind != Kind::Recording)
        become(Kind::Recording,
               m_playback.recording().size() > 0 ? Tr::tr("Unsaved recording") : QString());
}

void StreamSource::clear()
{
    if (m_playback.isLive()) {
        m_playback.startLive(m_playback.recording().latest(), baud());
    } else {
        m_playback.show(std::make_unique<Recording>(Panel(m_card.setup()), baud()));
        become(m_kind, {});
    }
}

void StreamSource::withVirtualPanel(const std::function<void(VirtualPanel&)>& job)
{
    m_server->with([&](LineServer& server) { job(static_cast<VirtualPanel&>(server)); });
}

void StreamSource::restartPanel()
{
    withVirtualPanel(&VirtualPanel::restart);
    Panel restarted = m_playback.recording().latest();
    restarted.restart();
    m_playback.startLive(std::move(restarted), baud());
}

void StreamSource::take(Flow flow, const Bytes& bytes)
{
    m_playback.add(flow, bytes);
    if (flow != Flow::FromPanel || m_kind != Kind::Connection)
        return;
    Q_EMIT replied(bytes);
    for (ByteView rest = bytes; const auto piece = m_replyFramer.next(rest);) {
        const auto reply = decodeReply(
            checkedBody(piece->content, m_connection.settings().crc).value_or(ByteView()));
        if (const auto* passedOn = reply ? std::get_if<ExtensionReceived>(&*reply) : nullptr)
            Q_EMIT extensionReceived(passedOn->data);
    }
}

void StreamSource::send(const Bytes& stream)
{
    if (m_kind == Kind::Recording) {
        m_playback.addToRecording(stream);
        Q_EMIT replied(m_playback.recording().takeReplies());
        return;
    }
    if (writesFlash(stream) &&
        ask(m_window, Tr::tr("Write to the panel's flash?"), Tr::tr("What is there now is lost."),
            {Tr::tr("&Write"), Tr::tr("Cancel")}) != 0)
        return;
    if (m_connection.isOpen()) {
        m_connection.session()->post(
            [stream, model = m_playback.recording().latest()](PanelPort& port) mutable {
                for (const Burst& burst : pace(stream, model, port.settings().baud))
                    port.send(burst);
                port.listen(std::chrono::milliseconds(30));
            });
    }
}

void StreamSource::sendOnExtension(const Bytes& bytes)
{
    if (m_kind == Kind::StandIn) {
        withVirtualPanel([&](VirtualPanel& panel) { panel.receiveOnExtension(bytes); });
        return;
    }
    const Crc crc = m_connection.settings().crc;
    // Cut as a write to memory is, so that no part holds the frame's tail.
    for (const WriteMemory& part : writesFor(Memory::Sram, 0, bytes, crc))
        send(encode(SendExtension{part.data}, crc));
}

} // namespace t5::ui
