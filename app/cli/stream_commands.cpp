#include "app/cli/program_options.h"
#include "app/cli/set_options.h"
#include "engine/diagnostics/tr.h"
#include "engine/link/stream_reader.h"
#include "engine/pixels/qt_images.h"

#include <QRegularExpression>

namespace t5::cli {
namespace {

/// A stream, and the panel that receives it.
struct Replay {
    QString stream;
    PanelOptions panel;

    void declare(Syntax& syntax)
    {
        syntax.input("STREAM", "", stream, Tr::tr("Raw bytes or hex text; - is standard input"))
            .required();
        panel.declare(syntax);
    }

    /// Replies are dropped unless there is a place for them, which keeps the memory constant.
    [[nodiscard]] Result<> play(Device& target, Bytes* replies) const
    {
        return readStream(stream,
                          [&](ByteView chunk) {
                              target.feed(chunk);
                              const Bytes answered = target.takeReplies();
                              std::ignore = target.takeExtensionOutput();
                              if (replies != nullptr)
                                  append(*replies, answered);
                          })
            .map([&] { target.endStream(); });
    }
};

struct Tap {
    Point point;
    std::chrono::milliseconds length{};
};

struct Render {
    Replay input;
    ProgramOptions program;
    std::map<int, QString> uartStreams;
    std::map<int, QString> uartFiles;
    std::vector<Tap> taps;
    std::int64_t milliseconds = 0;
    QString repliesFile;
    QString output;

    void declare(Syntax& syntax)
    {
        constexpr std::int64_t aCentury = std::int64_t{100} * 365 * 24 * 3600 * 1000;
        input.declare(syntax);
        syntax.integer("--at", "MS", milliseconds, std::int64_t{0}, aCentury,
                       Tr::tr("Let animations and a program run this long after the stream"));
        program.declare(syntax);
        program.declareUarts(syntax, "--uart", "N=STREAM", uartStreams,
                             Tr::tr("Send this to another UART of the program; repeatable"));
        program.declareUarts(syntax, "--uart-replies", "N=FILE", uartFiles,
                             Tr::tr("Save what the program sends there; repeatable"));
        const auto takeTap = [this](const QString& text) {
            static const QRegularExpression numbers(
                R"(^\s*([0-9]{1,5})\s*,\s*([0-9]{1,5})\s*(?:,\s*([0-9]{1,7}))?$)");
            const QRegularExpressionMatch match = numbers.match(text);
            taps.push_back({{match.captured(1).toInt(), match.captured(2).toInt()},
                            std::chrono::milliseconds(match.captured(3).toInt())});
            return match.hasMatch();
        };
        syntax.repeated(
            "--tap", "X,Y[,MS]", Tr::tr("a point such as 120,45"), takeTap,
            Tr::tr("For a T5L: touch there after the stream, and hold for so long; repeatable"));
        syntax.output("--replies", "FILE", repliesFile,
                      Tr::tr("Save the bytes that the panel answers"));
        syntax.output("-o,--output", "PNG", output, Tr::tr("The screen as the viewer sees it"))
            .required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        auto booted = program.boot(input.panel);
        if (!booted)
            return report(booted.error());
        Device& panel = **booted;
        if (const QString misuse = program.misuseFor(panel); !misuse.isEmpty())
            return usageError(misuse);
        if (panel.runsProgram() && milliseconds > ProgramRun::longest.count())
            return usageError(
                Tr::tr("--at: a program is run for at most an hour, which is 3600000. "
                       "Give less, or --no-program."));
        if (!taps.empty() && panel.touch({}, {}).empty())
            return usageError(
                Tr::tr("--tap: this panel has no touch screen. Name the set of a T5L with --set."));
        Bytes replies;
        Bytes* const kept = repliesFile.isEmpty() ? nullptr : &replies;
        ProgramRun time(panel, uartFiles, kept);
        if (const auto played =
                input.play(panel, kept).and_then([&] { return time.deliver(uartStreams); });
            !played)
            return report(played);
        for (const Tap& tap : taps) {
            if (!panel.screen().bounds().contains(tap.point))
                return usageError(fill(Tr::tr("--tap: %1,%2 is off the screen, which is %3."),
                                       tap.point.x, tap.point.y, panel.screen().size()));
            time.tap(tap.point, tap.length);
        }
        time.advance(std::chrono::milliseconds(milliseconds));
        report(input.panel.findingsOf(panel, streamName(input.stream)));

        std::vector<Output> outputs = time.outputs();
        outputs.push_back({output, toPng(toQImage(panel.screen()))});
        if (!repliesFile.isEmpty())
            outputs.push_back({repliesFile, std::move(replies)});
        return report(writeOutputs(outputs));
    }
};

struct Decode {
    Replay input;
    bool json = false;

    void declare(Syntax& syntax)
    {
        input.declare(syntax);
        syntax.flag("--json", json, Tr::tr("Make each line a JSON object"));
    }

    [[nodiscard]] ExitStatus run() const
    {
        auto booted = input.panel.boot();
        if (!booted)
            return report(booted.error());
        Device& panel = **booted;
        panel.setListener([this](const PieceReport& frame) {
            if (frame.piece.kind == StreamPiece::Kind::Frame)
                print(frame.line(json ? LineForm::Json : LineForm::Plain));
        });
        if (const auto played = input.play(panel, nullptr); !played)
            return report(played);
        return report(input.panel.findingsOf(panel, streamName(input.stream)));
    }
};

} // namespace

void addStreamCommands(CommandLine& commands)
{
    commands.add<Render>({"render", Tr::tr("Draw a stream on the emulated panel"),
                          "capture.bin --set DWIN_SET -o screen.png"});
    commands.add<Decode>(
        {"decode", Tr::tr("List the frames of a stream, one a line"), "capture.bin --json"});
}

} // namespace t5::cli
