#include "engine/card/set_loader.h"
#include "engine/families/designs.h"
#include "engine/t5l/core/core.h"
#include "engine/t5l/protocol/frames.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/support/projects.h"
#include "tests/support/samples.h"
#include "tests/support/t5l_sets.h"

#include <QDirIterator>
#include <QElapsedTimer>
#include <QRegularExpression>

#include <benchmark/benchmark.h>

#include <cstring>

namespace t5::test {
namespace {

std::int64_t framesIn(ByteView stream)
{
    std::int64_t count = 0;
    for (Framer framer(Crc::Off); framer.next(stream);)
        ++count;
    return count;
}

void replay(benchmark::State& state, Panel panel, const Bytes& stream)
{
    for ([[maybe_unused]] auto round : state) {
        panel.feed(stream);
        benchmark::DoNotOptimize(panel.takeReplies());
    }
    state.counters["frames"] = benchmark::Counter(static_cast<double>(framesIn(stream)),
                                                  benchmark::Counter::kIsIterationInvariantRate);
}

/// The longest recordings, by their rank. The second argument is the kernel.
void replayRecording(benchmark::State& state)
{
    QFileInfoList files;
    if (const QString folder = referencePath("captures"); !folder.isEmpty()) {
        for (QDirIterator all(folder, {"*.bin"}, QDir::Files, QDirIterator::Subdirectories);
             all.hasNext();)
            files << all.nextFileInfo();
    }
    if (files.size() <= state.range(0)) {
        state.SkipWithError("the reference recordings are absent");
        return;
    }
    std::ranges::sort(files, std::greater(), &QFileInfo::size);
    const QFileInfo file = files.at(state.range(0));
    state.SetLabel(file.completeBaseName().toStdString());
    replay(state,
           panelWith(loadT5uic1Set(referencePath("sets/" + file.dir().dirName())).value(),
                     static_cast<Kernel>(state.range(1))),
           contentsOf(file.filePath()));
}
BENCHMARK(replayRecording)->ArgsProduct({benchmark::CreateDenseRange(0, 7, 1), {0, 1}});

/// Each screen of the printer example, and then a hundred changes of its numbers, as the studio
/// would send them.
Bytes printerStream(Design& design)
{
    Randomizer random(7);
    Sequencer sequencer(design.project.panel);
    Bytes stream;
    for (qsizetype screen = 0; screen < design.project.screens.size(); ++screen) {
        append(stream, encode(sequencer.draw(design.drawing(screen))));
        for (int step = 0; step < 100; ++step) {
            for (const char* name : {"nozzle", "bed", "progress"})
                design.state.values[name] = Decimal{random.between(0, 100)};
            append(stream, encode(sequencer.update(design.drawing(screen))));
        }
    }
    return stream;
}

Design printer()
{
    return Design(loadProject(sourcePath("resources/examples/printer/printer.t5proj")).value());
}

void replayOwnStream(benchmark::State& state)
{
    Design design = printer();
    design.project.panel.kernel = static_cast<Kernel>(state.range(0));
    const Bytes stream = printerStream(design);
    replay(state, Panel(setupFor(design.assets(), design.project.panel)), stream);
}
BENCHMARK(replayOwnStream)->DenseRange(0, 1);

/// A whole run of the command-line program, on that stream so many times over.
void renderLongStream(benchmark::State& state)
{
    Design design = printer();
    const Bytes part = printerStream(design);
    Bytes stream;
    for (std::int64_t count = 0; count < state.range(0); ++count)
        append(stream, part);
    const Scratch scratch;
    run(programPath("t5studio-cli"),
        {"export", sourcePath("resources/examples/printer/printer.t5proj"), "-o",
         scratch.path("card")});
    const QStringList arguments{"-f",
                                "%M",
                                programPath("t5studio-cli"),
                                "render",
                                scratch.write("long.bin", stream),
                                "--set",
                                scratch.path("card"),
                                "-o",
                                scratch.path("screen.png")};
    for ([[maybe_unused]] auto round : state)
        state.counters["peakMB"] =
            run("time", arguments).err.trimmed().section('\n', -1).toDouble() / 1024;
    state.counters["frames"] = static_cast<double>(framesIn(stream));
}
BENCHMARK(renderLongStream)
    ->Arg(300)
    ->Arg(3000)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime()
    ->Iterations(1);

void wholeScreen(benchmark::State& state, const Command& command)
{
    replay(state, panelWith(sampleSet(Rotation::Deg90)), encode(command));
}
BENCHMARK_CAPTURE(wholeScreen, clear, Clear{Color{0x1234}});
BENCHMARK_CAPTURE(wholeScreen, copy, CopyFromArea{.from = {0, 0, 271, 479}});

void wholeScreenByLibrary(benchmark::State& state, bool copies)
{
    Bytes target(std::size_t{2} * 480 * 272);
    const Bytes source(target.size(), 1);
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(copies ? std::memcpy(target.data(), source.data(), target.size())
                                        : std::memset(target.data(), 0x12, target.size()));
        benchmark::ClobberMemory();
    }
}
BENCHMARK_CAPTURE(wholeScreenByLibrary, memset, false);
BENCHMARK_CAPTURE(wholeScreenByLibrary, memcpy, true);

/// From the frame's first byte until the screen's pixels are ready, with 60 controls on the page.
void t5lVariableWrite(benchmark::State& state)
{
    T5lSet set({800, 480});
    set.others.clear();
    set.icons[4] = iclImage(markedImage({64, 64}));
    for (int index = 0; index < 20; ++index) {
        const QString at = QString::asprintf("%04X %04X", index % 5 * 160, index / 5 * 120);
        set.display(0, "00 @06 1000 " + at + " 0000 7FFF 0004 0004 28 00");
        set.display(0, "10 @06 1000 " + at + " F800 00 10 01 04 01 00");
        set.display(0, "11 @06 1010 " + at + " FFFF 0000 0000 031F 01DF 0010 00 00 0C 18 02");
    }
    t5l::Panel panel = set.boot();
    poke(panel, 0x1010, toBytes("Temperature"));
    int value = 0;
    for ([[maybe_unused]] auto round : state) {
        poke(panel, 0x1000, t5l::wordBytes({++value % 0x8000}));
        benchmark::DoNotOptimize(panel.screen());
    }
}
BENCHMARK(t5lVariableWrite)->Unit(benchmark::kMillisecond);

/// SDCC's code for checksums and 32-bit arithmetic, here and in ucsim.
void t5lBusyProgram(benchmark::State& state)
{
    const Scratch scratch;
    const QString program = scratch.path("busy.ihx");
    run("sdcc", {"--xram-loc", "0x8000", "-o", program, scratch.write("busy.c", QByteArray(R"c(
__xdata unsigned char bytes[1000];
volatile unsigned long sum;
void main(void) {
    for (;;) {
        unsigned at, crc = sum;
        for (at = 0; at < sizeof bytes; ++at) {
            unsigned char bit;
            for (crc ^= bytes[at], bit = 0; bit < 8; ++bit) crc = crc & 1 ? crc >> 1 ^ 0xA001 : crc >> 1;
            bytes[at] = crc;
            if (crc % 16 == 0) sum = sum * 69069 + crc / (at + 1);
        }
    }
})c"))});
    t5l::Core core;
    t5l::Ram variables;
    run("makebin", {"-p", program, scratch.path("busy.bin")});
    core.powerOn(contentsOf(scratch.path("busy.bin")));
    constexpr int sampled = 1'000'000;
    t5l::Core stepped = core;
    for (int count = 0; count < sampled; ++count)
        stepped.step(variables);
    const double instructionsASecond =
        1.0 * t5l::coreClock * sampled / static_cast<double>(stepped.chip().processor.now);

    QElapsedTimer timer;
    timer.start();
    for ([[maybe_unused]] auto round : state)
        core.run(std::chrono::seconds(1), variables);
    const double speed =
        1000.0 * static_cast<double>(state.iterations()) / static_cast<double>(timer.restart());
    const QString report =
        run("s51", {"-b", "-t", "8052", program}, "step 5000000\nstate\nquit\n").out;
    const double theirs =
        1000 * QRegularExpression(R"(Inst= (\d+))").match(report).captured(1).toDouble() /
        static_cast<double>(timer.elapsed());
    state.counters = {{"timesRealTime", speed},
                      {"instructions/s", speed * instructionsASecond},
                      {"timesUcsim", speed * instructionsASecond / theirs}};
}
BENCHMARK(t5lBusyProgram)->Unit(benchmark::kMillisecond)->Iterations(5);

/// A second of the manometer, whose program polls. With 0, no idle loop is skipped.
void t5lPollingProgram(benchmark::State& state)
{
    const LoadedProject loaded = loadProject(manometerExample()).value();
    t5l::Panel panel(
        t5l::Card::read(DesignBuilder().build(loaded.project, loaded.images)->set).value(),
        {.skipsIdleLoops = state.range(0) > 0});
    for ([[maybe_unused]] auto round : state) {
        for (int step = 0; step < 50; ++step)
            panel.advance(t5l::cycle);
    }
}
BENCHMARK(t5lPollingProgram)->DenseRange(0, 1)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace t5::test
