#include "engine/design/primitives/evaluator.h"

#include "engine/values/overloaded.h"

namespace t5 {

void Evaluator::run(const Primitives& primitives)
{
    for (const Primitive& each : primitives) {
        if (std::ranges::any_of(each.shownIf,
                                [this](const Source& test) { return valueOf(test).units == 0; }))
            continue;
        show(each);
        if (const auto* stop = std::get_if<primitive::Stop>(&each.form))
            runStop(*stop, true);
        else if (const auto* list = std::get_if<primitive::List>(&each.form))
            runList(*list);
    }
}

Decimal Evaluator::valueOf(const Source& source) const
{
    const auto builtIn = [this](BuiltIn which) {
        const qsizetype language = m_scene.project().languages.indexOf(m_scene.state().language);
        return Decimal{which == BuiltIn::Knob ? m_knob : std::max<qsizetype>(0, language)};
    };
    const auto value = [this](const Value& either) {
        const auto* variable = std::get_if<VariableName>(&either);
        return variable != nullptr ? m_scene.number(variable->name, {}) : std::get<Decimal>(either);
    };
    return std::visit(
        Overloaded{value,
                   [this](const Condition& test) { return Decimal{m_scene.holds(test) ? 1 : 0}; },
                   builtIn},
        source);
}

int Evaluator::firstRowOf(const primitive::List& list) const
{
    const ScreenState& state = m_scene.state();
    const auto firstStop = static_cast<int>(stops.size());
    const auto count = static_cast<int>(list.rows.size());
    const int shown = list.area.height() / list.rowHeight;
    const auto remembered = state.firstRows.find(firstStop);
    int first = remembered == state.firstRows.end() ? 0 : remembered->second;
    if (const int focused = state.focus - firstStop; focused >= 0 && focused < count)
        first = std::min(std::max(first, focused - shown + 1), focused);
    return std::clamp(first, 0, std::max(0, count - shown));
}

void Evaluator::runStop(const primitive::Stop& stop, bool isInSight)
{
    const ScreenState& state = m_scene.state();
    m_knob = std::ssize(stops) != state.focus ? 0 : state.adjusting ? 2 : 1;
    stops.push_back({stop.action, isInSight ? stop.area.translated(m_rowOffset) : Rect{}});
    if (isInSight)
        run(stop.parts);
}

void Evaluator::runList(const primitive::List& list)
{
    const Rect window = list.window();
    int row = -firstRowOf(list);
    if (!window.isEmpty() && m_scene.screen().contains(window))
        firstRows[static_cast<int>(stops.size())] = -row;
    for (const primitive::Stop& stop : list.rows) {
        const int y = row++ * list.rowHeight;
        const bool isInSight = y >= 0 && y < window.height();
        m_rowOffset = {0, isInSight ? y : 0};
        runStop(stop, isInSight);
        if (!isInSight && m_scene.state().drawsAllRows && !window.isEmpty())
            run(stop.parts);
    }
    m_rowOffset = {};
}

} // namespace t5
