#include "engine/design/primitives/player.h"

#include "engine/design/primitives/evaluator.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {
namespace {

struct Walk {
    std::vector<KnobStop> stops;
    std::map<int, int> firstRows;
};

Walk walkAt(const PlayPosition& position, const Project& project, const AssetCatalog& catalog)
{
    const Scene scene(project, catalog, position.state);
    Lowering lowering(scene, Lowering::Extent::Shown);
    lowering.add(project.page(position.page).elements);
    Evaluator evaluator(scene);
    evaluator.run(lowering.primitives);
    return {std::move(evaluator.stops), std::move(evaluator.firstRows)};
}

Action selectedAction(const Walk& walk, const ScreenState& state)
{
    const auto index = static_cast<std::size_t>(state.focus);
    return index < walk.stops.size() ? walk.stops[index].action : Action();
}

/// Keeps the knob on a stop when stops come and go, and remembers how far the menus have scrolled.
PlayPosition settled(PlayPosition position, const Project& project, const AssetCatalog& catalog)
{
    const auto stopCount = static_cast<int>(walkAt(position, project, catalog).stops.size());
    position.state.focus = std::clamp(position.state.focus, 0, std::max(0, stopCount - 1));
    for (const auto& [stop, row] : walkAt(position, project, catalog).firstRows)
        position.state.firstRows[stop] = row;
    return position;
}

void applyEffect(const Action& action, const Variable& variable, const Scene& scene,
                 ScreenState& state)
{
    const Decimal current = scene.number(variable.name, {});
    const auto operand = variable.parse(action.value);
    if (action.effect == Action::Effect::Set && operand)
        state.values[variable.name] = *operand;
    if (!variable.isNumber())
        return;
    if (action.effect == Action::Effect::Toggle)
        state.values[variable.name] =
            Decimal{current.units == 0 ? 1 : 0}.withPlaces(variable.places());
    else if (action.effect == Action::Effect::Add && operand)
        state.values[variable.name] = variable.stepped(current, std::get<Decimal>(*operand), 1);
    else if (action.effect == Action::Effect::Adjust)
        state.adjusting = !state.adjusting;
}

} // namespace

PlayPosition turnKnob(PlayPosition position, int clicks, const Project& project,
                      const AssetCatalog& catalog)
{
    ScreenState& state = position.state;
    const Action action = selectedAction(walkAt(position, project, catalog), state);
    const Variable* variable = findNamed(project.variables, action.variable);
    if (state.adjusting && variable != nullptr && variable->isNumber()) {
        const Decimal current = Scene(project, catalog, state).number(variable->name, {});
        state.values[variable->name] = variable->stepped(current, variable->step, clicks);
    } else {
        state.adjusting = false;
        state.focus += clicks;
    }
    return settled(std::move(position), project, catalog);
}

PlayPosition pressKnob(PlayPosition position, const Project& project, const AssetCatalog& catalog)
{
    ScreenState& state = position.state;
    const Action action = selectedAction(walkAt(position, project, catalog), state);
    if (const Variable* variable = findNamed(project.variables, action.variable))
        applyEffect(action, *variable, Scene(project, catalog, state), state);

    if (const qsizetype next = indexOfName(project.screens, action.link);
        next >= 0 && !state.adjusting) {
        position.page = {PageRef::Kind::Screen, next};
        state.focus = 0;
        state.firstRows.clear();
    }
    return settled(std::move(position), project, catalog);
}

} // namespace t5
