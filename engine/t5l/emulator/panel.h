#pragma once

#include "engine/t5l/emulator/draw/layout_flags.h"
#include "engine/t5l/emulator/flash.h"
#include "engine/t5l/emulator/page_effects.h"
#include "engine/t5l/emulator/painting.h"
#include "engine/t5l/emulator/touch_screen.h"
#include "engine/t5l/protocol/frames.h"
#include "engine/t5l/protocol/operations.h"
#include "engine/values/boxed.h"

namespace t5::t5l {

class ByteCode;
class Core;
class SentBytes;

struct PanelOptions {
    LayoutFlags layoutFlags = LayoutFlags::Confirmed;
    /// The set's T5L51*.BIN, or else its DWINOS*.BIN.
    bool runsProgram = true;
    AnalogInputs analogInputs = {};
    /// It changes nothing but the speed.
    bool skipsIdleLoops = true;
};

struct PwmOutput {
    double frequency = 0;
    /// From 0 to 1.
    double duty = 0;

    /// "100000 Hz, 25.0%".
    [[nodiscard]] QString toString() const;
};

/// A T5L with DGUS II. Its operations are the bodies of writes, which get no reply, and those of
/// `Operation`.
class Panel final : public Device {
public:
    explicit Panel(CardRef card, PanelOptions options = {});
    Panel(const Panel& other);
    Panel(Panel&& other) noexcept;
    Panel& operator=(const Panel& other);
    Panel& operator=(Panel&& other) noexcept;
    ~Panel() override;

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
    [[nodiscard]] bool runsProgram() const override;
    [[nodiscard]] std::int64_t workOfTime() const override;
    [[nodiscard]] int baud() const override { return card().config.baud(); }
    [[nodiscard]] const Dialect& dialect() const override
    {
        return dialectFor(card().config.hasCrc());
    }
    void setListener(std::function<void(const PieceReport&)> listener) override
    {
        m_listener = std::move(listener);
    }
    [[nodiscard]] Diagnostics diagnostics(const QString& file) const override;
    void clearFindings() override { m_machine.log = {}; }

    [[nodiscard]] const Card& card() const { return *m_machine.card; }
    [[nodiscard]] const Ram& ram() const { return m_machine.ram; }
    [[nodiscard]] int page() const { return m_machine.page; }
    /// In per cent.
    [[nodiscard]] int backlight() const;
    /// The keypad or the pop-up that is open.
    [[nodiscard]] const std::optional<KeypadEntry>& entry() const { return m_touch.entry(); }

    /// Null unless an 8051 program runs.
    [[nodiscard]] const Core* core() const { return m_core.get(); }
    /// What its program has sent on UART2 to UART5. Null without one.
    [[nodiscard]] const SentBytes* sentOn(int uart) const;
    [[nodiscard]] const AnalogInputs& analogInputs() const { return m_options.analogInputs; }
    /// PWM0 or PWM1. Nothing until it is set up.
    [[nodiscard]] std::optional<PwmOutput> pwm(std::size_t channel) const;
    [[nodiscard]] const Speaker& speaker() const { return m_machine.speaker; }

    /// The operation that goes to a page.
    [[nodiscard]] static Bytes pageSwitch(int page);

private:
    struct PwmSetup {
        int divider = 0;
        int period = 0;
    };

    void boot();
    void handle(const StreamPiece& piece);
    /// These return why it was dropped, if it was.
    std::optional<Finding> follow(const StreamPiece& piece, std::optional<ByteView> body);
    std::optional<Finding> carryOut(ByteView body);
    std::optional<Finding> accessRegisters(ByteView body);
    std::optional<Finding> read(Vp vp, int words);
    void write(Vp vp, ByteView data);
    Finding drop(Finding finding, const QString& message);

    void startProgram();
    void storeProgram();
    void feedProgram(ByteView bytes);
    void receive(int uart, ByteView bytes);
    void runProgram(Duration elapsed);
    [[nodiscard]] bool isProgramGivingCommand() const;
    /// The GUI core looks at what a program has written.
    void endCycle();
    void takePwmFrames();
    void setAnalogInputs(const AnalogInputs& inputs);
    void perform(Operation operation, ByteView data);

    /// Carries out what has been asked for in the system variables.
    void obey();
    void obeyOutputs();
    void playSound();
    void streamSound();
    void exportBitmap();
    /// Writes the network block's buffers to the flash.
    void upgrade();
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
    /// For all but the program.
    void passTime(Duration elapsed);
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
    PageEffects m_pageEffects;
    Painting m_painting;
    std::array<PwmSetup, 2> m_pwmSetups{};

    /// As they are stored, for the next start.
    std::shared_ptr<const Bytes> m_coreCode = card().program;
    std::shared_ptr<const Bytes> m_byteCode = card().byteCode;
    Boxed<Core> m_core;
    Boxed<ByteCode> m_os;
    Duration m_nextCycle{};
    std::int64_t m_cycles = 0;
    /// How far into the bytes of UART2 and UART3 it has looked.
    std::uint64_t m_repliesTaken = 0;
    std::uint64_t m_pwmBytesSeen = 0;
    bool m_hasRun = false;
    /// The program or a page has changed a variable since the last cycle.
    bool m_isUnsettled = false;

    std::function<void(const PieceReport&)> m_listener;

    mutable Surface m_screen;
    mutable bool m_isStale = true;
    mutable std::optional<Duration> m_refreshInterval;
};

} // namespace t5::t5l
