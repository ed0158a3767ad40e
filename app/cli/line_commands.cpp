#include "app/cli/program_options.h"
#include "app/cli/set_options.h"
#include "app/cli/touch_input.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/link/panel/virtual_panel.h"
#include "engine/link/panel/watcher.h"
#include "engine/pixels/qt_images.h"
#include "engine/platform/console.h"
#include "engine/t5l/codes.h"
#include "engine/values/qt_bytes.h"

#include <QDir>
#include <QEventLoop>
#include <QSaveFile>
#include <QTimer>

#include <iostream>

namespace t5::cli {
namespace {

/// The host's line, and what is kept of it.
struct Line {
    PanelOptions panel;
    ProgramOptions program;
    std::array<QString, 3> names;
    std::optional<int> baud;
    QString snapshot;
    QString record;

    void declare(Syntax& syntax)
    {
        Syntax where = syntax.group(Tr::tr("The host's line"), 1);
        where.text("--pty", "LINK", names[0],
                   Tr::tr("Make a pseudo-terminal, and this link to it"));
        where.text("--tcp", "[ADDRESS:]PORT", names[1],
                   Tr::tr("Listen there; on the loopback address unless one is given"));
        where.text("--port", "PORT", names[2], Tr::tr("A serial port"));
        panel.declare(syntax);
        program.declare(syntax);
        syntax.integer("--baud", "N", baud, minBaud, baudClock,
                       Tr::tr("In place of the set's baud rate"));
        syntax.output("--snapshot", "PNG", snapshot, Tr::tr("Save the screen at the end"));
        syntax.output("--record", "FILE", record, Tr::tr("Save all that the host sent"));
    }

    [[nodiscard]] EndpointAddress address(const AnyDevice& device) const
    {
        const auto* const given =
            std::ranges::find_if(names, [](const QString& name) { return !name.isEmpty(); });
        return {static_cast<EndpointAddress::Kind>(given - names.begin()), *given,
                baud.value_or(device->baud())};
    }

    /// A place that cannot be written is better found now than after an hour's recording.
    [[nodiscard]] static Result<> begin(QSaveFile& file, const QString& path)
    {
        file.setFileName(path);
        if (path.isEmpty() ||
            (QFileInfo(path).dir().mkpath(".") && file.open(QIODevice::WriteOnly)))
            return {};
        return writeFailure(path, file.error() != QFile::NoError
                                      ? file.errorString()
                                      : Tr::tr("its folder cannot be made"));
    }

    [[nodiscard]] static Result<> end(QSaveFile& file)
    {
        return !file.isOpen() || file.commit() ? Result<>()
                                               : writeFailure(file.fileName(), file.errorString());
    }

    /// Until a signal comes or the line breaks. `shown` gives the panel as it then is.
    template <class Server>
    [[nodiscard]] ExitStatus run(const std::function<Result<std::unique_ptr<Server>>()>& open,
                                 const std::function<Device&(Server&)>& shown) const
    {
        QEventLoop loop;
        // A signal handler may do next to nothing, so a timer looks for what it leaves.
        platform::catchStopRequests();
        QTimer watch;
        QObject::connect(&watch, &QTimer::timeout, &loop, [&loop] {
            if (platform::isAskedToStop())
                loop.quit();
        });
        watch.start(20);
        QSaveFile picture;
        QSaveFile stream;
        const auto opened =
            begin(picture, snapshot).and_then([&] { return begin(stream, record); }).and_then(open);
        if (!opened)
            return report(opened.error());
        Server& server = **opened;
        QObject::connect(&server, &LineServer::hostSent, &loop, [&](const Bytes& bytes) {
            if (stream.isOpen())
                stream.write(toQByteArray(bytes));
        });
        QObject::connect(&server, &LineServer::noticed, &loop, [&loop](const Diagnostic& news) {
            if (report(news) != ExitStatus::Done)
                loop.exit(1);
        });
        print(fill(Tr::tr("Ready on %1. Ctrl+C stops."), server.location()));
        std::cout.flush();

        const bool broke = loop.exec() != 0;
        server.drain();
        Device& last = shown(server);
        last.endStream();
        report(panel.findingsOf(last, server.location()));
        if (picture.isOpen())
            picture.write(toQByteArray(toPng(toQImage(last.screen()))));
        const ExitStatus status = report(end(stream).and_then([&] { return end(picture); }));
        return broke ? ExitStatus::Fault : status;
    }
};

struct Serve {
    Line line;
    Realism realism;
    bool isStill = false;
    std::vector<std::chrono::milliseconds> restarts;
    std::map<int, QString> uartLinks;

    void declare(Syntax& syntax)
    {
        line.declare(syntax);
        syntax.flag(
            "--real-speed", realism.takesTime,
            Tr::tr("Take as long as the wire and a panel do, and lose what comes too fast"));
        syntax.flag("--still", isStill,
                    Tr::tr("Keep animations on their first frame, as render does"));
        syntax.integer("--lose-bytes", "N", realism.losesOneByteIn, 1, INT_MAX,
                       Tr::tr("Lose one of the host's bytes in N"));
        syntax.integer("--lose-replies", "N", realism.losesOneReplyIn, 1, INT_MAX,
                       Tr::tr("Lose one reply in N"));
        line.program.declareUarts(
            syntax, "--uart", "N=LINK", uartLinks,
            Tr::tr("Make another UART of the program a pseudo-terminal; repeatable"));
        const auto takeRestart = [this](const QString& text) {
            bool isNumber = false;
            return restarts.emplace_back(text.toInt(&isNumber)).count() >= 0 && isNumber;
        };
        syntax.repeated("--restart-at", "MS", Tr::tr("a number of milliseconds"), takeRestart,
                        Tr::tr("Lose power for an instant, so long after the start; repeatable"));
    }

    [[nodiscard]] ExitStatus run()
    {
        realism.animates = !isStill;
        realism.baud = line.baud;
        const auto device = line.program.boot(line.panel);
        if (!device)
            return report(device.error());
        if (const QString misuse = line.program.misuseFor(**device); !misuse.isEmpty())
            return usageError(misuse);
        if (isStill && (*device)->runsProgram())
            report(Diagnostic{t5l::codes::programNotRun, line.panel.set.path,
                              Tr::tr("With --still no time passes, so its program does nothing. "
                                     "Leave that out, or give --no-program.")});
        const auto open = [&] {
            return Endpoint::open(line.address(*device))
                .and_then([&](std::unique_ptr<Endpoint> endpoint) {
                    auto panel =
                        std::make_unique<VirtualPanel>(std::move(endpoint), *device, realism);
                    QObject::connect(
                        panel.get(), &VirtualPanel::sentOnExtension, [](const Bytes& bytes) {
                            print(fill(Tr::tr("Extension port: %1"), toQString(toHex(bytes))));
                            std::cout.flush();
                        });
                    for (const std::chrono::milliseconds time : restarts)
                        QTimer::singleShot(time, Qt::PreciseTimer, panel.get(),
                                           &VirtualPanel::restart);
                    // Otherwise the input is left to whoever shares it, such as the host.
                    if (!(*device)->touch({}, {}).empty())
                        takeTouchesFromStandardInput(*panel);

                    return bridgeUarts(*panel, uartLinks).map([&] { return std::move(panel); });
                });
        };
        return line.run<VirtualPanel>(
            open, [](VirtualPanel& panel) -> Device& { return panel.timed().panel(); });
    }
};

struct Watch {
    Line line;
    QString panelPort;

    void declare(Syntax& syntax)
    {
        line.declare(syntax);
        syntax.text(
            "--panel", "PORT", panelPort,
            Tr::tr("Pass the bytes to and from a real panel there; without it, only listen"));
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto device = line.program.boot(line.panel);
        if (!device)
            return report(device.error());
        if (const QString misuse = line.program.misuseFor(**device); !misuse.isEmpty())
            return usageError(misuse);
        TimedPanel shadow(*device, {});
        QElapsedTimer clock;
        clock.start();
        const auto catchUp = [&](ByteView bytes) -> Device& {
            shadow.receive(bytes, Duration(clock.nsecsElapsed()));
            std::ignore = shadow.advanceTo(Duration(clock.nsecsElapsed()));
            std::ignore = shadow.takeConsumed();
            std::ignore = shadow.panel().takeExtensionOutput();
            return shadow.panel();
        };
        QTimer pace;
        QObject::connect(&pace, &QTimer::timeout, [&] { catchUp({}); });
        if (shadow.panel().runsProgram())
            pace.start(20);
        const auto open = [&] {
            auto watcher = Watcher::open(line.address(*device), panelPort);
            if (watcher)
                QObject::connect(watcher->get(), &LineServer::traffic,
                                 [&](Flow flow, const Bytes& bytes) {
                                     catchUp(flow == Flow::ToPanel ? bytes : ByteView());
                                 });
            return watcher;
        };
        return line.run<Watcher>(open, [&](Watcher&) -> Device& { return catchUp({}); });
    }
};

} // namespace

void addLineCommands(CommandLine& commands)
{
    commands.add<Serve>({"serve",
                         Tr::tr("Stand in for a panel, until SIGINT or SIGTERM. A T5L takes lines "
                                "such as \"tap 450,130\" on standard input"),
                         "--set DWIN_SET --pty /tmp/panel --snapshot screen.png"});
    commands.add<Watch>({"watch", Tr::tr("Listen to a host, or sit between it and its panel"),
                         "--port /dev/ttyUSB0 --panel /dev/ttyUSB1 --record capture.bin"});
}

} // namespace t5::cli
