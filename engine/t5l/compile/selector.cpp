#include "engine/t5l/compile/selector.h"

namespace t5::t5l {
namespace {

void setReading(Readings& readings, Input input, std::int64_t reading, const Project& project)
{
    if (input.kind == Input::Kind::Knob) {
        readings.knobs[input.index] = static_cast<int>(reading);
    } else if (input.kind == Input::Kind::Language) {
        readings.state.language = reading == 0 ? QString() : project.languages.value(reading);
    } else {
        const Variable& variable = project.variables.at(input.index);
        VariableValue& value = readings.state.values[variable.name];
        if (variable.isNumber())
            value = Decimal{reading, variable.places()};
        else if (variable.type == Variable::Type::Text)
            value = QString(reading, 'n');
        else
            value = Series(static_cast<std::size_t>(reading));
    }
}

} // namespace

void merge(Inputs& inputs, const Inputs& more)
{
    for (const auto& [input, starts] : more)
        inputs[input].insert(starts.begin(), starts.end());
}

std::int64_t caseCount(const Inputs& inputs)
{
    std::int64_t count = 1;
    for (const auto& [input, starts] : inputs)
        count = std::min<std::int64_t>(INT32_MAX, count * (std::ssize(starts) + 1));
    return count;
}

std::int64_t Readings::of(Input input, const Project& project) const
{
    if (input.kind == Input::Kind::Knob)
        return knobs.contains(input.index) ? knobs.at(input.index) : noKnob;
    if (input.kind == Input::Kind::Language)
        return std::max<qsizetype>(0, project.languages.indexOf(state.language));
    const Variable& variable = project.variables.at(input.index);
    const VariableValue value = state.values.contains(variable.name)
                                    ? state.values.at(variable.name)
                                    : variable.initialValue();
    return std::visit(
        Overloaded{[&](Decimal number) { return number.withPlaces(variable.places()).units; },
                   [](const auto& row) { return static_cast<std::int64_t>(row.size()); }},
        value);
}

std::vector<Readings> casesOf(const Inputs& inputs, const Project& project)
{
    std::vector<Readings> cases(1);
    for (const auto& [input, starts] : inputs) {
        for (const Readings& outer : std::exchange(cases, {})) {
            setReading(cases.emplace_back(outer), input, *starts.begin() - 1, project);
            for (const std::int64_t start : starts)
                setReading(cases.emplace_back(outer), input, start, project);
        }
    }
    return cases;
}

int Selector::resultFor(const Readings& readings, const Project& project) const
{
    std::ptrdiff_t index = 0;
    for (const auto& [input, starts] : inputs)
        index = index * (std::ssize(starts) + 1) +
                std::distance(starts.begin(), starts.upper_bound(readings.of(input, project)));
    return results.at(static_cast<std::size_t>(index));
}

} // namespace t5::t5l
