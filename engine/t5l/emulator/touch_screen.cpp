#include "engine/t5l/emulator/touch_screen.h"

#include "engine/t5l/emulator/touch_effects.h"
#include "engine/t5l/protocol/system_variables.h"

namespace t5::t5l {
namespace {

using namespace std::chrono_literals;
constexpr Duration repeatDelay = 500ms;
constexpr Duration repeatInterval = 100ms;

void follow(PageLink link, Machine& machine)
{
    if (link.page())
        machine.showPage(*link.page());
}

bool isSwipe(const TouchControl& control)
{
    return std::holds_alternative<PageSwipe>(control.touch);
}

} // namespace

const TouchControl& TouchScreen::controlAt(std::size_t index, const Machine& machine) const
{
    return m_changed.contains(index) ? m_changed.at(index) : machine.card->touches[index];
}

const TouchControl* TouchScreen::find(const Machine& machine,
                                      const std::function<bool(const TouchControl&)>& matches) const
{
    const int page = m_entry ? m_entry->keyPage() : machine.page;
    for (std::size_t index = 0; index < machine.card->touches.size(); ++index) {
        const TouchControl& control = controlAt(index, machine);
        if (control.page == page && !m_disabled.contains(index) && (!m_entry || !control.type()) &&
            matches(control))
            return &control;
    }
    return nullptr;
}

void TouchScreen::take(TouchPhase phase, Point point, Machine& machine)
{
    constexpr std::array status{0x5A01, 0x5A03, 0x5A02};
    machine.ram.write(system::touchStatus,
                      wordBytes({status.at(static_cast<std::size_t>(phase)), point.x, point.y, 0}));
    m_lastTouch = machine.now;
    if (phase == TouchPhase::Release)
        release(point, machine);
    else if (phase == TouchPhase::Press || !m_stroke)
        press(point, machine);
    else if (m_hold)
        move(*m_hold, point, machine);
    followPage(machine);
}

void TouchScreen::press(Point point, Machine& machine)
{
    const Point onPage = m_entry ? point - m_entry->shift() : point;
    const auto under = [&](bool wantsSwipe) {
        return find(machine, [&](const TouchControl& each) {
            return isSwipe(each) == wantsSwipe && isHit(each, onPage) &&
                   (!m_entry || m_entry->keyArea().contains(onPage));
        });
    };
    const TouchControl* swipe = under(true);
    m_stroke = {point, machine.now, swipe != nullptr ? std::optional(*swipe) : std::nullopt};
    m_hold.reset();
    if (const TouchControl* control = under(false))
        begin(*control, point, machine);
}

void TouchScreen::begin(const TouchControl& control, Point point, Machine& machine)
{
    m_hold = {control, point};
    machine.click(control.bytes.at(0) >> 2U);
    slide(control, point, machine);
    pushBit(control, true, machine);
    if (const auto* increment = std::get_if<Increment>(&control.touch)) {
        step(control, *increment, machine);
        m_hold->next =
            increment->once == 0 ? std::optional(machine.now + repeatDelay) : std::nullopt;
    } else if (const auto* copies = std::get_if<CopyOnPress>(&control.touch)) {
        copy(control, copies->press, machine);
        m_hold->next =
            copies->hold.mode != 0 ? std::optional(machine.now + repeatInterval) : std::nullopt;
    } else if (const auto* key = std::get_if<ReturnKey>(&control.touch);
               key != nullptr && key->holdTime > 0) {
        m_hold->next = machine.now + key->holdTime * 100ms;
    }
}

void TouchScreen::catchUp(Machine& machine)
{
    constexpr int mostRepeats = 1000;
    if (m_stroke && machine.now >= m_stroke->time + cycle &&
        (machine.ram.word(system::touchStatus) & 0xFF) == 1)
        machine.ram.setWord(system::touchStatus, 0x5A03);
    for (int count = 0; nextEvent() && nextEvent() <= machine.now; ++count) {
        const TouchControl control = m_hold->control;
        m_hold->next = (count < mostRepeats ? *m_hold->next : machine.now) + repeatInterval;
        if (const auto* increment = std::get_if<Increment>(&control.touch)) {
            step(control, *increment, machine);
        } else if (const auto* copies = std::get_if<CopyOnPress>(&control.touch)) {
            copy(control, copies->hold, machine);
        } else {
            m_hold.reset();
            finish(control, machine);
        }
    }
    followPage(machine);
}

bool TouchScreen::move(Hold& hold, Point point, Machine& machine)
{
    return slide(hold.control, point, machine) || pull(hold.control, hold.anchor, point, machine);
}

void TouchScreen::release(Point point, Machine& machine)
{
    const std::optional<Stroke> stroke = std::exchange(m_stroke, std::nullopt);
    std::optional<Hold> hold = std::exchange(m_hold, std::nullopt);
    if (hold)
        pushBit(hold->control, false, machine);
    if (const auto* copies = hold ? std::get_if<CopyOnPress>(&hold->control.touch) : nullptr)
        copy(hold->control, copies->release, machine);
    const bool hasSlid = hold && move(*hold, point, machine);
    if (!hasSlid && stroke && stroke->swipe &&
        swipe(*stroke->swipe, point - stroke->start, machine.now - stroke->time, machine))
        return;
    const bool needsLonger =
        hold && hold->next && std::holds_alternative<ReturnKey>(hold->control.touch);
    if (hold && !needsLonger &&
        hold->control.area.contains(m_entry ? point - m_entry->shift() : point))
        finish(hold->control, machine);
}

void TouchScreen::finish(const TouchControl& control, Machine& machine)
{
    if (const auto* basic = std::get_if<BasicTouch>(&control.touch);
        basic != nullptr &&
        (basic->key != 0 || (m_entry && std::holds_alternative<Popup>(m_entry->control().touch))))
        takeKey(basic->key, machine);
    if (const auto* key = std::get_if<ReturnKey>(&control.touch))
        storePart(control, key->vp, key->part, key->value, machine);
    // One from a UIC module has no keys, and could never be left.
    if (const auto keypad = control.keypad(); keypad && keypad->isElsewhere <= 1)
        m_entry.emplace(control, machine);
    else
        follow(control.next, machine);
}

void TouchScreen::takeKey(std::uint16_t key, Machine& machine)
{
    const auto outcome = m_entry ? m_entry->takeKey(key, machine) : KeypadEntry::Outcome::GoesOn;
    if (outcome == KeypadEntry::Outcome::GoesOn)
        return;
    m_entry->end(machine);
    const PageLink next = std::exchange(m_entry, std::nullopt)->control().next;
    if (outcome == KeypadEntry::Outcome::Stored)
        follow(next, machine);
}

void TouchScreen::takeBoundKey(int code, Machine& machine)
{
    if (const TouchControl* bound =
            find(machine, [code](const TouchControl& each) { return each.area.left == code; })) {
        const TouchControl control = *bound;
        begin(control, {}, machine);
        pushBit(control, false, machine);
        m_hold.reset();
        finish(control, machine);
    }
}

void TouchScreen::followPage(Machine& machine)
{
    if (std::exchange(m_pageChanges, machine.pageChanges) == machine.pageChanges)
        return;
    m_hold.reset();
    if (m_entry)
        std::exchange(m_entry, std::nullopt)->end(machine);
}

bool TouchScreen::access(Machine& machine)
{
    enum Mode : std::uint16_t { Disable, Enable, Read, Rewrite };
    const Vp data = system::touchAccess + 4;
    const ByteView which = machine.ram.bytes(system::touchAccess + 2, 2);
    std::vector<std::size_t> onPage;
    for (std::size_t index = 0; index < machine.card->touches.size(); ++index) {
        if (machine.card->touches[index].page == machine.ram.word(system::touchAccess + 1))
            onPage.push_back(index);
    }
    // The number counts the page's controls from 1, or else those of that type.
    const auto isOtherType = [&](std::size_t index) {
        return controlAt(index, machine).type().value_or(0x7F) != which[1];
    };
    const std::size_t place = std::max<std::size_t>(which[0], 1) - 1;
    if (place >= onPage.size() || isOtherType(onPage[place]))
        std::erase_if(onPage, isOtherType);
    if (place >= onPage.size())
        return false;

    const std::size_t index = onPage[place];
    const Bytes record = controlAt(index, machine).bytes;
    const std::uint16_t mode = machine.ram.word(system::touchAccess + 3);
    if (mode == Disable)
        m_disabled.insert(index);
    else if (mode == Enable)
        m_disabled.erase(index);
    else if (mode == Read)
        machine.ram.write(data, record);
    else if (mode == Rewrite)
        m_changed[index] = TouchControl::read(machine.ram.bytes(data, record.size()));
    return mode <= Rewrite;
}

void TouchScreen::drawPressedLook(Stage& stage) const
{
    if (const auto page = m_hold ? m_hold->control.pressedLook.page() : std::nullopt)
        stage.pastePage(*page, m_hold->control.area,
                        m_hold->control.area.topLeft() + (m_entry ? m_entry->shift() : Point()));
}

void TouchScreen::drawEntry(Stage& stage) const
{
    if (m_entry) {
        m_entry->drawKeypad(stage);
        drawPressedLook(stage);
        m_entry->drawEcho(stage);
    }
}

} // namespace t5::t5l
