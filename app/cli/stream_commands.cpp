#include "app/cli/set_options.h"
#include "engine/emulator/panel.h"
#include "engine/link/inspect/frame_text.h"
#include "engine/link/stream_reader.h"
#include "engine/support/qt_images.h"

namespace t5::cli {
namespace {

/// A stream, and the panel that receives it.
struct Replay {
    QString stream;
    PanelOptions panel;

    void declare(Syntax& syntax)
    {
        syntax.input("STREAM", "", stream, "Raw bytes or hex text; - is standard input").required();
        panel.declare(syntax);
    }

    /// Replies are dropped unless there is a place for them, which keeps the memory constant.
    [[nodiscard]] Result<> play(Panel& target, Bytes* replies) const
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

struct Render {
    Replay input;
    std::int64_t milliseconds = 0;
    QString repliesFile;
    QString output;

    void declare(Syntax& syntax)
    {
        constexpr std::int64_t aCentury = std::int64_t{100} * 365 * 24 * 3600 * 1000;
        input.declare(syntax);
        syntax.integer("--at", "MS", milliseconds, std::int64_t{0}, aCentury,
                       "Let animations run this long after the stream");
        syntax.output("--replies", "FILE", repliesFile, "Save the bytes that the panel answers");
        syntax.output("-o,--output", "PNG", output, "The screen as the viewer sees it").required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        auto setup = input.panel.setup();
        if (!setup)
            return report(setup.error());
        Panel panel(std::move(*setup));
        Bytes replies;
        if (const auto played = input.play(panel, repliesFile.isEmpty() ? nullptr : &replies);
            !played)
            return report(played);
        panel.advance(std::chrono::milliseconds(milliseconds));
        report(panel.findings().diagnostics(streamName(input.stream)));

        std::vector<Output> outputs{{output, toPng(toQImage(panel.screen()))}};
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
        syntax.flag("--json", json, "Make each line a JSON object");
    }

    [[nodiscard]] ExitStatus run() const
    {
        auto setup = input.panel.setup();
        if (!setup)
            return report(setup.error());
        Panel panel(std::move(*setup));
        panel.setObserver([this](const FrameReport& frame) {
            if (frame.piece.kind == StreamPiece::Kind::Frame)
                print(json ? frameJson(frame) : frameLine(frame));
        });
        if (const auto played = input.play(panel, nullptr); !played)
            return report(played);
        return report(panel.findings().diagnostics(streamName(input.stream)));
    }
};

} // namespace

void addStreamCommands(CommandLine& commands)
{
    commands.add<Render>({"render", "Draw a stream on the emulated panel",
                          "capture.bin --set DWIN_SET -o screen.png"});
    commands.add<Decode>(
        {"decode", "List the frames of a stream, one a line", "capture.bin --json"});
}

} // namespace t5::cli
