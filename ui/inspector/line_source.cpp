#include "ui/inspector/line_source.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/link/panel/watcher.h"
#include "engine/link/stream_reader.h"
#include "engine/values/qt_bytes.h"
#include "ui/jobs/background.h"
#include "ui/widgets/widgets.h"

#include <QFileInfo>

namespace t5::ui {

LineSource::LineSource(Playback& playback, std::function<AnyDevice()> boot, QWidget* window)
    : m_playback(playback), m_boot(std::move(boot)), m_window(window)
{
}

void LineSource::become(Kind kind, const QString& title)
{
    m_kind = kind;
    m_title = title;
    Q_EMIT changed();
}

bool LineSource::load(const Read& read, const QString& title)
{
    auto recording = std::make_unique<Recording>(m_boot(), baud());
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

bool LineSource::openFile(const QString& path)
{
    // A pipe or a device would never end.
    const auto read = [path](const std::function<void(ByteView)>& consume) {
        return QFileInfo(path).isFile() ? readStream(path, consume)
                                        : readFile(path, 0).map([](const Bytes&) {});
    };
    return load(read, QFileInfo(path).fileName());
}

void LineSource::openText(const QString& text)
{
    const QString title = Tr::tr("Pasted hex");
    load(
        [&](const std::function<void(ByteView)>& consume) {
            return parseStream(viewOf(text.toUtf8()), title, consume);
        },
        title);
}

void LineSource::reload()
{
    const ByteView sent = m_playback.recording().hostBytes();
    load(
        [bytes = Bytes(sent.begin(), sent.end())](const std::function<void(ByteView)>& consume) {
            consume(bytes);
            return Result<>();
        },
        QString(m_title));
}

void LineSource::listenTo(const LineServer& server)
{
    connect(&server, &LineServer::traffic, m_listener.get(),
            [this](Flow flow, const Bytes& bytes) { m_playback.add(flow, bytes); });
    connect(&server, &LineServer::noticed, m_listener.get(), [this](const Diagnostic& news) {
        Q_EMIT noticed(news);
        if (news.isError())
            QMetaObject::invokeMethod(this, &LineSource::stop, Qt::QueuedConnection);
    });
}

void LineSource::serve(Kind kind, int baud, const ServerThread::Make& make)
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
    m_playback.startLive(m_boot(), baud);
    become(kind, fill(kind == Kind::StandIn ? Tr::tr("Standing in on %1") : Tr::tr("Watching %1"),
                      location));
}

void LineSource::standIn(const StandInSettings& settings)
{
    Realism realism = settings.realism;
    realism.baud = settings.address.baud;
    serve(Kind::StandIn, settings.address.baud, [&, device = m_boot()] {
        return Endpoint::open(settings.address)
            .map([&](std::unique_ptr<Endpoint> endpoint) -> std::unique_ptr<LineServer> {
                auto panel = std::make_unique<VirtualPanel>(std::move(endpoint), device, realism);
                listenTo(*panel);
                connect(panel.get(), &VirtualPanel::sentOnExtension, m_listener.get(),
                        [this](const Bytes& bytes) { Q_EMIT extensionReceived(bytes); });
                return panel;
            });
    });
}

void LineSource::watch(const WatchSettings& settings)
{
    serve(Kind::Watch, settings.host.baud, [&] {
        return Watcher::open(settings.host, settings.panelPort)
            .map([&](std::unique_ptr<Watcher> watcher) -> std::unique_ptr<LineServer> {
                listenTo(*watcher);
                return watcher;
            });
    });
}

void LineSource::stop()
{
    m_server.reset();
    m_listener.reset();
    m_playback.stopLive();
    if (m_kind != Kind::Recording)
        become(Kind::Recording,
               m_playback.recording().size() > 0 ? Tr::tr("Unsaved recording") : QString());
}

void LineSource::clear()
{
    if (m_playback.isLive()) {
        m_playback.startAfresh(m_playback.recording().latest());
    } else {
        m_playback.show(std::make_unique<Recording>(m_boot(), baud()));
        become(m_kind, {});
    }
}

void LineSource::withVirtualPanel(const std::function<void(VirtualPanel&)>& job)
{
    m_server->with([&](LineServer& server) { job(static_cast<VirtualPanel&>(server)); });
}

void LineSource::restartPanel()
{
    if (m_kind == Kind::StandIn)
        withVirtualPanel(&VirtualPanel::restart);
    AnyDevice restarted = m_playback.recording().latest();
    restarted->restart();
    m_playback.startAfresh(std::move(restarted));
}

void LineSource::replacePanel(const AnyDevice& panel)
{
    if (m_kind == Kind::StandIn)
        withVirtualPanel([&](VirtualPanel& served) { served.timed().replace(panel); });
    m_playback.startAfresh(panel);
}

void LineSource::operate(const Bytes& operation)
{
    if (m_kind == Kind::StandIn)
        withVirtualPanel([&](VirtualPanel& served) { served.operate(operation); });
    else
        m_playback.operate(operation);
    m_playback.seek(m_playback.recording().size());
}

} // namespace t5::ui
