#include "engine/design/edit/arrange.h"
#include "engine/link/inspect/recording.h"
#include "engine/t5uic1/compile/drawing.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/host/session.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/support/projects.h"
#include "tests/support/served_panel.h"

#include <QDirIterator>

#include <benchmark/benchmark.h>
#include <sys/resource.h>

namespace t5::test {
namespace {

Design exampleFor(benchmark::State& state)
{
    const QString file = exampleFiles().at(state.range(0));
    state.SetLabel(QFileInfo(file).baseName().toStdString());
    return Design(loadProject(file).value());
}

double percentile(std::vector<double> values, double part)
{
    std::ranges::sort(values);
    return values.empty()
               ? 0
               : values[static_cast<std::size_t>(part * static_cast<double>(values.size() - 1))];
}

/// Over every screen: each variable that a number shows goes up a step, and each element moves by
/// three pixels.
void updateSizes(benchmark::State& state)
{
    Design design = exampleFor(state);
    std::vector<double> numberBytes;
    std::vector<double> dragShares;
    for ([[maybe_unused]] auto round : state) {
        for (qsizetype screen = 0; screen < design.project.screens.size(); ++screen) {
            const Design before = design;
            const Drawing first = design.drawing(screen);
            const auto update = [&] {
                Sequencer sequencer(design.project.panel);
                std::ignore = sequencer.draw(first);
                Commands commands = sequencer.update(design.drawing(screen));
                design = before;
                return commands;
            };
            const auto fullBytes = static_cast<double>(encode(design.commands(screen)).size());
            for (const Variable& variable : before.project.variables) {
                design.state.values[variable.name] =
                    variable.stepped(design.scene().number(variable.name, {}), variable.step, 1);
                // What also moves a bar or swaps an icon is more than one number.
                const Drawing changed = design.drawing(screen);
                const auto differing =
                    std::ranges::count_if(changed.items, [&](const DrawItem& item) {
                        return std::ranges::none_of(first.items,
                                                    std::bind_front(&DrawItem::looksLike, item));
                    });
                if (const Commands commands = update(); variable.isNumber() &&
                                                        variable.type != Variable::Type::Boolean &&
                                                        differing == 1)
                    numberBytes.push_back(static_cast<double>(encode(commands).size()));
            }
            for (const Element& element : before.project.screens[screen].elements) {
                moveElements(design.project.screens[screen].elements, {element.id}, {3, 2},
                             design.scene());
                if (const Commands commands = update(); !commands.empty())
                    dragShares.push_back(100 * static_cast<double>(encode(commands).size()) /
                                         fullBytes);
            }
        }
    }
    state.counters["numberBytesMedian"] = percentile(numberBytes, 0.5);
    state.counters["numberBytesMost"] = percentile(numberBytes, 1);
    state.counters["dragPercentMedian"] = percentile(dragShares, 0.5);
    state.counters["dragPercent90th"] = percentile(dragShares, 0.9);
}
BENCHMARK(updateSizes)->DenseRange(0, 2)->Iterations(1)->Unit(benchmark::kMillisecond);

/// Each element of the first screen is dragged for 20 steps of 8 ms, to a panel that keeps to
/// 115200 baud and the processing times. The time is from the last step until that panel shows it.
void dragLatency(benchmark::State& state)
{
    Design design = exampleFor(state);
    const auto assets = std::make_shared<const BuiltAssets>(design.assets());
    ServedPanel served(setupFor(*assets, design.project.panel),
                       {.takesTime = true, .animates = false});
    Session session({served.port()});
    session.setBanks(pictureMemoryOf(assets->set));
    session.start();
    // With art that is baked for where the elements now are.
    const auto showAndWait = [&](const Project& project, const Surface& expected,
                                 const std::shared_ptr<const BuiltAssets>& baked) {
        const auto start = std::chrono::steady_clock::now();
        session.show(MirrorTarget{project, {}, {}, baked});
        for (bool isThere = false; !isThere; QThread::usleep(500))
            served.with(
                [&](VirtualPanel& panel) { isThere = panel.timed().panel().screen() == expected; });
        return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
            .count();
    };

    const Project original = design.project;
    std::vector<double> delays;
    for ([[maybe_unused]] auto round : state) {
        for (const Element& element : original.screens[0].elements) {
            design.project = original;
            showAndWait(original, design.render(), assets);
            std::vector<Project> steps;
            for (int step = 0; step < 20 && element.shape.isMovable(); ++step) {
                moveElements(design.elements(), {element.id}, {1, 1}, design.scene());
                steps.push_back(design.project);
            }
            const Surface expected = design.render();
            const auto baked = std::make_shared<const BuiltAssets>(design.assets());
            for (std::size_t step = 0; step + 1 < steps.size(); ++step, QThread::msleep(8))
                session.show(MirrorTarget{steps[step], {}, {}, assets});
            if (!steps.empty())
                delays.push_back(showAndWait(steps.back(), expected, baked));
        }
    }
    state.counters["msMedian"] = percentile(delays, 0.5);
    state.counters["ms90th"] = percentile(delays, 0.9);
    state.counters["msMost"] = percentile(delays, 1);
}
BENCHMARK(dragLatency)
    ->DenseRange(0, 2)
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

/// The printer example's screens, drawn in full over and over.
Bytes printerScreens(Design& design)
{
    Bytes screens;
    for (qsizetype screen = 0; screen < design.project.screens.size(); ++screen)
        append(screens, encode(design.commands(screen)));
    return screens;
}

/// Jumps to random frames of a million. Run it alone for the memory, which is the whole program's.
void scrub(benchmark::State& state)
{
    Design design(loadProject(exampleFiles().at(1)).value());
    Recording recording(Panel(setupFor(design.assets(), design.project.panel)), 115200);
    for (const Bytes screens = printerScreens(design); recording.size() < 1'000'000;)
        recording.append(screens);
    Randomizer random(1);
    std::vector<double> times;
    for ([[maybe_unused]] auto round : state) {
        const auto start = std::chrono::steady_clock::now();
        benchmark::DoNotOptimize(
            recording.after(static_cast<std::size_t>(random.between(0, 1'000'000)))
                .screen()
                .at({}));
        times.push_back(
            std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
                .count());
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["msMost"] = percentile(times, 1);
    state.counters["peakMB"] = static_cast<double>(usage.ru_maxrss) / 1024;
}
BENCHMARK(scrub)->Iterations(300)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace t5::test
