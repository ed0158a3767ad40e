#include "engine/design/elements/controls.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

#include <cmath>

namespace t5 {

void Toggle::describe(PropertyList& properties, bool canBeOperated)
{
    properties.binding(variable, Binding::Number);
    properties.flag("value", Tr::tr("On"), value).when(variable.isEmpty());
    if (canBeOperated)
        properties.flag("readOnly", Tr::tr("Read only"), readOnly).when(!variable.isEmpty());
}

void Toggle::lower(Lowering& lowering, Art art) const
{
    const bool isBound = std::holds_alternative<VariableName>(lowering.number(variable, {}));
    art.draw = [draw = art.draw, isBound, isOn = value](Easel& easel, ArtFrame frame) {
        draw(easel, {(isBound ? frame.step != 1 : isOn) ? 1 : 0, frame.look});
    };
    if (isBound) {
        art.variable = variable;
        // Below 0, at 0, and above it.
        art.starts = {{0}, {1, Decimal::maxDigits}};
    }
    if (!isBound || readOnly) {
        lowering.add(art);
        return;
    }
    art.looks = 2;
    art.lookBy = BuiltIn::Knob;
    lowering.add(
        primitive::Stop{art.area, {{}, variable, Action::Effect::Toggle, {}}, lowering.baked(art)});
}

void Range::describe(PropertyList& properties)
{
    properties.binding(variable, Binding::Number);
    properties.number("value", Tr::tr("Value"), value).when(variable.isEmpty());
    properties.number("minimum", Tr::tr("Minimum"), minimum);
    properties.number("maximum", Tr::tr("Maximum"), maximum);
}

Art Range::stepped(const Lowering& lowering, Art art, int lastStep) const
{
    const bool isLive =
        std::holds_alternative<VariableName>(lowering.number(variable, {})) && minimum != maximum;
    const int first = !isLive             ? scaleToLength(value, minimum, maximum, lastStep)
                      : minimum < maximum ? 0
                                          : lastStep;
    art.draw = [draw = art.draw, first, direction = minimum < maximum ? 1 : -1](Easel& easel,
                                                                                ArtFrame frame) {
        draw(easel, {first + direction * frame.step, frame.look});
    };
    art.variable = variable;
    const double low = std::min(minimum, maximum).toDouble();
    const double span = std::max(minimum, maximum).toDouble() - low;
    for (int step = 1; isLive && step <= lastStep; ++step)
        art.starts.push_back(
            {std::llround(std::clamp(low + span * (step - 0.5) / lastStep, -1e11, 1e11) * 1e6), 6});
    return art;
}

double Range::shareOf(Decimal point) const
{
    constexpr int fineness = 10'000;
    return scaleToLength(point, minimum, maximum, fineness) / double{fineness};
}

QStringList scaleLabels(Decimal minimum, Decimal maximum, int count)
{
    const double interval = (maximum.toDouble() - minimum.toDouble()) / count;
    const auto isWhole = [](double number) { return std::abs(std::remainder(number, 1)) < 1e-6; };
    int places = 0;
    while (places < 2 && std::abs(interval) * std::pow(10, places) < 20 &&
           !(isWhole(interval * std::pow(10, places)) &&
             isWhole(minimum.toDouble() * std::pow(10, places))))
        ++places;
    QStringList labels;
    for (int index = 0; index <= count; ++index)
        labels << QString::number(minimum.toDouble() + interval * index, 'f', places);
    return labels;
}

} // namespace t5
