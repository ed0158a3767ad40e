// Run build/tests/benchmarks. The figures and their method are in docs/performance.md.

#include "engine/card/set_loader.h"
#include "engine/design/check/model_check.h"
#include "engine/design/elements/icon_shape.h"
#include "engine/design/elements/menu_shape.h"
#include "engine/design/elements/number_shape.h"
#include "engine/design/elements/rectangle_shape.h"
#include "engine/design/elements/rounded_rectangle_shape.h"
#include "engine/design/elements/text_shape.h"
#include "engine/design/theme/theme_edits.h"
#include "engine/families/designs.h"
#include "engine/fonts/built_in_font.h"
#include "engine/fonts/font_builder.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/panel_jpeg.h"
#include "engine/images/picture_conversion.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/compile/firmware_screens.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/import/set_import.h"
#include "tests/support/excess.h"
#include "tests/support/projects.h"
#include "tests/support/samples.h"
#include "ui/canvas/canvas.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QFileInfo>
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
    // 0 is for the showcase and -1 for the T5L example. A gauge and its card are dragged.
    Design design =
        state.range(0) > 0
            ? crowdedDesign(state.range(0))
            : Design(
                  loadProject(state.range(0) < 0 ? touchExample() : exampleFiles().back()).value());
    std::ignore = saveProject(design.project, design.images, scratch.path("crowded.t5proj"));
    ui::MainWindow window;
    window.resize(1366, 728);
    window.show();
    window.start(scratch.path("crowded.t5proj"));
    window.document().assetFeed().wait(std::chrono::hours(1));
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
BENCHMARK(dragStep)
    ->Arg(-1)
    ->Arg(0)
    ->Arg(500)
    ->Arg(5000)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime()
    ->MinTime(2);

/// From the source file's bytes to the panel's JPEG.
void fitPicture(benchmark::State& state)
{
    const Size glass{480, 272};
    const Bytes source = toPng(
        photograph({static_cast<int>(state.range(0)), static_cast<int>(state.range(0) * 9 / 16)}));
    Bytes jpeg;
    for ([[maybe_unused]] auto round : state)
        jpeg = convertPicture(source, {}, {glass}).value();
    const QImage framed = framePicture(source, {}, {glass}).value();
    state.counters["dBAbovePlain"] = psnr(framed, decodeJpegToImage(jpeg)) - bestPlainPsnr(framed);
}
BENCHMARK(fitPicture)->Arg(480)->Arg(1920)->Unit(benchmark::kMillisecond)->UseRealTime();

/// Ten sizes, the big digits and all of GB2312, with the font files' reading.
void buildFont(benchmark::State& state)
{
    for ([[maybe_unused]] auto round : state)
        benchmark::DoNotOptimize(
            drawFont(*builtInFont(), {StyledTypeface{Typeface::open(monospacedTtf).value()},
                                      StyledTypeface{Typeface::open(universalOtf).value()},
                                      BigDigits::Size64x120}));
}
BENCHMARK(buildFont)->Unit(benchmark::kMillisecond)->UseRealTime();

/// The whole run of the command-line program, for each example.
void exportAgain(benchmark::State& state)
{
    const Scratch card;
    const QStringList arguments{"export", exampleFiles().at(state.range(0)), "-o", card.path()};
    state.SetLabel(QFileInfo(arguments[1]).baseName().toStdString());
    run(programPath("t5studio-cli"), arguments);
    for ([[maybe_unused]] auto round : state) {
        if (run(programPath("t5studio-cli"), arguments).status != 0)
            state.SkipWithError("the export failed");
    }
}
BENCHMARK(exportAgain)->DenseRange(0, 3)->Unit(benchmark::kMillisecond)->UseRealTime();

/// The T5L example's three screens, repeated to fifty with their own titles. With 1, the builder
/// has seen them before one title changed, as in the window.
void buildFiftyPages(benchmark::State& state)
{
    LoadedProject loaded = loadProject(touchExample()).value();
    auto& screens = loaded.project.screens;
    while (screens.size() < 50) {
        Page page = screens.at(screens.size() % 3);
        page.name = fill("Page %1", screens.size());
        page.elements << Element{TextShape{.at = {400, 20}, .text = page.name}};
        screens << page;
    }
    DesignBuilder kept;
    std::ignore = kept.build(loaded.project, loaded.images);
    for (int edit = 0; [[maybe_unused]] auto round : state) {
        screens.last().elements.last().shape =
            TextShape{.at = {400, 20}, .text = QString::number(++edit)};
        DesignBuilder fresh;
        const auto built = (state.range(0) > 0 ? kept : fresh).build(loaded.project, loaded.images);
        if (hasErrors(spelledOut(checkDesign(loaded.project, *built, {}), loaded.project)))
            state.SkipWithError("it has errors");
    }
}
BENCHMARK(buildFiftyPages)->DenseRange(0, 1)->Unit(benchmark::kMillisecond)->UseRealTime();

/// Fifty screens in ten languages, each with a menu of so many rows.
void checkMenus(benchmark::State& state)
{
    Design design;
    MenuShape menu;
    menu.items = QList<MenuItem>(state.range(0), {"Row"});
    for (int i = 0; i < 50; ++i)
        design.project.screens << Page{QString::number(i), {}, {Element{menu}}};
    for (int i = 1; i < 10; ++i)
        design.project.languages << QString::number(i);
    for ([[maybe_unused]] auto round : state)
        benchmark::DoNotOptimize(design.check());
}
BENCHMARK(checkMenus)->Arg(75)->Arg(300)->Arg(1200)->Unit(benchmark::kMillisecond);

/// Until all of Marlin's screens show it. 0 is a theme that is drawn, and 1 a set that is
/// recoloured.
void changePalette(benchmark::State& state)
{
    Design design(loadProject(sourcePath("resources/themes/midnight.t5proj")).value());
    const FirmwareProfile::Ref profile = FirmwareProfile::load("marlin").value();
    if (state.range(0) == 1) {
        const QString stock = referencePath("sets/stock");
        const LoadedProject imported =
            importSet(stock.isEmpty() ? design.assets().set : loadSet(stock, t5uic1Rules()).value(),
                      "theirs")
                .value();
        design.project = imported.project;
        design.images = imported.images;
        design.project.theme.recolors = true;
    }
    fitToFirmware(design.project, *profile, design.images);
    PrinterTheme& theme = design.project.theme;
    for ([[maybe_unused]] auto round : state) {
        for (ColorValue* color : {&theme.tile, &theme.selectedTile, &theme.accent, &theme.text})
            color->own.value = static_cast<std::uint16_t>(color->own.value - 1);
        benchmark::DoNotOptimize(
            viewsOf(*profile, setupFor(design.assets(), design.project.panel)));
    }
}
BENCHMARK(changePalette)->DenseRange(0, 1)->Unit(benchmark::kMillisecond)->UseRealTime();

/// A whole run of the command-line program with 1 GB of address space, for each limit.
void refuseExcess(benchmark::State& state)
{
    const Scratch scratch;
    const Excess& excess = excesses().at(static_cast<std::size_t>(state.range(0)));
    const QStringList arguments = excess.prepare(scratch);
    state.SetLabel(excess.name);
    for ([[maybe_unused]] auto round : state) {
        if (!runInOneGigabyte(arguments).err.contains(excess.word))
            state.SkipWithError("it was not refused for that");
    }
}
BENCHMARK(refuseExcess)
    ->DenseRange(0, static_cast<int>(excesses().size()) - 1)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime()
    ->Iterations(3);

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
