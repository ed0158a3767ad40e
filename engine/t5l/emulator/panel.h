#pragma once

#include "engine/t5l/emulator/draw/layout_flags.h"
#include "engine/t5l/emulator/flash.h"
#include "engine/t5l/emulator/touch_screen.h"
#include "engine/t5l/protocol/frames.h"

namespace t5::t5l {

struct PanelOptions {
    LayoutFlags layoutFlags = LayoutFlags::Confirmed;
};

/// A T5L with DGUS II. Its operations are the bodies of writes, which get no reply.
class Panel final : public Device {
public:
    explicit Panel(CardRef card, PanelOptions options = {});

    [[nodiscard]] std::unique_ptr<Device> clone() const override
    {
        return std::make_unique<Panel>(*this);
    }
    void feed(ByteView bytes) override;
    void endStream() override;
    void restart() override;
    void advance(Duration elapsed) override;
    [[nodiscard]] Bytes touch(TouchPhase phase, Point point) const override;
    void operate(ByteView operation) override;

    [[nodiscard]] const Surface& screen() const override;
    [[nodiscard]] Bytes takeReplies() override { return std::exchange(m_machine.replies, {}); }
    [[nodiscard]] std::optional<Duration> timeToNextAnimationFrame() const override;
    [[nodiscard]] std::optional<Duration> timeToNextReply() const override;
    [[nodiscard]] Duration busyTime() const override { return {}; }
    [[nodiscard]] int baud() const override { return card().config.baud(); }
    [[nodiscard]] const Dialect& dialect() const override
    {
        return dialectFor(card().config.hasCrc());
    }
    void setListener(std::function<void(const PieceReport&)> listener) override
    {
        m_listener = std::move(listener);
    }
    [[nodiscard]] Diagnostics diagnostics(const QString& file) const override
    {
        return m_machine.log.diagnostics(file);
    }
    void clearFindings() override { m_machine.log = {}; }

    [[nodiscard]] const Card& card() const { return *m_machine.card; }
    [[nodiscard]] const Ram& ram() const { return m_machine.ram; }
    [[nodiscard]] int page() const { return m_machine.page; }
    /// In per cent.
    [[nodiscard]] int backlight() const;
    /// The keypad or the pop-up that is open.
    [[nodiscard]] const std::optional<KeypadEntry>& entry() const { return m_touch.entry(); }

    /// The operation that goes to a page.
    [[nodiscard]] static Bytes pageSwitch(int page);

private:
    void boot();
    void handle(const StreamPiece& piece);
    /// Returns why it was dropped, if it was.
    std::optional<Finding> carryOut(ByteView body);
    std::optional<Finding> accessRegisters(ByteView body);
    std::optional<Finding> read(Vp vp, int words);
    void write(Vp vp, ByteView data);
    Finding drop(Finding finding, const QString& message);

    /// Carries out what has been asked for in the system variables.
    void obey();
    /// Says whether the word has this key in the bits of `mask`, and clears that.
    bool takeRequest(Vp vp, unsigned key, unsigned mask = 0xFFFF);
    void accessNorFlash(bool writes);
    void accessFlash();
    void checkMemory();
    /// What was written to the flash shows from the next start on.
    void reloadCard();
    void simulateTouch();
    void showStatus();
    /// Brings the page's animations up to date, and has the screen drawn again.
    void settle();
    void runPageAnimation();

    Machine m_machine;
    PanelOptions m_options;
    Framer m_framer;
    TouchScreen m_touch;
    Bytes m_registers;
    /// Shared with copies until it is written.
    std::shared_ptr<const Bytes> m_norFlash;
    Flash m_flash{m_machine.card};
    IconClocks m_iconClocks;
    std::function<void(const PieceReport&)> m_listener;

    mutable Surface m_screen;
    mutable bool m_isStale = true;
    mutable std::optional<Duration> m_refreshInterval;
};

} // namespace t5::t5l
