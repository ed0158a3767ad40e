#include "engine/t5l/compile/host.h"

#include "engine/design/primitives/smooth_text.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/protocol/frames.h"
#include "engine/t5l/protocol/system_variables.h"

namespace t5::t5l {
namespace {

const PanelPage& pageOf(const Build& build, int page)
{
    return build.pages.at(static_cast<std::size_t>(page));
}

/// The number of the stop that the knob is on. It counts only those that show.
std::optional<int> stopAt(int focus, const PagePlan& plan, const Readings& readings,
                          const Project& project)
{
    for (const Selector& each : plan.stopsShown) {
        if (const int stop = each.resultFor(readings, project); stop >= 0 && focus-- == 0)
            return stop;
    }
    return std::nullopt;
}

Bytes listOf(const PlottedValue& value, Series series)
{
    constexpr int polyline = 2;
    constexpr int fills = 4;
    const primitive::Plot& plot = value.plot;
    const Rect area = plot.area;
    series.erase(series.begin(), series.end() - std::min<std::ptrdiff_t>(std::ssize(series),
                                                                         PlottedValue::mostValues));
    const int color = plot.paint.options.front().value;
    const auto count = static_cast<int>(series.size());
    Bytes items = plot.gap ? Bytes() : wordBytes({color});
    int drawn = plot.gap ? 0 : std::max(0, count - 1);
    for (int index = 0; const Decimal each : series) {
        const int height =
            scaleToLength(each, plot.minimum, plot.maximum, area.height() - (plot.gap ? 0 : 1));
        const auto edge = [&](int bar) {
            return area.left + spread(bar, count, area.width() + *plot.gap + 1);
        };
        if (!plot.gap) {
            append(items, wordBytes({area.left + spread(index, count - 1, area.width()),
                                     area.bottom - height}));
        } else if (height > 0 && edge(index + 1) - *plot.gap > edge(index)) {
            append(items, wordBytes({edge(index), area.bottom + 1 - height,
                                     edge(index + 1) - *plot.gap - 1, area.bottom, color}));
            ++drawn;
        }
        ++index;
    }
    Bytes list = wordBytes({plot.gap ? fills : polyline, drawn});
    append(list, items);
    return list;
}

Bytes bytesOf(const Rule& rule, const Readings& readings, const Project& project)
{
    const auto valueOf = [&](qsizetype index) {
        const Variable& variable = project.variables.at(index);
        const auto found = readings.state.values.find(variable.name);
        return found != readings.state.values.end() ? found->second : variable.initialValue();
    };
    return std::visit(
        Overloaded{[&](const Selector& selector) {
                       return wordBytes({selector.resultFor(readings, project)});
                   },
                   [&](const ScaledValue& value) {
                       const QString shown =
                           spelled(value.number, std::get<Decimal>(valueOf(value.variable)))
                               .remove('.')
                               .remove(':')
                               .remove(' ');
                       const auto units = static_cast<int>(
                           std::clamp<qint64>(shown.toLongLong(), INT32_MIN, INT32_MAX));
                       return wordBytes({units >> 16, units});
                   },
                   [&](const WordedValue& value) {
                       return textBytes(value.before + std::get<QString>(valueOf(value.variable)) +
                                        value.after);
                   },
                   [&](const PlottedValue& value) {
                       return listOf(value, std::get<Series>(valueOf(value.variable)));
                   }},
        rule);
}

void takeUpload(const Build& build, Vp vp, ByteView words, Heard& heard)
{
    const Project& project = build.project;
    ScreenState& state = heard.position.state;
    for (const Variable& variable : project.variables) {
        if (addressOf(variable) == vp)
            state.values[variable.name] = valueIn(variable, words);
    }
    const std::size_t number = vp == build.own.press() ? readBigEndian(words.first(2)) : 0;
    if (number == 0 || number > build.hostKeys.size())
        return;
    const HostKey& key = build.hostKeys[number - 1];
    const int stop = key.stop.resultFor({state}, project);
    if (stop < 0)
        return;
    const PanelPage& page = pageOf(build, key.page);
    const Action& action = page.plan->stops.at(static_cast<std::size_t>(stop)).action;
    const AssetCatalog noImages;
    for (const Change& change : action.changes())
        apply(change, Scene(project, noImages, state), state);
    if (!action.tell.isEmpty())
        heard.told << action.tell;
    if (!key.stop.inputs.empty())
        heard.page = page.links.at(static_cast<std::size_t>(stop));
}

} // namespace

int wordsOf(const Rule& rule)
{
    return std::visit(Overloaded{[](const Selector&) { return 1; },
                                 [](const ScaledValue&) { return 2; },
                                 [](const WordedValue&) { return textWords; },
                                 [](const PlottedValue& value) {
                                     return 4 + PlottedValue::mostValues * (value.plot.gap ? 5 : 2);
                                 }},
                      rule);
}

Writes writesFor(const Build& build, const PlayPosition& position)
{
    const Project& project = build.project;
    Readings readings{position.state};
    Writes writes{{build.own.language(),
                   wordBytes({static_cast<int>(readings.of({Input::Kind::Language}, project))})}};
    for (const auto& [screen, address] : build.knobWords) {
        Visit visit;
        if (screen == position.page.index)
            visit = {{}, position.state.focus, position.state.adjusting};
        else if (!position.state.trail.isEmpty() &&
                 position.state.trail.back().screen == project.screens.at(screen).name)
            visit = position.state.trail.back();
        const auto stop =
            stopAt(visit.focus, *pageOf(build, static_cast<int>(screen)).plan, readings, project);
        readings.knobs[screen] = stop ? 2 * *stop + (visit.adjusting ? 1 : 0) : Readings::noKnob;
        writes[address] = wordBytes({readings.knobs[screen]});
    }
    for (const Variable& variable : project.variables) {
        const auto value = position.state.values.find(variable.name);
        const auto address = addressOf(variable);
        if (address && value != position.state.values.end())
            writes[*address] = bytesOf(variable, value->second);
        else if (address)
            writes[*address] = build.keptValues.contains(*address)
                                   ? build.keptValues.at(*address)
                                   : bytesOf(variable, variable.initialValue());
    }
    for (const Helper& helper : build.helpers)
        writes[helper.address] = bytesOf(helper.rule, readings, project);
    return writes;
}

Writes changesFrom(const Writes& before, Writes after)
{
    std::erase_if(after, [&](const auto& write) {
        return before.contains(write.first) && before.at(write.first) == write.second;
    });
    return after;
}

int pageFor(const Build& build, const PlayPosition& position)
{
    const Project& project = build.project;
    const Page& screen = project.page(position.page);
    const PagePlan& plan = *pageOf(build, static_cast<int>(position.page.index)).plan;
    const auto stop = stopAt(position.state.focus, plan, {position.state}, project);
    const int part = stop ? plan.stops.at(static_cast<std::size_t>(*stop)).part.value_or(0) : 0;
    const qsizetype before = screen.popup.isOn || !position.state.trail.isEmpty()
                                 ? goBack(position, project).page.index
                                 : -1;
    const auto fitOf = [&](const PanelPage& page) {
        return std::tuple(page.screen == position.page.index, page.part == part,
                          page.back != noPage && pageOf(build, page.back).screen == before);
    };
    return static_cast<int>(std::ranges::max_element(build.pages, {}, fitOf) - build.pages.begin());
}

std::vector<Bytes> framesFor(const Writes& writes, int page, Crc crc)
{
    constexpr std::size_t mostBytes = 240;
    std::vector<std::pair<Vp, Bytes>> runs;
    for (const auto& [address, bytes] : writes) {
        if (runs.empty() ||
            runs.back().first + static_cast<int>(runs.back().second.size() / 2) != address)
            runs.push_back({address, {}});
        append(runs.back().second, bytes);
    }
    if (page != noPage)
        runs.emplace_back(system::pageSwitch, wordBytes({0x5A01, page}));
    std::vector<Bytes> frames;
    for (const auto& [address, bytes] : runs) {
        for (std::size_t done = 0; done < bytes.size(); done += mostBytes)
            frames.push_back(frameFor(
                writeBody(address + static_cast<int>(done / 2),
                          ByteView(bytes).subspan(done, std::min(mostBytes, bytes.size() - done))),
                crc == Crc::On));
    }
    return frames;
}

Heard hear(const Build& build, ByteView replies, int page, ScreenState state)
{
    constexpr std::size_t headerBytes = 4;
    Heard heard{{{}, std::move(state)}};
    Framer framer;
    while (const auto piece = framer.next(replies)) {
        const auto body = bodyIn(piece->content, build.project.panel.frameCrc() == Crc::On);
        if (body && body->size() >= headerBytes + 2 &&
            static_cast<Opcode>(body->front()) == Opcode::ReadVariables)
            takeUpload(build, static_cast<Vp>(readBigEndian(body->subspan(1, 2))),
                       body->subspan(headerBytes), heard);
    }
    const PanelPage& shown = pageOf(build, heard.page != noPage ? heard.page : page);
    heard.position.page.index = shown.screen;
    heard.position.state.trail.clear();
    for (int back = shown.back; back != noPage; back = pageOf(build, back).back)
        heard.position.state.trail.prepend(
            {build.project.screens.at(pageOf(build, back).screen).name});
    return heard;
}

} // namespace t5::t5l
