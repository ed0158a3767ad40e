#include "engine/t5l/emulator/panel.h"

#include "engine/diagnostics/tr.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/core/byte_code.h"
#include "engine/t5l/core/core.h"
#include "engine/t5l/emulator/draw/painters.h"
#include "engine/t5l/protocol/system_variables.h"
#include "engine/values/qt_bytes.h"

namespace t5::t5l {
namespace {

constexpr std::size_t registerPages = 9;
constexpr std::size_t pageRegisters = 256;
constexpr std::size_t norFlashBytes = std::size_t{512} * 1024;

std::shared_ptr<const Bytes> norFlashOf(const Card& card)
{
    auto flash = std::make_shared<Bytes>(norFlashBytes, 0xFF);
    for (const auto& [offset, contents] : card.databases) {
        if (offset < norFlashBytes)
            std::copy_n(contents.begin(), std::min(contents.size(), norFlashBytes - offset),
                        &flash->at(offset));
    }
    return flash;
}

Bytes okBody(std::uint8_t opcode)
{
    return {opcode, 'O', 'K'};
}

} // namespace

Panel::Panel(CardRef card, PanelOptions options)
    : m_machine{std::move(card)}, m_options(options), m_norFlash(norFlashOf(*m_machine.card))
{
    m_machine.ram.write(system::clock, clockBytes(QDateTime({2000, 1, 1}, {0, 0}, Qt::UTC)));
    boot();
}

Panel::Panel(const Panel& other) = default;
Panel::Panel(Panel&& other) noexcept = default;
Panel& Panel::operator=(const Panel& other) = default;
Panel& Panel::operator=(Panel&& other) noexcept = default;
Panel::~Panel() = default;

void Panel::boot()
{
    const Bytes time = copyOf(toQByteArray(ram().bytes(system::clock, 8)));
    reloadCard();
    m_machine = {.card = m_machine.card,
                 .replies = std::move(m_machine.replies),
                 .log = std::move(m_machine.log),
                 .speaker = std::move(m_machine.speaker)};
    m_machine.speaker.reset();
    m_painting = {};
    m_pwmSetups = {};
    m_touch = {};
    m_iconClocks = {};
    m_pageEffects = {};
    m_registers.assign(registerPages * pageRegisters, 0);

    Ram& ram = m_machine.ram;
    const auto load = [&](Vp vp, std::size_t bytes) {
        const ByteView values =
            ByteView(card().values)
                .subspan(std::min(card().values.size(), 2 * static_cast<std::size_t>(vp)));
        ram.write(vp, values.first(std::min(bytes, values.size())));
    };
    load(system::network, 0x200);
    if (card().config.loadsValues())
        load(system::firstUserVariable, Ram::size);
    for (const auto& [page, records] : card().displays) {
        for (const DisplayRecord& record : records) {
            if (const auto pointer = record.pointer())
                ram.write(pointer->start, record.description());
        }
    }
    ram.write(system::clock, time);
    ram.write(system::backlight, card().config.backlight());
    ram.setWord(system::sound + 1, Sound::fullVolume << 8);
    startProgram();
    showStatus();
    settle();
}

void Panel::restart()
{
    std::ignore = m_framer.finish();
    m_machine.replies.clear();
    boot();
}

void Panel::feed(ByteView bytes)
{
    if (m_core)
        return feedProgram(bytes);
    while (const auto piece = m_framer.next(bytes))
        handle(*piece);
}

void Panel::endStream()
{
    if (const auto piece = m_framer.finish())
        handle(*piece);
}

Finding Panel::drop(Finding finding, const QString& message)
{
    m_machine.log.report(finding, message);
    return finding;
}

void Panel::handle(const StreamPiece& piece)
{
    m_machine.log.enter(piece.offset);
    // A program has its own mind about the CRC, and about all else.
    const auto body = bodyIn(piece.content, card().config.hasCrc() && !m_core);
    const std::optional<Finding> dropped = m_core ? std::nullopt : follow(piece, body);
    if (m_listener)
        m_listener({.piece = piece,
                    .area = {},
                    .findings = m_machine.log.current(),
                    .work = 4,
                    .line = [&](LineForm form) {
                        return frameLine(piece, body.value_or(ByteView()), dropped, form);
                    }});
    m_machine.log.enter({});
}

std::optional<Finding> Panel::follow(const StreamPiece& piece, std::optional<ByteView> body)
{
    if (piece.kind == StreamPiece::Kind::Noise)
        drop(Finding::StrayBytes,
             Tr::tr("Bytes outside any frame were skipped. A frame starts with 5A A5; check the "
                    "baud rate, and that the stream is for a T5L."));
    else if (piece.kind != StreamPiece::Kind::Frame)
        drop(Finding::UnfinishedFrame,
             Tr::tr("The stream ends inside a frame. Check the frame's length byte."));
    else if (!body)
        return drop(Finding::CrcMismatch, Tr::tr("The frame's CRC is wrong or missing, so it was "
                                                 "dropped. The CFG file has CRC switched on."));
    else
        return carryOut(*body);
    return std::nullopt;
}

std::optional<Finding> Panel::carryOut(ByteView body)
{
    if (!body.empty() && (body[0] < static_cast<int>(Opcode::WriteRegisters) ||
                          body[0] > static_cast<int>(Opcode::ReadVariables)))
        return drop(Finding::UnknownOpcode,
                    fill(Tr::tr("Command %1 is not one of 80 to 83, and was skipped."),
                         toQString(toHex(body.first(1)))));
    const auto opcode = static_cast<Opcode>(body.empty() ? 0 : body[0]);
    if (std::ranges::equal(body, okBody(static_cast<std::uint8_t>(opcode))))
        return drop(
            Finding::ReplyFromHost,
            Tr::tr(
                "This is a reply of the panel, and no command. Record only what the host sends."));
    if (body.size() < 4)
        return drop(
            Finding::FrameTooShort,
            Tr::tr(
                "The frame is too short for its command, and was dropped. Check its length byte."));
    if (opcode < Opcode::WriteVariables)
        return accessRegisters(body);

    const auto vp = static_cast<Vp>(readBigEndian(body.subspan(1, 2)));
    if (opcode == Opcode::ReadVariables)
        return read(vp, body[3]);
    m_machine.reply(okBody(body[0]));
    write(vp, body.subspan(3));
    return std::nullopt;
}

std::optional<Finding> Panel::accessRegisters(ByteView body)
{
    constexpr std::size_t mostRead = 0xF9;
    const bool isRead = static_cast<Opcode>(body[0]) == Opcode::ReadRegisters;
    const std::size_t count = isRead ? body[3] : body.size() - 3;
    if (body[1] >= registerPages || body[2] + count > pageRegisters ||
        (isRead && count > mostRead + (card().config.hasCrc() ? 0 : 2)))
        return drop(Finding::MemoryRange, Tr::tr("There are 9 pages of 256 registers, and the "
                                                 "frame reaches past them. It was dropped."));
    const std::span registers =
        std::span(m_registers).subspan(body[1] * pageRegisters + body[2], count);
    Bytes answer = isRead ? Bytes(body.begin(), body.begin() + 4) : okBody(body[0]);
    if (isRead)
        append(answer, registers);
    else
        std::ranges::copy(body.subspan(3), registers.begin());
    m_machine.reply(answer);
    return std::nullopt;
}

std::optional<Finding> Panel::read(Vp vp, int words)
{
    const VpRange range{vp, words};
    const int most = mostWordsRead(card().config.hasCrc());
    if (words == 0 || words > most || range.end() > static_cast<int>(Ram::size / 2))
        return drop(
            Finding::MemoryRange,
            fill(Tr::tr("A read takes 1 to %1 words, up to address FFFF. This one got no answer."),
                 most));

    showStatus();
    m_machine.reply(valuesBody(vp, ram().bytes(vp, 2 * static_cast<std::size_t>(words))));
    return std::nullopt;
}

void Panel::write(Vp vp, ByteView data)
{
    if (ram().bytes(vp, data.size()).size() < data.size())
        drop(Finding::MemoryRange,
             Tr::tr("The write runs past address FFFF, and the rest of it was lost."));
    m_machine.ram.write(vp, data);
    const VpRange range{vp, static_cast<int>((data.size() + 1) / 2)};
    for (const Vp list : card().drawingLists) {
        if (range.overlaps({list, 1}) && !isKnownDrawingCommand(ram().word(list)))
            drop(Finding::NotEmulated,
                 fill(Tr::tr("The drawing command %1 is not emulated, and draws nothing here."),
                      toQString(toHex(ram().bytes(list, 2).last(1)))));
    }
    if (vp < system::firstUserVariable && !isProgramGivingCommand())
        obey();
    else if (vp == system::touchSimulation && takeRequest(vp, 0x5AA5))
        simulateTouch();
    m_isUnsettled = true;
    upgrade();
    settle();
}

Bytes Panel::touch(TouchPhase phase, Point point) const
{
    constexpr std::array modes{1, 3, 2};
    const Point inside = Rect::at({}, card().screenSize()).nearestTo(point);
    return writeBody(
        system::touchSimulation,
        wordBytes({0x5AA5, modes.at(static_cast<std::size_t>(phase)), inside.x, inside.y}));
}

Bytes Panel::pageSwitch(int page)
{
    return writeBody(system::pageSwitch, wordBytes({0x5A01, page}));
}

void Panel::operate(ByteView operation)
{
    if (!operation.empty() && !operationName(operation[0]).isEmpty())
        perform(static_cast<Operation>(operation[0]), operation.subspan(1));
    else if (operation.size() > 3)
        write(static_cast<Vp>(readBigEndian(operation.subspan(1, 2))), operation.subspan(3));
}

void Panel::advance(Duration elapsed)
{
    m_hasRun = m_hasRun || elapsed > Duration{};
    while (elapsed > Duration{} && runsProgram()) {
        const Duration next = std::min(m_nextCycle, m_touch.nextEvent().value_or(m_nextCycle));
        const Duration step = std::clamp(next - m_machine.now, Duration{}, elapsed);
        elapsed -= step;
        runProgram(step);
        passTime(step);
        if (m_machine.now >= m_nextCycle)
            endCycle();
    }
    passTime(elapsed);
}

void Panel::passTime(Duration elapsed)
{
    using std::chrono::seconds;
    const Duration before =
        std::exchange(m_machine.now, m_machine.now + std::max(elapsed, Duration{}));
    const auto ticks =
        std::chrono::floor<seconds>(m_machine.now) - std::chrono::floor<seconds>(before);
    if (const QDateTime time = ticks.count() > 0 && !m_core ? clockIn(ram()) : QDateTime();
        time.isValid())
        m_machine.ram.write(system::clock, clockBytes(time.addSecs(ticks.count())));

    const std::uint64_t pageChanges = m_machine.pageChanges;
    const bool isDue =
        (m_touch.nextEvent() && m_touch.nextEvent() <= m_machine.now) ||
        (elapsed > Duration{} && !runsProgram() && std::exchange(m_isUnsettled, false));
    runPageAnimation();
    m_touch.catchUp(m_machine);
    if (isDue && !isProgramGivingCommand())
        obey();
    if (isDue || pageChanges != m_machine.pageChanges)
        settle();
    m_isStale = m_isStale || m_refreshInterval.has_value();
}

void Panel::runPageAnimation()
{
    constexpr int mostInARow = 1000;
    for (int count = 0; count < mostInARow; ++count) {
        const std::span records = card().displaysOn(page());
        const auto record = std::ranges::find(records, PageAnimation::type, &DisplayRecord::type);
        const auto display = record != records.end() ? record->display(ram()) : std::nullopt;
        if (!display)
            return;
        const auto& animation = std::get<PageAnimation>(*display);
        const Duration end = m_machine.pageShownAt + lengthOf(animation);
        if (animation.icl != 0 || animation.last == page() || end > m_machine.now)
            return;
        m_machine.showPage(animation.last);
        m_machine.pageShownAt = end;
    }
}

void Panel::settle()
{
    m_touch.followPage(m_machine);
    m_isUnsettled = m_pageEffects.follow(m_machine) || m_isUnsettled;
    m_painting.obey(m_machine.ram, m_machine.pageChanges);
    m_iconClocks.follow(card().displaysOn(page()), ram(), m_machine.pageShownAt, m_machine.now);
    m_isStale = true;
}

const Surface& Panel::screen() const
{
    if (!std::exchange(m_isStale, false))
        return m_screen;
    if (m_screen.size() != card().screenSize())
        m_screen = Surface(card().screenSize());
    Stage stage{m_screen, card(), ram(), m_machine.now - m_machine.pageShownAt,
                m_options.layoutFlags};
    if (const Card::Image background = card().background(page());
        !background || background->size() != m_screen.size())
        m_screen.fill(m_screen.bounds(), black);
    stage.pastePage(page(), m_screen.bounds(), {});
    if (!entry())
        m_touch.drawPressedLook(stage);
    for (std::size_t index = 0; const DisplayRecord& record : card().displaysOn(page())) {
        stage.sinceChange = m_iconClocks.sinceChange(index++, m_machine.now);
        if (const auto display = record.display(ram()))
            std::visit([&stage](const auto& control) { draw(control, stage); }, *display);
    }
    m_painting.draw(m_screen, ram());
    m_touch.drawEntry(stage);
    if (const auto word = [this](int index) -> int { return ram().word(system::pointer + index); };
        word(0) >> 8 == 0x5A)
        stage.drawIcon(word(0) & 0xFF, word(1), {word(2), word(3)}, {.filter = 8});
    m_refreshInterval = stage.refreshInterval;
    return m_screen;
}

std::optional<Duration> Panel::timeToNextAnimationFrame() const
{
    std::ignore = screen();
    return runsProgram() ? std::min(cycle, m_refreshInterval.value_or(cycle)) : m_refreshInterval;
}

Diagnostics Panel::diagnostics(const QString& file) const
{
    Diagnostics all = m_machine.log.diagnostics(file);
    for (std::size_t channel = 0; channel < m_pwmSetups.size(); ++channel) {
        if (const auto output = pwm(channel))
            all.push_back(
                {codes::pwmOutput, file, fill("PWM%1: %2.", channel, output->toString())});
    }
    return all;
}

std::optional<Duration> Panel::timeToNextReply() const
{
    // A program may send at any time. This is as late as a host should hear of it.
    if (runsProgram())
        return m_core ? std::chrono::milliseconds(2) : cycle;
    if (m_isUnsettled)
        return cycle;
    return m_touch.nextEvent() ? std::optional(*m_touch.nextEvent() - m_machine.now) : std::nullopt;
}

} // namespace t5::t5l
