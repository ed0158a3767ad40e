// Run build/tests/benchmarks. The figures and their method are in docs/performance.md.

#include "engine/project/shapes/icon_shape.h"
#include "engine/project/shapes/number_shape.h"
#include "engine/project/shapes/rectangle_shape.h"
#include "engine/project/shapes/rounded_rectangle_shape.h"
#include "engine/project/shapes/text_shape.h"
#include "tests/support/projects.h"
#include "ui/designer/canvas/canvas.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QTest>

#include <benchmark/benchmark.h>

namespace t5::test {
namespace {

/// Five kinds of element, scattered over the screen, under one button-sized rectangle.
Design crowdedDesign(std::int64_t count)
{
    Design design;
    Randomizer random(1);
    while (design.elements().size() < count - 1) {
        const Point at{random.between(0, 430), random.between(0, 250)};
        const ColorValue color{Color{static_cast<std::uint16_t>(random.between(0, 0xFFFF))}};
        design.add(random.oneOf(std::array<Shape, 5>{
            RectangleShape{Rect::at(at, {30, 16}), RectangleMode::Fill, color},
            RoundedRectangleShape{Rect::at(at, {40, 20}), 4, color},
            TextShape{.at = at, .text = "Label", .style = {FontSize::W8, color}},
            NumberShape{.at = at, .style = {FontSize::W8, color}},
            IconShape{at, "red", {Transparency::Filter::NearBlack}}}));
    }
    design.add(RectangleShape{Rect::at({100, 100}, {80, 40})});
    return design;
}

/// From a mouse move in the real window until the canvas and the docks have been painted.
void dragStep(benchmark::State& state)
{
    const Scratch scratch;
    Design design = crowdedDesign(state.range(0));
    std::ignore = saveProject(design.project, design.images, scratch.path("crowded.t5proj"));
    ui::MainWindow window;
    window.resize(1366, 728);
    window.show();
    window.start(scratch.path("crowded.t5proj"));
    QTest::qWait(300);

    ui::Canvas& canvas = window.canvas();
    const auto at = [&](Point p) {
        return canvas.viewport()->mapTo(&window, canvas.view().toView(p).toPoint());
    };
    const int encoded = window.document().imageEncodeCount();
    int updates = 0;
    QObject::connect(&canvas.feed(), &ui::PanelFeed::updated, &canvas, [&updates] { ++updates; });
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, at({140, 120}));
    int step = 0;
    for ([[maybe_unused]] auto round : state) {
        const int offset = 5 * std::abs(++step % 50 - 25);
        QTest::mouseMove(window.windowHandle(), at({145 + offset, 125 + offset / 2}));
        QApplication::processEvents();
        QApplication::processEvents();
    }
    state.counters["updates"] = benchmark::Counter(updates, benchmark::Counter::kAvgIterations);
    state.counters["imagesEncoded"] = window.document().imageEncodeCount() - encoded;
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton);
    canvas.feed().disconnect();
}
BENCHMARK(dragStep)->Arg(500)->Arg(5000)->Unit(benchmark::kMillisecond)->UseRealTime()->MinTime(2);

} // namespace
} // namespace t5::test

int main(int argc, char** argv)
{
    const QTemporaryDir home;
    t5::test::isolateFromDesktop(home.path());
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
