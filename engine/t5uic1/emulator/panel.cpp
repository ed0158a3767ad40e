#include "engine/t5uic1/emulator/panel.h"

#include "engine/t5uic1/emulator/clones.h"
#include "engine/t5uic1/emulator/compositor.h"
#include "engine/t5uic1/emulator/dialect.h"
#include "engine/t5uic1/emulator/frame_text.h"
#include "engine/t5uic1/emulator/painter.h"
#include "engine/t5uic1/protocol/decoder.h"
#include "engine/t5uic1/protocol/encoder.h"

#include <utility>

namespace t5 {
namespace {

constexpr int extensionBaudClock = 15'667'200;

std::optional<Finding> faultOf(StreamPiece::Kind kind)
{
    switch (kind) {
    case StreamPiece::Kind::Noise:
        return Finding::StrayBytes;
    case StreamPiece::Kind::Overrun:
        return Finding::FrameOverrun;
    case StreamPiece::Kind::Unfinished:
        return Finding::UnfinishedFrame;
    case StreamPiece::Kind::Frame:
        break;
    }
    return std::nullopt;
}

Finding whyNoCommand(ByteView body, DecodeFault fault)
{
    if (decodeReply(body))
        return Finding::ReplyFromHost;
    if (fault == DecodeFault::TooShort)
        return Finding::FrameTooShort;
    if (fault == DecodeFault::BadValue)
        return Finding::BadValue;
    // Those of an Ender-3 V3 SE. Its 70 is left out, since a DACAI has that too.
    constexpr std::array<std::uint8_t, 14> foreign{0x15, 0x40, 0x51, 0x56, 0x59, 0x5A, 0x5B,
                                                   0x5F, 0x69, 0x71, 0x84, 0x97, 0x98, 0xC1};
    return contains(foreign, body.first(1)) ? Finding::ForeignOpcode : Finding::UnknownOpcode;
}

} // namespace

Panel::Panel(PanelSetup setup)
    : m_kernel(setup.kernel), m_clone(setup.clone), m_crc(setup.crc()), m_config(setup.config),
      m_font(std::move(setup.font)), m_fontBytesLoaded(setup.fontBytesLoaded), m_framer(m_crc),
      m_display(physicalSize(setup.config.model), setup.config.rotation, m_kernel),
      m_pictures(std::move(setup.pictureMemory), setup.contestedBanks, std::move(setup.looseImages))
{
    showBootPicture();
}

void Panel::showBootPicture()
{
    m_backlight = m_config.showsBootPicture ? 0xFF : 0x00;
    if (!m_config.showsBootPicture)
        return;
    // A missing boot picture is no fault of the stream.
    FindingLog unheard;
    Compositor(m_display, m_pictures, {}, unheard).draw(ShowPicture{Bank{0}});
    m_display.refresh();
}

void Panel::restart()
{
    std::ignore = m_framer.finish();
    m_display = Display(physicalSize(m_config.model), m_config.rotation, m_kernel);
    m_memory.clearSram();
    m_animator = {};
    m_extensionDivisor = SetExtensionBaud{}.divisor;
    m_replies.clear();
    showBootPicture();
}

void Panel::feed(ByteView bytes)
{
    while (const auto piece = m_framer.next(bytes))
        handle(*piece);
}

void Panel::endStream()
{
    if (const auto piece = m_framer.finish())
        handle(*piece);
    if (m_display.hasUnshownDrawing())
        m_log.report(Finding::NeverRefreshed);
}

void Panel::advance(Duration elapsed)
{
    compositor().showFrames(m_animator.advance(std::max(elapsed, Duration{})));
}

void Panel::receiveOnExtension(ByteView bytes)
{
    while (!bytes.empty()) {
        const ByteView part = bytes.first(std::min(bytes.size(), maxReplyData));
        reply(
            ExtensionReceived{static_cast<std::uint8_t>(part.size()), {part.begin(), part.end()}});
        bytes = bytes.subspan(part.size());
    }
}

void Panel::setObserver(std::function<void(const FrameReport&)> observer)
{
    m_observer = std::move(observer);
}

void Panel::setListener(std::function<void(const PieceReport&)> listener)
{
    if (!listener) {
        setObserver({});
        return;
    }
    setObserver([listener = std::move(listener)](const FrameReport& report) {
        // Decoding a JPEG or copying a memory takes as long as hundreds of small frames.
        const bool isSlow =
            report.command && (std::holds_alternative<DrawSramIcon>(*report.command) ||
                               std::holds_alternative<StoreSram>(*report.command) ||
                               std::holds_alternative<DrawQrCode>(*report.command));
        listener({report.piece, report.processingTime, report.area, report.findings.to_ullong(),
                  1 + static_cast<int>(report.area.area() / 8000) + (isSlow ? 500 : 0),
                  [&report](LineForm form) {
                      return form == LineForm::Json ? frameJson(report) : frameLine(report);
                  }});
    });
}

const Dialect& Panel::dialect() const
{
    return dialectFor(m_crc);
}

int Panel::extensionBaud() const
{
    return extensionBaudClock / m_extensionDivisor;
}

std::optional<Duration> Panel::timeToNextAnimationFrame() const
{
    return m_animator.timeToNextFrame();
}

Bytes Panel::takeReplies()
{
    return std::exchange(m_replies, {});
}

Bytes Panel::takeExtensionOutput()
{
    return std::exchange(m_extensionOutput, {});
}

void Panel::handle(const StreamPiece& piece)
{
    m_log.enter(piece.offset, Opcode{piece.content.empty() ? std::uint8_t{0} : piece.content[0]});
    std::ignore = m_display.takeDrawnArea();

    FrameReport report;
    report.piece = piece;
    report.dropped = admit(report);
    if (report.dropped == Finding::CrcMismatch) {
        m_log.report(Finding::CrcMismatch);
        reply(CrcFailed{});
    } else if (report.dropped == Finding::ForeignOpcode) {
        m_log.report(Finding::ForeignOpcode);
    } else if (report.dropped) {
        m_log.reportCommand(*report.dropped);
    } else if (report.command) {
        report.processingTime = processingTime(
            *report.command,
            m_clone == Clone::None ? execute(*report.command) : executeAsClone(*report.command),
            m_config.clock);
        report.area = m_display.takeDrawnArea();
        m_busyTime += report.processingTime;
    }
    report.findings = m_log.current();
    if (m_observer)
        m_observer(report);
}

std::optional<Finding> Panel::admit(FrameReport& report)
{
    if (const auto fault = faultOf(report.piece.kind))
        return fault;
    if (m_crc == Crc::On)
        m_log.report(Finding::GuessCrc);
    const auto body = checkedBody(report.piece.content, m_crc);
    if (!body)
        return Finding::CrcMismatch;
    report.body = *body;

    auto [command, fault] = decodeCommand(*body);
    if (!command)
        return whyNoCommand(*body, fault);
    const bool supported = supports(m_kernel, *command);
    report.command = std::move(command);
    if (!supported)
        return Finding::KernelLacksCommand;
    if (fault == DecodeFault::ExtraBytes)
        m_log.reportCommand(Finding::ExtraBytes);
    if (body->size() > 1 + maxFrameData)
        m_log.reportCommand(Finding::FrameTooLong);
    return std::nullopt;
}

std::int64_t Panel::execute(const Command& command)
{
    return std::visit(
        [this](const auto& each) -> std::int64_t {
            if constexpr (requires(Painter painter) { painter.draw(each); }) {
                return Painter(m_display, *m_font, m_fontBytesLoaded, m_log).draw(each);
            } else if constexpr (requires(Compositor other) { other.draw(each); }) {
                return compositor().draw(each);
            } else {
                apply(each);
                return 0;
            }
        },
        command);
}

std::int64_t Panel::executeAsClone(const Command& command)
{
    if (const auto finding = cloneFinding(m_clone, command))
        m_log.report(*finding);
    if (m_clone != Clone::Dacai)
        return execute(command);
    m_log.report(Finding::GuessDacai);
    std::int64_t pixels = 0;
    for (const Command& each : asOnDacai(command))
        pixels += execute(each);
    return pixels;
}

void Panel::apply(const Handshake& /*command*/)
{
    reply(HandshakeOk{});
}

void Panel::apply(const SetBacklight& command)
{
    m_backlight = command.level;
}

void Panel::apply(const WriteMemory& command)
{
    reply(m_memory.write(command, m_log));
}

void Panel::apply(const ReadMemory& command)
{
    reply(m_memory.read(command, m_log));
}

void Panel::apply(const StoreSram& command)
{
    m_pictures.store(command.bank, m_memory.bytes(Memory::Sram));
    reply(SramStored{});
}

void Panel::apply(const SetRotation& command)
{
    if (command.rotation != m_display.rotation())
        m_log.report(Finding::GuessRotationKeepsPixels);
    m_display.setRotation(command.rotation);
    reply(RotationSet{});
}

void Panel::apply(const SetExtensionBaud& command)
{
    if (command.divisor < 1 || command.divisor > maxBaudDivisor)
        m_log.reportCommand(Finding::BadValue);
    else
        m_extensionDivisor = command.divisor;
}

void Panel::apply(const SendExtension& command)
{
    append(m_extensionOutput, command.data);
}

void Panel::apply(const Refresh& /*command*/)
{
    if (m_kernel == Kernel::V23)
        m_log.report(Finding::GuessRefresh);
    m_display.refresh();
}

void Panel::apply(const SetAnimation& command)
{
    if (command.lastIcon < command.firstIcon)
        m_log.reportCommand(Finding::OutOfRange);
    startAnimations(m_animator.configure(command));
}

void Panel::apply(const SwitchAnimations& command)
{
    startAnimations(m_animator.switchTo(command));
}

Compositor Panel::compositor()
{
    return {m_display, m_pictures, m_memory.bytes(Memory::Sram), m_log};
}

void Panel::startAnimations(const Animator::Frames& frames)
{
    if (!frames.empty())
        m_log.report(Finding::GuessAnimation);
    compositor().showFrames(frames);
}

void Panel::reply(const std::optional<Reply>& reply)
{
    if (reply)
        append(m_replies, encodeReply(*reply, m_crc));
}

} // namespace t5
