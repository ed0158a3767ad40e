#include "engine/design/primitives/player.h"

#include "engine/design/model/element_tree.h"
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

/// Keeps the knob on a stop when stops come and go, and remembers how far the menus have scrolled.
PlayPosition settled(PlayPosition position, const Project& project, const AssetCatalog& catalog)
{
    const auto stopCount = static_cast<int>(walkAt(position, project, catalog).stops.size());
    position.state.focus = std::clamp(position.state.focus, 0, std::max(0, stopCount - 1));
    for (const auto& [stop, row] : walkAt(position, project, catalog).firstRows)
        position.state.firstRows[stop] = row;
    return position;
}

PlayPosition resumed(Visit visit, ScreenState state, const Project& project)
{
    state.focus = visit.focus;
    state.adjusting = visit.adjusting;
    state.firstRows = std::move(visit.firstRows);
    return {
        {PageRef::Kind::Screen, std::max<qsizetype>(0, indexOfName(project.screens, visit.screen))},
        std::move(state)};
}

} // namespace

void apply(const Change& change, const Scene& scene, ScreenState& state)
{
    const Variable* variable = findNamed(scene.project().variables, change.variable);
    if (variable == nullptr)
        return;
    const Decimal current = scene.number(variable->name, {});
    const auto operand = variable->parse(change.value);
    if (change.effect == Change::Effect::Set && operand)
        state.values[variable->name] = *operand;
    if (!variable->isNumber())
        return;
    if (change.effect == Change::Effect::Toggle)
        state.values[variable->name] =
            Decimal{current.units == 0 ? 1 : 0}.withPlaces(variable->places());
    else if (change.effect == Change::Effect::Add && operand)
        state.values[variable->name] = variable->stepped(current, std::get<Decimal>(*operand), 1);
    else if (change.effect == Change::Effect::Adjust)
        state.adjusting = !state.adjusting;
}

qsizetype usualGroundOf(const Page& popup, const Project& project)
{
    const auto isPlain = [](const Page& page) { return !page.popup.isOn; };
    const auto opensIt = [&](const Page& page) {
        bool links = false;
        forEachElement(page.elements, [&](const Element& element) {
            for (const Action& action : element.shape.actions())
                links = links || action.link == popup.name;
        });
        return isPlain(page) && links;
    };
    const auto found = std::ranges::find_if(project.screens, opensIt);
    return (found != project.screens.end() ? found
                                           : std::ranges::find_if(project.screens, isPlain)) -
           project.screens.begin();
}

PlayPosition groundOf(const Page& popup, ScreenState state, const Project& project)
{
    // An edit may have changed the screens since.
    const Page* last =
        state.trail.isEmpty() ? nullptr : findNamed(project.screens, state.trail.back().screen);
    Visit visit = last != nullptr && !last->popup.isOn
                      ? state.trail.takeLast()
                      : Visit{project.screens.at(usualGroundOf(popup, project)).name};
    return resumed(std::move(visit), std::move(state), project);
}

PlayPosition goBack(PlayPosition position, const Project& project)
{
    if (const Page& page = project.page(position.page); page.popup.isOn)
        return groundOf(page, std::move(position.state), project);
    if (position.state.trail.isEmpty())
        return position;
    Visit visit = position.state.trail.takeLast();
    return resumed(std::move(visit), std::move(position.state), project);
}

PlayPosition goTo(PlayPosition position, qsizetype screen, const Project& project)
{
    const bool leavesPopup = project.page(position.page).popup.isOn;
    if (leavesPopup)
        position = goBack(std::move(position), project);
    ScreenState& state = position.state;
    if (leavesPopup || position.page.index != screen)
        state.trail << Visit{project.page(position.page).name, state.focus, state.adjusting,
                             state.firstRows};
    if (state.trail.size() > trailLength)
        state.trail.removeFirst();
    return resumed({project.screens.at(screen).name}, std::move(state), project);
}

Action selectedAction(const PlayPosition& position, const Project& project,
                      const AssetCatalog& catalog)
{
    const std::vector<KnobStop> stops = walkAt(position, project, catalog).stops;
    const auto index = static_cast<std::size_t>(position.state.focus);
    return index < stops.size() ? stops[index].action : Action();
}

PlayPosition turnKnob(PlayPosition position, int clicks, const Project& project,
                      const AssetCatalog& catalog)
{
    ScreenState& state = position.state;
    const Action action = selectedAction(position, project, catalog);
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
    const Action action = selectedAction(position, project, catalog);
    const Scene scene(project, catalog, state);
    apply(action.change(), scene, state);
    if (!state.adjusting) {
        for (const Change& change : action.also)
            apply(change, scene, state);
        if (action.goesBack)
            position = goBack(std::move(position), project);
        else if (const qsizetype next = indexOfName(project.screens, action.link); next >= 0)
            position = goTo(std::move(position), next, project);
    }
    return settled(std::move(position), project, catalog);
}

} // namespace t5
