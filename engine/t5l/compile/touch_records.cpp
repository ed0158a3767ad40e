#include "engine/t5l/compile/touch_records.h"

#include "engine/t5l/compile/addresses.h"

namespace t5::t5l {
namespace {

using Effect = Change::Effect;

template <class Integer>
Integer unitsOf(Decimal value, const Variable& variable)
{
    return static_cast<Integer>(std::clamp<std::int64_t>(value.withPlaces(variable.places()).units,
                                                         std::numeric_limits<Integer>::min(),
                                                         std::numeric_limits<Integer>::max()));
}

QList<Change> changesOf(const Action& action, const Project& project)
{
    QList<Change> changes = action.changes();
    changes.removeIf([&](const Change& each) {
        return each.effect == Effect::None ||
               findNamed(project.variables, each.variable) == nullptr;
    });
    return changes;
}

std::pair<Decimal, Decimal> rangeOf(const Variable& variable)
{
    if (variable.type == Variable::Type::Boolean)
        return {{0}, {1}};
    return std::minmax(variable.minimum, variable.maximum);
}

Keypad pasted(int number, const KeypadPage& page)
{
    return {1, static_cast<std::uint16_t>(number), asRecorded(page.area), page.area.topLeft(), 0};
}

Touch entryFor(const Variable& variable, Vp vp, int number, const KeypadPage& page)
{
    const auto width = static_cast<std::uint8_t>(page.letterWidth);
    if (!variable.isNumber())
        return TextInput{
            vp,
            static_cast<std::uint8_t>(std::min(variable.words - 1, page.echo.width() / width / 2)),
            1,
            0,
            width,
            static_cast<std::uint8_t>(2 * width),
            1,
            white,
            page.echo.topLeft(),
            0,
            page.echo.bottomRight(),
            pasted(number, page),
            0};
    const auto [low, high] = rangeOf(variable);
    const auto digitsOf = [](Decimal value) {
        return value.toString().remove('-').section('.', 0, 0).size();
    };
    return NumberInput{vp,
                       typeOf(variable),
                       static_cast<std::uint8_t>(std::max(digitsOf(low), digitsOf(high))),
                       static_cast<std::uint8_t>(variable.places()),
                       {page.echo.right, page.echo.top},
                       white,
                       0,
                       width,
                       1,
                       1,
                       pasted(number, page),
                       0xFF,
                       unitsOf<std::int32_t>(low, variable),
                       unitsOf<std::int32_t>(high, variable),
                       0,
                       {},
                       0};
}

} // namespace

const Variable* touchedBy(const Stop& stop, const Project& project)
{
    const Variable* adjusted = stop.action.effect == Effect::Adjust
                                   ? findNamed(project.variables, stop.action.variable)
                                   : nullptr;
    if (adjusted != nullptr)
        return addressOf(*adjusted) ? adjusted : nullptr;
    const QList<Change> changes = changesOf(stop.action, project);
    const Variable* variable =
        changes.size() == 1 && stop.action.tell.isEmpty() && changes.front() == stop.action.change()
            ? findNamed(project.variables, stop.action.variable)
            : nullptr;
    return variable != nullptr && isWord(*variable) && addressOf(*variable) ? variable : nullptr;
}

Touch touchFor(const Stop& stop, const Variable& variable,
               const std::function<std::pair<int, const KeypadPage*>(KeypadKind)>& keypad)
{
    const Vp vp = *addressOf(variable);
    const auto word = [&](Decimal value) { return unitsOf<std::int16_t>(value, variable); };
    const auto [low, high] =
        variable.isNumber() ? rangeOf(variable) : std::pair<Decimal, Decimal>();
    if (const auto& track = stop.track; track && isWord(variable))
        return Drag{vp, track->axis == Axis::Vertical ? std::uint8_t{1} : std::uint8_t{0},
                    track->area, word(std::clamp(track->first, low, high)),
                    word(std::clamp(track->last, low, high))};
    if (stop.action.effect == Effect::Adjust) {
        const auto [number, page] =
            keypad(variable.isNumber() ? KeypadKind::Numbers : KeypadKind::Letters);
        return entryFor(variable, vp, number, *page);
    }
    if (stop.action.effect == Effect::Toggle)
        return Increment{vp, WordPart::Whole, 1, 1, static_cast<std::uint16_t>(word({1})),
                         0,  word({1}),       1};
    const std::int16_t amount =
        word(std::get<Decimal>(variable.parse(stop.action.value).value_or(Decimal())));
    if (stop.action.effect == Effect::Set)
        return ReturnKey{vp, WordPart::Whole, static_cast<std::uint16_t>(amount), 0};
    const bool leaves = stop.action.goesBack || !stop.action.link.isEmpty();
    return Increment{vp,
                     WordPart::Whole,
                     amount > 0 ? std::uint8_t{1} : std::uint8_t{0},
                     0,
                     static_cast<std::uint16_t>(std::abs(amount)),
                     word(low),
                     word(high),
                     leaves ? std::uint8_t{1} : std::uint8_t{0}};
}

} // namespace t5::t5l
