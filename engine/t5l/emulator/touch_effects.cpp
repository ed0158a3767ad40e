#include "engine/t5l/emulator/touch_effects.h"

#include "engine/t5l/emulator/draw/painters.h"
#include "engine/t5l/protocol/system_variables.h"

#include <cmath>
#include <numbers>

namespace t5::t5l {
namespace {

constexpr int fullTurn = 720;

void storeIfChanged(const TouchControl& control, Vp vp, WordPart part, int value, Machine& machine)
{
    if (value != readPart(machine.ram, vp, part))
        storePart(control, vp, part, value, machine);
}

int valueAt(const Rotary& rotary, Point point)
{
    const Point offset = point - rotary.centre;
    const auto angle = static_cast<int>(
        std::lround(std::atan2(-offset.x, offset.y) * fullTurn / (2 * std::numbers::pi)));
    const auto turnTo = [&](int end) {
        return ((end - rotary.startAngle) % fullTurn + fullTurn) % fullTurn;
    };
    const int sweep = turnTo(rotary.endAngle) == 0 ? fullTurn : turnTo(rotary.endAngle);
    // In the gap, the nearer end counts.
    const int turned = turnTo(angle) > (sweep + fullTurn) / 2 ? 0 : turnTo(angle);
    return interpolate(turned, 0, sweep, rotary.begin, rotary.end);
}

/// The first of its kind on the page that has this VP.
template <class Kind>
std::optional<Kind> displayAt(Vp vp, const Machine& machine)
{
    for (const DisplayRecord& record : machine.card->displaysOn(machine.page)) {
        const Display display = record.display(machine.ram).value_or(Display());
        if (const auto* found = std::get_if<Kind>(&display); found != nullptr && found->vp == vp)
            return *found;
    }
    return std::nullopt;
}

template <class Wheel>
bool turnWheel(const TouchControl& control, Vp vp, int steps, Machine& machine)
{
    const auto wheel = displayAt<Wheel>(vp, machine);
    if (wheel)
        storeIfChanged(control, vp, WordPart::Whole,
                       turnedValue(*wheel, readPart(machine.ram, vp, WordPart::Whole), steps)
                           .value_or(steps > 0 ? wheel->maximum : wheel->minimum),
                       machine);
    return wheel.has_value();
}

} // namespace

bool isHit(const TouchControl& control, Point point)
{
    if (const auto* rotary = std::get_if<Rotary>(&control.touch);
        rotary != nullptr && rotary->outerRadius > 0) {
        const double radius = std::hypot(point.x - rotary->centre.x, point.y - rotary->centre.y);
        if (radius < rotary->innerRadius || radius > rotary->outerRadius)
            return false;
    }
    return control.area.contains(point);
}

void storePart(const TouchControl& control, Vp vp, WordPart part, int value, Machine& machine)
{
    writePart(machine.ram, vp, part, value);
    if (control.uploads)
        machine.upload(vp, 1);
}

void step(const TouchControl& control, const Increment& increment, Machine& machine)
{
    // Limits that are the wrong way round as signed numbers are meant to go past 32767.
    const auto asMeant = [&](int word) {
        return increment.maximum < increment.minimum ? word & 0xFFFF : word;
    };
    const int minimum = asMeant(increment.minimum);
    const int maximum = asMeant(increment.maximum);
    const int before = asMeant(readPart(machine.ram, increment.vp, increment.part));
    int value = before + (increment.adds != 0 ? increment.step : -increment.step);
    if (value > maximum)
        value = increment.wraps != 0 ? minimum : maximum;
    else if (value < minimum)
        value = increment.wraps != 0 ? maximum : minimum;
    if (value != before)
        storePart(control, increment.vp, increment.part, value, machine);
}

void copy(const TouchControl& control, const CopyOnPress::Copy& request, Machine& machine)
{
    if (request.mode != 1 || request.length == 0)
        return;
    machine.ram.write(request.to, machine.ram.bytes(request.from, request.length));
    if (control.uploads)
        machine.upload(request.to, (request.length + 1) / 2);
}

bool slide(const TouchControl& control, Point point, Machine& machine)
{
    const auto* drag = std::get_if<Drag>(&control.touch);
    const auto* rotary = std::get_if<Rotary>(&control.touch);
    if (drag != nullptr) {
        const Rect track = drag->track;
        storeIfChanged(control, drag->vp, static_cast<WordPart>(drag->flags >> 4U),
                       (drag->flags & 0x0FU) != 0
                           ? interpolate(point.y, track.top, track.bottom, drag->begin, drag->end)
                           : interpolate(point.x, track.left, track.right, drag->begin, drag->end),
                       machine);
    } else if (rotary != nullptr) {
        storeIfChanged(control, rotary->vp, rotary->part, valueAt(*rotary, point), machine);
    }
    return drag != nullptr || rotary != nullptr;
}

bool pull(const TouchControl& control, Point& anchor, Point point, Machine& machine)
{
    if (const auto* pan = std::get_if<IconSwipe>(&control.touch)) {
        const Point back = std::exchange(anchor, point) - point;
        const auto icon = displayAt<PanningIcon>(pan->vp, machine);
        storeIfChanged(control, pan->vp, WordPart::Whole,
                       std::clamp(readPart(machine.ram, pan->vp, WordPart::Whole) +
                                      (pan->vertical != 0 ? back.y : back.x),
                                  0, icon ? travelOf(*icon, *machine.card) : INT16_MAX),
                       machine);
        return true;
    }
    const auto* wheel = std::get_if<RelativeSwipe>(&control.touch);
    if (wheel == nullptr)
        return false;
    const int length = std::max<int>(wheel->stepLength, 1);
    const int steps = std::clamp(
        (wheel->vertical != 0 ? anchor.y - point.y : point.x - anchor.x) / length, -0xFF, 0xFF);
    anchor = anchor + (wheel->vertical != 0 ? Point{0, -steps * length} : Point{steps * length, 0});
    // A wheel takes the steps up at once.
    if (steps != 0 && !turnWheel<ValueWheel>(control, wheel->vp, steps, machine) &&
        !turnWheel<Roller>(control, wheel->vp, steps, machine))
        storePart(control, wheel->vp + 1, WordPart::Whole, steps > 0 ? steps : 0xFF00 - steps,
                  machine);
    return true;
}

void pushBit(const TouchControl& control, bool isDown, Machine& machine)
{
    using enum BitButton::Effect;
    const auto* button = std::get_if<BitButton>(&control.touch);
    if (button == nullptr || (!isDown && button->effect != WhileHeld))
        return;
    const bool isSet = button->effect == Toggle
                           ? readPart(machine.ram, button->vp, button->part()) == 0
                           : isDown && button->effect != Clear;
    storePart(control, button->vp, button->part(), isSet ? 1 : 0, machine);
}

bool swipe(const TouchControl& control, Point distance, Duration time, Machine& machine)
{
    constexpr unsigned vertical = 0x80;
    const auto& settings = std::get<PageSwipe>(control.touch);
    const int along = (settings.flags & vertical) != 0 ? distance.y : distance.x;
    if (std::abs(along) < std::max<int>(settings.leastDistance, 1) ||
        (settings.timeLimit > 0 && time > settings.timeLimit * std::chrono::milliseconds(40)))
        return false;
    if (const auto page = (along < 0 ? settings.next : settings.previous).page()) {
        machine.showPage(*page);
        machine.ram.setWord(system::currentPage, *page);
        if (control.uploads && (settings.flags & ~vertical) != 0)
            machine.upload(system::currentPage, 1);
    }
    return true;
}

} // namespace t5::t5l
