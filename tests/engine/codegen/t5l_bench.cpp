#include "tests/engine/codegen/t5l_bench.h"

#include "engine/design/edit/conversion.h"
#include "engine/families/designs.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/compile/host.h"

namespace t5::test {

BuiltT5l::BuiltT5l(const LoadedProject& loaded)
    : built(DesignBuilder().build(converted(loaded.project, loaded.images, PanelFamily::T5l,
                                            loaded.project.panel.screenSize())
                                      .value(),
                                  loaded.images)),
      build(t5l::Build::in(*built)), project(build->project)
{
}

BuiltT5l BuiltT5l::example(const QString& name, bool hasCrc)
{
    LoadedProject loaded =
        loadProject(sourcePath(fill("resources/examples/%1/%1.t5proj", name))).value();
    loaded.project.panel.crc = hasCrc;
    return BuiltT5l(loaded);
}

BuiltT5l BuiltT5l::keys(bool hasCrc)
{
    using Effect = Action::Effect;
    Design design({.crc = hasCrc, .family = PanelFamily::T5l, .size = {800, 240}});
    Project& project = design.project;
    project.variables = {{"level"},
                         {"hot", Variable::Type::Boolean, "false"},
                         {"name", Variable::Type::Text, ""},
                         {"total", Variable::Type::Integer, "0", 1, {-900'000}, {900'000}}};
    project.screens << Page{"Next"} << Page{"Other"}
                    << Page{.name = "Ask", .popup = {true, {0, 0, 799, 99}}};
    const auto add = [&](qsizetype screen, const QString& name, const Action& action,
                         const QString& visibleIf = {}) {
        const int left = 100 * static_cast<int>(project.screens[screen].elements.size());
        project.screens[screen].elements << Element{
            .shape = ButtonShape{.area = {left, 0, left + 99, 59}, .text = name, .action = action},
            .name = name,
            .visibleIf = visibleIf};
    };
    add(0, "More", {{}, "level", Effect::Add, "5"});
    add(0, "Less", {{}, "level", Effect::Add, "-5"});
    add(0, "Go",
        {"Next", "hot", Effect::Toggle, {}, {{"level", Effect::Set, "50"}}, false, "start"});
    add(0, "Name", {{}, "name", Effect::Adjust});
    add(0, "Total", {{}, "total", Effect::Adjust});
    add(0, "Secret", {"Other"}, "hot");
    add(0, "Ask", {"Ask"});
    add(1, "Back", {.goesBack = true});
    add(1, "Reset", {"Home", "level", Effect::Set, "0"});
    add(2, "Home", {"Home"});
    add(3, "Close", {.goesBack = true});
    design.add(TextShape{{0, 100}, "<{}>", "name"});
    design.add(NumberShape{
        .at = {0, 130}, .variable = "total", .digits = 4, .decimals = 2, .scale = {-125, 4}});
    design.add(
        NumberShape{.at = {0, 160}, .variable = "total", .format = NumberFormat::HoursMinutes});
    design.add(NumberShape{.at = {0, 190}, .variable = "level", .digits = 9, .decimals = 3});
    return BuiltT5l(design);
}

qsizetype BuiltT5l::screenOn(const t5l::Panel& panel) const
{
    return build->pages.at(static_cast<std::size_t>(panel.page())).screen;
}

ScreenState BuiltT5l::stateOf(const t5l::Panel& panel) const
{
    ScreenState state;
    for (const Variable& variable : project.variables) {
        if (const auto address = t5l::addressOf(variable))
            state.values[variable.name] = t5l::valueIn(variable, panel.ram().bytes(*address, 256));
    }
    return state;
}

testing::AssertionResult BuiltT5l::isAt(const t5l::Panel& panel, const PlayPosition& position) const
{
    if (screenOn(panel) != position.page.index)
        return testing::AssertionFailure()
               << "screen " << screenOn(panel) << " for " << position.page.index;
    for (const auto& [address, bytes] : t5l::writesFor(*build, position)) {
        if (const ByteView held = panel.ram().bytes(address, bytes.size());
            !std::ranges::equal(held, bytes))
            return testing::AssertionFailure() << toString(address).toStdString() << " has "
                                               << toHex(held) << " for " << toHex(bytes);
    }
    return testing::AssertionSuccess();
}

T5lBench::T5lBench(Host& host, const BuiltT5l& design)
    : Wire(host, t5l::Panel(design.build->card), design.project.panel.baud)
{
}

void T5lBench::stroke(Point from, Point to, int milliseconds)
{
    panel.operate(device().touch(TouchPhase::Press, from), now);
    run(milliseconds);
    panel.operate(device().touch(TouchPhase::Move, to), now);
    panel.operate(device().touch(TouchPhase::Release, to), now);
}

void T5lBench::type(const QByteArray& text)
{
    for (const char letter : text + '\xF1') {
        const auto key =
            std::ranges::find_if(device().card().touches, [&](const t5l::TouchControl& each) {
                const auto* basic = std::get_if<t5l::BasicTouch>(&each.touch);
                return each.page == device().entry()->keyPage() && basic != nullptr &&
                       static_cast<char>(basic->key) == letter;
            });
        tap(key->area.topLeft() + Point{2, 2});
    }
}

void T5lBench::touchAnything(Randomizer& random)
{
    const int page = device().entry() ? device().entry()->keyPage() : device().page();
    std::vector<Rect> areas;
    for (const t5l::TouchControl& each : device().card().touches) {
        if (each.page == page)
            areas.push_back(each.area);
    }
    if (areas.empty())
        return;
    const Rect area = random.oneOf(areas);
    const auto within = [&] {
        return Point{random.between(area.left, area.right - 1),
                     random.between(area.top, area.bottom - 1)};
    };
    const Point from = within();
    const Point to = within();
    stroke(from, to, random.between(0, 3));
    if (device().entry() && random.between(0, 2) > 0)
        type(QByteArray::number(random.between(0, 1) == 0 ? random.between(0, 30)
                                                          : random.between(30, 240)));
}

testing::AssertionResult T5lBench::reaches(const std::function<testing::AssertionResult()>& goal,
                                           int milliseconds)
{
    constexpr int step = 30;
    for (run(step); milliseconds > step && !goal(); milliseconds -= step)
        run(step);
    if (panel.overflowCount() > 0)
        return testing::AssertionFailure() << panel.overflowCount() << " bytes overran the panel";
    return goal();
}

} // namespace t5::test
