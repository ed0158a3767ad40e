#include "app/cli/program_options.h"

#include "engine/link/panel/virtual_panel.h"
#include "engine/link/stream_reader.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/core/core.h"
#include "engine/t5l/emulator/panel.h"
#include "engine/t5l/emulator/uart_bridge.h"

#include <QRegularExpression>

namespace t5::cli {
namespace {

using namespace std::chrono_literals;

const t5l::Core* coreOf(const Device& panel)
{
    const auto* t5l = dynamic_cast<const t5l::Panel*>(&panel);
    return t5l != nullptr ? t5l->core() : nullptr;
}

} // namespace

void ProgramOptions::declare(Syntax& syntax)
{
    syntax.flag("--no-program", leavesProgramOut,
                Tr::tr("For a T5L: do not run the set's 8051 or DWIN OS program"));
    const auto takeInput = [this](const QString& text) {
        static const QRegularExpression form(
            R"(^\s*(?:AD)?([0-7])\s*=\s*(?:0x([0-9A-F]+)|(\d+))\s*$)",
            QRegularExpression::CaseInsensitiveOption);
        const QRegularExpressionMatch match = form.match(text);
        bool fits = false;
        analogInputs.values.at(match.captured(1).toUInt()) =
            match.capturedLength(2) > 0 ? match.captured(2).toUShort(&fits, 16)
                                        : match.captured(3).toUShort(&fits);
        return hasAnalogInputs = fits;
    };
    syntax.repeated("--ad", "N=VALUE",
                    Tr::tr("an input from 0 to 7 and its reading, such as 2=1800"), takeInput,
                    Tr::tr("For a T5L: what an AD input reads; repeatable"));
    syntax.choice<bool>(
        "--ad-bits", {"12", "16"}, hasSixteenBits,
        Tr::tr("Whether 3.3 V reads as 4095 or 65520 (default: as the values need)"));
    const auto takePin = [this](const QString& text) {
        static const QRegularExpression form(
            R"(^\s*[Pp]?(?|([0-2])\.([0-7])|(3)\.([0-3]))\s*=\s*([01])\s*$)");
        const QRegularExpressionMatch match = form.match(text);
        unsigned& levels = pins.try_emplace(match.captured(1).toUInt(), 0xFF).first->second;
        const unsigned pin = match.captured(2).toUInt();
        levels = (levels & ~(1U << pin)) | match.captured(3).toUInt() << pin;
        return match.hasMatch();
    };
    syntax.repeated("--pin", "PIN=0|1",
                    Tr::tr("a pin from P0.0 to P3.3 and its level, such as P1.3=0"), takePin,
                    Tr::tr("For an 8051 program: the level at a pin (default: 1); repeatable"));
}

void ProgramOptions::declareUarts(Syntax& syntax, const std::string& name,
                                  const std::string& placeholder, std::map<int, QString>& target,
                                  const QString& help)
{
    const auto take = [this, &target](const QString& text) {
        static const QRegularExpression form("^([3-5])=(.+)$");
        const QRegularExpressionMatch match = form.match(text);
        needsProgram = true;
        return match.hasMatch() &&
               target.try_emplace(match.captured(1).toInt(), match.captured(2)).second;
    };
    syntax.repeated(name, placeholder, Tr::tr("3, 4 or 5, each only once, then = and a path"), take,
                    help);
}

Result<AnyDevice> ProgramOptions::boot(PanelOptions options) const
{
    options.options.runsProgram = !leavesProgramOut;
    options.options.analogInputs = analogInputs;
    options.options.analogInputs.hasSixteenBits =
        hasSixteenBits.value_or(std::ranges::max(analogInputs.values) > 0xFFF);
    return options.boot().map([this](AnyDevice panel) {
        for (const auto& [port, levels] : pins)
            panel->operate(t5l::pinsOperation(port, levels));
        return panel;
    });
}

QString ProgramOptions::misuseFor(const Device& panel) const
{
    if (hasAnalogInputs && dynamic_cast<const t5l::Panel*>(&panel) == nullptr)
        return Tr::tr("--ad: this panel has no AD inputs. Name the set of a T5L with --set.");
    if (hasSixteenBits == false && std::ranges::max(analogInputs.values) > 0xFFF)
        return Tr::tr("--ad: 12 bits read at most 4095. Lower the value, or give --ad-bits 16.");
    if ((!pins.empty() && coreOf(panel) == nullptr) || (needsProgram && !panel.runsProgram()))
        return Tr::tr("Pins and UARTs belong to a program, and none runs. Name a set that has a "
                      "T5L51.BIN, and leave out --no-program.");
    return {};
}

ProgramRun::ProgramRun(Device& panel, std::map<int, QString> files, Bytes* replies)
    : m_panel(panel), m_files(std::move(files)), m_replies(replies)
{
}

std::size_t ProgramRun::waitingBytes() const
{
    std::size_t count = 0;
    const t5l::Core* core = coreOf(m_panel);
    for (int uart = t5l::Uart::first; core != nullptr && uart <= t5l::Uart::last; ++uart)
        count += uart == 3 && core->chip().hasAnalogLink() ? 0 : core->chip().uart(uart).waiting();
    return count;
}

Result<> ProgramRun::deliver(const std::map<int, QString>& streams)
{
    constexpr Duration patience = 5s;
    for (const auto& [uart, path] : streams) {
        if (auto read = readStream(path,
                                   [this, number = uart](ByteView chunk) {
                                       m_panel.operate(t5l::receiveOperation(number, chunk));
                                   });
            !read)
            return read;
    }
    Duration stalled{};
    for (std::size_t waiting = waitingBytes(); waiting > 0 && stalled < patience;) {
        advance(1ms);
        stalled =
            std::exchange(waiting, waitingBytes()) > waitingBytes() ? Duration{} : stalled + 1ms;
    }
    if (stalled >= patience)
        report(Diagnostic{
            t5l::codes::programFault, m_panel.as<t5l::Panel>().card().set.location,
            Tr::tr(
                "For 5 seconds the program has taken nothing of what was sent to it. Check which "
                "UART it listens to, or give --no-program.")});
    return {};
}

void ProgramRun::tap(Point point, Duration length)
{
    // A program has to start, and sees a touch only when it next looks.
    const Duration pause = coreOf(m_panel) != nullptr ? 50ms : 0ms;
    advance(2 * pause);
    m_panel.operate(m_panel.touch(TouchPhase::Press, point));
    advance(std::max(length, pause));
    m_panel.operate(m_panel.touch(TouchPhase::Release, point));
    advance(pause);
}

void ProgramRun::advance(Duration time)
{
    do {
        // In steps, since the panel keeps only the last of what is sent.
        const Duration step = m_panel.runsProgram() ? std::min<Duration>(time, 10ms) : time;
        time -= step;
        m_panel.advance(step);
        if (const Bytes replies = m_panel.takeReplies(); m_replies != nullptr)
            append(*m_replies, replies);
        for (const auto& [uart, path] : m_files)
            append(m_sent[uart], m_panel.as<t5l::Panel>().sentOn(uart)->since(m_sent[uart].size()));
    } while (time > Duration{});
}

std::vector<Output> ProgramRun::outputs() const
{
    std::vector<Output> all;
    all.reserve(m_sent.size());
    for (const auto& [uart, bytes] : m_sent)
        all.push_back({m_files.at(uart), bytes});
    return all;
}

Result<> bridgeUarts(VirtualPanel& panel, const std::map<int, QString>& links)
{
    const auto now = [&panel]() -> const t5l::Panel& {
        return panel.timed().panel().as<t5l::Panel>();
    };
    for (const auto& [uart, link] : links) {
        auto bridge = t5l::UartBridge::open(uart, link, now(),
                                            [&panel](const Bytes& bytes) { panel.operate(bytes); });
        if (!bridge)
            return Failure(bridge.error());
        auto* timer = new QTimer(&panel);
        QObject::connect(timer, &QTimer::timeout, timer,
                         [now, kept = std::make_shared<t5l::UartBridge>(std::move(*bridge))] {
                             kept->follow(now());
                         });
        timer->start(4ms);
    }
    return {};
}

} // namespace t5::cli
