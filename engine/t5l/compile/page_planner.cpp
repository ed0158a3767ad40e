#include "engine/t5l/compile/page_planner.h"

#include "engine/t5l/codes.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/elements/control_shape.h"

#include <cstring>
#include <ranges>

namespace t5::t5l {
namespace {

/// The box around the pixels that differ. Each is also given to `visit`.
template <class Visit>
Rect compare(const Surface& one, const Surface& other, Visit visit)
{
    Rect box;
    for (int y = 0, width = one.size().width; y < one.size().height; ++y) {
        const std::span row = one.run({0, y}, width);
        const std::span others = other.run({0, y}, width);
        if (std::memcmp(row.data(), others.data(), row.size_bytes()) == 0)
            continue;
        for (std::size_t x = 0; x < row.size(); ++x) {
            if (const Point p{static_cast<int>(x), y}; row[x] != others[x]) {
                box = box.united({p.x, y, p.x, y});
                visit(p);
            }
        }
    }
    return box;
}

bool hasAnyIn(const Bitmap& bitmap, Rect area)
{
    area = area.intersected(bitmap.bounds());
    for (int y = area.top; y <= area.bottom; ++y) {
        for (int x = area.left; x <= area.right; ++x) {
            if (bitmap.at({x, y}))
                return true;
        }
    }
    return false;
}

/// Whether each of the starts from `low` to `high` is within a step of where even steps put it.
bool areEven(const std::set<std::int64_t>& starts, std::int64_t low, std::int64_t high)
{
    const std::ranges::subrange within(starts.find(low), starts.find(high));
    const std::int64_t steps = std::ranges::distance(within);
    for (std::int64_t step = 0; const std::int64_t start : within) {
        if (std::abs((start - low) * steps - step++ * (high - low)) > high - low)
            return false;
    }
    return true;
}

bool haveSameInputs(const Inputs& one, const Inputs& other)
{
    return std::ranges::equal(std::views::keys(one), std::views::keys(other));
}

} // namespace

PagePlan planPage(Leaves leaves, const Leaves& ground, const PageSource& source)
{
    return PagePlanner(std::move(leaves), ground, source).run();
}

PagePlanner::PagePlanner(Leaves leaves, const Leaves& ground, const PageSource& source)
    : m_source(source), m_project(source.project),
      m_scene(source.project, source.catalog, m_initial), m_firstOwn(ground.all.size())
{
    m_plan.stops = std::move(leaves.stops);
    m_plan.longList = leaves.longList;
    m_plan.parts = leaves.parts;
    m_plan.problems = std::move(leaves.problems);
    // The first leaf of a pop-up is its frame, over which the panel would draw them.
    std::ranges::copy_if(
        ground.natives, std::back_inserter(m_plan.natives), [&](const NativeElement& each) {
            return !each.shape.as<ControlShape>()->kind->isTouch &&
                   each.shape.bounds(m_scene)
                       .intersected(std::get<primitive::Box>(leaves.all.front().form).area)
                       .isEmpty();
        });
    std::ranges::move(leaves.natives, std::back_inserter(m_plan.natives));
    if (!ground.all.empty())
        m_stops.emplace_back(ground.all.front().screen, &ground.stops);
    m_stops.emplace_back(leaves.all.front().screen, &m_plan.stops);
    for (const Leaf& leaf : ground.all)
        m_leaves.push_back({leaf});
    for (Leaf& leaf : leaves.all)
        m_leaves.push_back({std::move(leaf)});
}

PagePlan PagePlanner::run() &&
{
    sortIntoLayers();
    if (m_project.panel.hasKnob)
        addSelections();
    for (int index = 0; index < std::ssize(m_layers); ++index)
        addLayer(index);
    for (std::size_t index = 0; index < m_leaves.size(); ++index)
        addValues(index);
    addBackground();
    addKeys();
    addPressedLooks();
    return std::move(m_plan);
}

/// One of the card's own keeps its bytes, unless something is painted on it.
void PagePlanner::addBackground()
{
    const Surface painted = paint(m_scene.screen(), {}, 0);
    const Card& card = *m_source.pixels.kept;
    for (const Placed& each : m_leaves) {
        const auto* picture = std::get_if<primitive::Picture>(&each.leaf.form);
        const auto id = picture != nullptr ? cardPageNamed(picture->name) : std::nullopt;
        if (!id)
            continue;
        Surface bare(painted.size());
        if (const Card::Image image = card.background(*id))
            bare.copy(*image, image->bounds(), {});
        if (bare != painted)
            continue;
        if (const PackedIcon* stored = card.find(card.config.backgroundSlot(), *id))
            m_plan.background = *stored;
        return;
    }
    m_plan.background = m_source.encode(painted);
}

void PagePlanner::report(ElementId element, DiagnosticCode code, const QString& message)
{
    if (const ElementProblem problem{element, code, message};
        std::ranges::find(m_plan.problems, problem) == m_plan.problems.end())
        m_plan.problems.push_back(problem);
}

void PagePlanner::warnOfHost(ElementId element, const Inputs& inputs)
{
    for (const Input input : std::views::keys(inputs)) {
        if (input.kind == Input::Kind::Variable &&
            m_source.touched.contains(m_project.variables.at(input.index).name))
            report(element, codes::needsHost,
                   fill(Tr::tr("A T5L cannot work out its look from \"%1\", so it follows a touch "
                               "only while a host does that. Let it depend on one variable alone."),
                        m_project.variables.at(input.index).name));
    }
}

void PagePlanner::measure(std::span<Placed* const> leaves, const Readings& readings)
{
    Surface nowhere;
    const Scene scene(m_project, m_source.catalog, readings.state);
    Painter painter(scene, readings, m_source.pixels, nowhere, {});
    for (Placed* each : leaves) {
        const Rect painted = painter.paint(each->leaf);
        each->box = each->box.united(painted);
        // A number's cases go far past what it is meant to show.
        if (painter.spot)
            painter.problems.clear();
        for (const ElementProblem& problem : std::exchange(painter.problems, {}))
            report(problem.element, problem.code, problem.message);
    }
}

void PagePlanner::sortIntoLayers()
{
    std::vector<std::vector<Placed*>> members;
    for (Placed& each : m_leaves) {
        Inputs inputs = inputsOf(each.leaf, m_project);
        merge(inputs, lengthInputsOf(each.leaf, m_project));
        if (inputs.empty()) {
            measure(std::array{&each}, {});
            continue;
        }
        each.layer = static_cast<int>(m_layers.size());
        for (int index = each.layer - 1;
             index >= 0 &&
             m_layers.at(static_cast<std::size_t>(index)).element == each.leaf.element;
             --index) {
            const auto at = static_cast<std::size_t>(index);
            if (members[at].front()->leaf.stop == each.leaf.stop &&
                haveSameInputs(m_layers[at].inputs, inputs))
                each.layer = index;
        }
        if (each.layer == std::ssize(m_layers)) {
            m_layers.push_back({each.leaf.element, {}});
            members.emplace_back();
        }
        merge(m_layers.at(static_cast<std::size_t>(each.layer)).inputs, inputs);
        members.at(static_cast<std::size_t>(each.layer)).push_back(&each);
    }
    for (std::size_t index = 0; index < m_layers.size(); ++index) {
        Layer& layer = m_layers[index];
        for (const Readings& readings :
             casesOf(caseCount(layer.inputs) <= mostCases ? layer.inputs : Inputs(), m_project))
            measure(members[index], readings);
        for (const Placed* each : members[index])
            layer.box = layer.box.united(each->box);
    }
}

void PagePlanner::addSelections()
{
    for (const auto& [screen, stops] : m_stops) {
        for (int number = 0; const Stop& stop : *stops) {
            const std::int64_t on = 2 * std::int64_t{number};
            Layer layer{.element = stop.element,
                        .inputs = {{{Input::Kind::Knob, screen}, {on, on + 2}}},
                        .box = stop.area.intersected(m_scene.screen()),
                        .isSelection = true};
            if (stop.action.effect == Action::Effect::Adjust)
                layer.inputs.begin()->second.insert(on + 1);
            for (Placed& each : m_leaves) {
                if (each.leaf.screen != screen || each.leaf.stop != number)
                    continue;
                each.box = layer.box;
                if (each.layer != fixed)
                    merge(layer.inputs, m_layers.at(static_cast<std::size_t>(each.layer)).inputs);
            }
            m_layers.push_back(std::move(layer));
            ++number;
        }
    }
}

Surface PagePlanner::paint(Rect box, const Readings& readings, int end) const
{
    Surface surface(box.size());
    const Scene scene(m_project, m_source.catalog, readings.state);
    Painter painter(scene, readings, m_source.pixels, surface, box.topLeft());
    for (const Placed& each : m_leaves) {
        if (each.layer < end && !each.box.intersected(box).isEmpty())
            painter.paint(each.leaf);
    }
    return surface;
}

/// Icons are opaque, so one has to change with whatever changes below it.
void PagePlanner::inheritInputs(int index)
{
    Layer& layer = m_layers.at(static_cast<std::size_t>(index));
    Inputs all = layer.inputs;
    for (const Layer& below : m_layers | std::views::take(index)) {
        if (!below.isSelection &&
            hasAnyIn(below.varies, layer.box.translated(Point{} - below.box.topLeft())))
            merge(all, below.inputs);
    }
    if (caseCount(all) <= mostCases)
        layer.inputs = std::move(all);
    else if (caseCount(layer.inputs) <= mostCases)
        report(layer.element, codes::familyLimit,
               Tr::tr("It lies on something that changes in too many ways for a T5L, which shows "
                      "that as it is at the start. Move the two apart."));
}

void PagePlanner::addLayer(int index)
{
    constexpr std::int64_t mostPixels = 40'000'000;
    inheritInputs(index);
    Layer& layer = m_layers.at(static_cast<std::size_t>(index));
    if (layer.box.isEmpty())
        return;
    if (caseCount(layer.inputs) > mostCases ||
        caseCount(layer.inputs) * layer.box.area() > mostPixels) {
        report(layer.element, codes::limitExceeded,
               Tr::tr("A T5L needs an image for each of its looks, and it has too many. Make it "
                      "smaller, or give it fewer steps or conditions."));
        return;
    }
    std::vector<Look> looks;
    Rect inked;
    layer.varies = Bitmap(layer.box.size());
    for (Readings& readings : casesOf(layer.inputs, m_project)) {
        Surface with = paint(layer.box, readings, index + 1);
        readings.knobs.clear();
        const Rect own = compare(with, paint(layer.box, readings, index), [](Point) {});
        inked = inked.united(own);
        looks.push_back({std::move(with), own.isEmpty()});
        compare(looks.back().pixels, looks.front().pixels,
                [&](Point p) { layer.varies.set(p, true); });
    }
    if (inked.isEmpty())
        return;
    const bool isAlone = std::ranges::none_of(m_layers, [&](const Layer& other) {
        return &other < &layer && !other.box.intersected(layer.box).isEmpty();
    });
    if (isAlone && !hasAnyIn(layer.varies, layer.varies.bounds())) {
        for (Placed& each : m_leaves)
            each.layer = each.layer == index ? fixed : each.layer;
        layer.box = {};
        return;
    }
    for (Look& look : looks) {
        Surface cut(inked.size());
        cut.copy(look.pixels, inked, {});
        look.pixels = std::move(cut);
    }
    addIcons(layer, layer.box.topLeft() + inked.topLeft(), looks);
}

bool PagePlanner::isDirect(const Inputs& inputs) const
{
    const Input first = inputs.begin()->first;
    return inputs.size() == 1 &&
           (first.kind != Input::Kind::Variable || isWord(m_project.variables.at(first.index)));
}

std::size_t PagePlanner::addStrip(const std::vector<Surface>& images)
{
    Strip strip;
    std::ranges::transform(images, std::back_inserter(strip), m_source.encode);
    const auto index =
        static_cast<std::size_t>(std::ranges::find(m_plan.strips, strip) - m_plan.strips.begin());
    if (index == m_plan.strips.size())
        m_plan.strips.push_back(std::move(strip));
    return index;
}

void PagePlanner::addIcons(const Layer& layer, Point at, const std::vector<Look>& looks)
{
    IconDisplay icon{};
    icon.at = at;
    icon.mode = 1;
    if (isDirect(layer.inputs)) {
        addRanges(layer, icon, looks);
        return;
    }
    if (!layer.isSelection)
        warnOfHost(layer.element, layer.inputs);
    Selector selector{layer.inputs, {}};
    std::vector<Surface> images;
    for (const Look& look : looks) {
        const auto index = std::ranges::find(images, look.pixels) - images.begin();
        selector.results.push_back(look.isAbsent ? -1 : static_cast<int>(index));
        if (!look.isAbsent && index == std::ssize(images))
            images.push_back(look.pixels);
    }
    icon.last = static_cast<std::uint16_t>(images.size() - 1);
    icon.maximum = static_cast<std::int16_t>(icon.last);
    m_plan.controls.push_back({icon, layer.element, Rule(std::move(selector)), addStrip(images)});
}

/// An icon control draws nothing outside its range, so each run of equal looks can have its own.
/// Many even runs share one that spreads its icons over their values.
void PagePlanner::addRanges(const Layer& layer, const IconDisplay& icon,
                            const std::vector<Look>& looks)
{
    constexpr std::size_t fewRuns = 8;
    const auto& [input, starts] = *layer.inputs.begin();
    const auto add = [&, input = input](std::int64_t low, std::int64_t high,
                                        const std::vector<Surface>& images) {
        IconDisplay control = icon;
        control.minimum = static_cast<std::int16_t>(low);
        control.maximum = static_cast<std::int16_t>(high);
        control.last = static_cast<std::uint16_t>(images.size() - 1);
        m_plan.controls.push_back({control, layer.element, input, addStrip(images)});
    };
    std::vector<std::pair<std::int64_t, const Look*>> runs{{INT16_MIN, looks.data()}};
    for (const Look* look = looks.data(); const std::int64_t start : starts) {
        if (*++look != *runs.back().second)
            runs.emplace_back(start, look);
    }
    runs.emplace_back(INT16_MAX + 1, nullptr);
    const std::int64_t low = runs[1].first;
    const std::int64_t span = runs[runs.size() - 2].first - low;
    const bool isDense = span <= 3 * std::ssize(runs);
    const bool shares = runs.size() > fewRuns && (isDense || areEven(starts, low, low + span));
    for (std::size_t run = 0; run + 1 < runs.size(); ++run) {
        const bool isEnd = run == 0 || run + 2 == runs.size();
        if (!runs[run].second->isAbsent && (isEnd || !shares))
            add(runs[run].first, runs[run + 1].first - 1, {runs[run].second->pixels});
    }
    if (!shares)
        return;
    // One icon for each value is what most published sets have, and leaves no rounding to the
    // panel.
    const std::int64_t steps =
        isDense ? span : std::distance(starts.find(low), starts.find(low + span));
    std::vector<Surface> images;
    for (std::int64_t step = 0; step <= steps; ++step) {
        const std::int64_t middle = low + (2 * step + 1) * span / (2 * steps);
        images.push_back(looks
                             .at(static_cast<std::size_t>(
                                 std::distance(starts.begin(), starts.upper_bound(middle))))
                             .pixels);
    }
    add(low, low + span, images);
}

/// A touch area cannot hide, so stops that take turns in one place share it, and the host tells
/// them apart.
void PagePlanner::addKeys()
{
    const auto selectorOf = [this](const std::vector<int>& numbers) {
        Selector selector;
        for (const int number : numbers) {
            for (const auto& conditions : m_plan.stops.at(static_cast<std::size_t>(number)).shownIf)
                merge(selector.inputs, inputsOf(conditions, m_project));
        }
        selector.inputs = caseCount(selector.inputs) <= mostCases ? selector.inputs : Inputs();
        for (const Readings& readings : casesOf(selector.inputs, m_project)) {
            Surface nowhere;
            const Scene scene(m_project, m_source.catalog, readings.state);
            const Painter painter(scene, readings, m_source.pixels, nowhere, {});
            const auto shown = std::ranges::find_if(numbers, [&](int number) {
                return std::ranges::any_of(
                    m_plan.stops.at(static_cast<std::size_t>(number)).shownIf,
                    std::bind_front(&Painter::holds, &painter));
            });
            selector.results.push_back(shown != numbers.end() ? *shown : -1);
        }
        return selector.isConstant() ? Selector{{}, {selector.results.front()}} : selector;
    };
    std::vector<std::pair<Rect, std::vector<int>>> places;
    for (int number = 0; const Stop& stop : m_plan.stops) {
        m_plan.stopsShown.push_back(selectorOf({number}));
        const Rect area = stop.area.intersected(m_scene.screen());
        const auto same = std::ranges::find(places, area, &decltype(places)::value_type::first);
        if (same != places.end())
            same->second.insert(same->second.begin(), number);
        else if (!area.isEmpty())
            places.push_back({area, {number}});
        ++number;
    }
    for (const auto& [area, numbers] : std::views::reverse(places))
        m_plan.keys.push_back({area, selectorOf(numbers)});
}

void PagePlanner::addPressedLooks()
{
    // JPEG's blocks reach this far.
    constexpr int margin = 8;
    Surface pressed(m_scene.screen().size());
    bool isNeeded = false;
    for (const int layer : {margin, 0}) {
        for (const Key& key : m_plan.keys) {
            const int number = key.stop.results.front();
            if (!key.stop.inputs.empty() || number < 0)
                continue;
            const qsizetype screen = m_stops.back().first;
            for (Placed& each : m_leaves)
                each.box = each.leaf.screen == screen && each.leaf.stop == number
                               ? each.box.united(key.area)
                               : each.box;
            const Rect box = key.area.grownBy(layer).intersected(m_scene.screen());
            const Surface look =
                paint(box, {.knobs = {{screen, 2 * number}}}, static_cast<int>(m_layers.size()));
            pressed.copy(look, look.bounds(), box.topLeft());
            isNeeded = true;
        }
    }
    if (isNeeded)
        m_plan.pressed = m_source.encode(pressed);
}

} // namespace t5::t5l
