#include "app/cli/console.h"
#include "app/cli/frame_text.h"
#include "engine/bundle/set_check.h"
#include "engine/bundle/set_loader.h"
#include "engine/link/stream_reader.h"
#include "engine/support/qt_images.h"

namespace t5::cli {
namespace {

/// A panel loads a set with overlaps or wrong JPEGs all the same, so those are only warnings here.
/// Files that are not what their names say are errors.
Result<PanelSetup> loadSetup(const QString& path, Kernel kernel)
{
    const auto set = path.isEmpty() ? Result<DwinSet>() : loadSet(path);
    if (!set)
        return Failure(set.error());
    for (Diagnostic fault : checkSet(*set)) {
        if (fault.code == codes::icoCorrupt || fault.code == codes::jpegCorrupt ||
            fault.code == codes::fontInvalid || fault.code == codes::cfgInvalid)
            return Failure(fault);
        if (std::exchange(fault.code.severity, Severity::Warning) == Severity::Error)
            report(fault);
    }
    return setupFor(*set, kernel);
}

Result<Panel> switchOn(const StreamOptions& options)
{
    return loadSetup(options.set, options.kernel).map([&](PanelSetup setup) {
        if (options.crc)
            setup.config.crc = Crc::On;
        return Panel(std::move(setup));
    });
}

/// Replies are dropped unless there is a place for them, which keeps the memory constant.
Result<> play(const QString& stream, Panel& panel, Bytes* replies)
{
    return readStream(stream,
                      [&](ByteView chunk) {
                          panel.feed(chunk);
                          const Bytes answered = panel.takeReplies();
                          std::ignore = panel.takeExtensionOutput();
                          if (replies != nullptr)
                              append(*replies, answered);
                      })
        .map([&] { panel.endStream(); });
}

} // namespace

ExitStatus render(const RenderOptions& options)
{
    auto panel = switchOn(options.input);
    if (!panel)
        return report(panel.error());
    Bytes replies;
    if (const auto played =
            play(options.input.stream, *panel, options.replies.isEmpty() ? nullptr : &replies);
        !played)
        return report(played);
    panel->advance(std::chrono::milliseconds(options.milliseconds));
    report(panel->findings().diagnostics(streamName(options.input.stream)));

    std::vector<Output> outputs{{options.output, toPng(toQImage(panel->screen()))}};
    if (!options.replies.isEmpty())
        outputs.push_back({options.replies, std::move(replies)});
    return report(writeOutputs(outputs));
}

ExitStatus decode(const StreamOptions& options, bool json)
{
    auto panel = switchOn(options);
    if (!panel)
        return report(panel.error());
    panel->setObserver([json](const FrameReport& frame) {
        if (frame.piece.kind == StreamPiece::Kind::Frame)
            print(json ? frameJson(frame) : frameLine(frame));
    });
    if (const auto played = play(options.stream, *panel, nullptr); !played)
        return report(played);
    return report(panel->findings().diagnostics(streamName(options.stream)));
}

} // namespace t5::cli
