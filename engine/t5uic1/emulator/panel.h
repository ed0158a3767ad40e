#pragma once

#include "engine/panel/device.h"
#include "engine/t5uic1/emulator/animator.h"
#include "engine/t5uic1/emulator/data_memory.h"
#include "engine/t5uic1/emulator/display.h"
#include "engine/t5uic1/emulator/panel_setup.h"
#include "engine/t5uic1/emulator/picture_memory.h"
#include "engine/t5uic1/protocol/framer.h"

#include <functional>

namespace t5 {

class Compositor;

/// What became of one piece of the stream.
struct FrameReport {
    StreamPiece piece;
    /// Opcode and data. Empty for a piece that is no frame, or whose CRC is wrong.
    ByteView body;
    /// What the frame says, if it is a command.
    std::optional<Command> command;
    /// Why nothing was carried out.
    std::optional<Finding> dropped;
    Duration processingTime{};
    /// The box around the pixels that it drew.
    Rect area;
    FindingSet findings;
};

/// A T5UIC1. Commands take effect at once: their processing time is only added up.
class Panel final : public Device {
public:
    explicit Panel(PanelSetup setup = {});

    [[nodiscard]] std::unique_ptr<Device> clone() const override
    {
        return std::make_unique<Panel>(*this);
    }
    void feed(ByteView bytes) override;
    void endStream() override;
    void restart() override;
    void advance(Duration elapsed) override;
    void receiveOnExtension(ByteView bytes) override;

    /// Is called after each piece of the stream.
    void setObserver(std::function<void(const FrameReport&)> observer);
    /// The same with less detail, and in its place.
    void setListener(std::function<void(const PieceReport&)> listener) override;

    [[nodiscard]] const Surface& screen() const override { return m_display.shown(); }
    [[nodiscard]] const Display& display() const { return m_display; }
    [[nodiscard]] ByteView memory(Memory which) const { return m_memory.bytes(which); }
    [[nodiscard]] ByteView pictureMemory() const { return m_pictures.bytes(); }
    [[nodiscard]] std::uint8_t backlight() const { return m_backlight; }
    [[nodiscard]] int extensionBaud() const;
    [[nodiscard]] Crc crc() const { return m_crc; }
    [[nodiscard]] std::optional<Duration> timeToNextAnimationFrame() const override;
    [[nodiscard]] int baud() const override { return nominalBaud(m_config.baudDivisor); }
    [[nodiscard]] const Dialect& dialect() const override;

    [[nodiscard]] Duration busyTime() const override { return m_busyTime; }
    [[nodiscard]] const FindingLog& findings() const { return m_log; }
    [[nodiscard]] Diagnostics diagnostics(const QString& file) const override
    {
        return m_log.diagnostics(file);
    }
    void clearFindings() override { m_log = {}; }

    /// For finding out which frames write a pixel: see `Display::exchangePixel()`.
    Color exchangePixel(Point pixel, Color color) { return m_display.exchangePixel(pixel, color); }

    [[nodiscard]] Bytes takeReplies() override;
    [[nodiscard]] Bytes takeExtensionOutput() override;

private:
    void showBootPicture();
    void handle(const StreamPiece& piece);
    /// Fills in the report's body and command, and returns why the frame must be dropped.
    std::optional<Finding> admit(FrameReport& report);
    /// Returns the pixels worked on.
    std::int64_t execute(const Command& command);
    std::int64_t executeAsClone(const Command& command);

    void apply(const Handshake& command);
    void apply(const SetBacklight& command);
    void apply(const WriteMemory& command);
    void apply(const ReadMemory& command);
    void apply(const StoreSram& command);
    void apply(const SetRotation& command);
    void apply(const SetExtensionBaud& command);
    void apply(const SendExtension& command);
    void apply(const Refresh& command);
    void apply(const SetAnimation& command);
    void apply(const SwitchAnimations& command);

    Compositor compositor();
    void startAnimations(const Animator::Frames& frames);
    void reply(const std::optional<Reply>& reply);

    Kernel m_kernel;
    Clone m_clone;
    Crc m_crc;
    PanelConfig m_config;
    std::shared_ptr<const Font> m_font;
    std::size_t m_fontBytesLoaded;

    Framer m_framer;
    Display m_display;
    PictureMemory m_pictures;
    DataMemory m_memory;
    Animator m_animator;
    std::uint8_t m_backlight = 0;
    std::uint16_t m_extensionDivisor = SetExtensionBaud{}.divisor;

    FindingLog m_log;
    Duration m_busyTime{};
    Bytes m_replies;
    Bytes m_extensionOutput;
    std::function<void(const FrameReport&)> m_observer;
};

} // namespace t5
