#include "tests/engine/codegen/bench.h"
#include "tests/engine/codegen/designs.h"
#include "tests/engine/codegen/fixture.h"
#include "tests/support/served_panel.h"

namespace t5::test {
namespace {

using Status = ScriptedHost::Status;
using Wiring = ScriptedHost::Wiring;
using testing::IsEmpty;

Bytes withoutHandshakes(ByteView bytes)
{
    return copyOf(toQByteArray(bytes).replace(toQByteArray(hex("AA 00 CC 33 C3 3C")), ""));
}

class CodegenLink : public CodegenRuntime {
protected:
    /// Call 0 draws the showcase's first screen, and call 1 sets a number on it.
    std::unique_ptr<ScriptedHost> showcaseHost(Design& design, Wiring wiring = Wiring::BothWays)
    {
        const QStringList calls{"draw_home()", "set_humidity(value)"};
        auto host = hostOf(design, calls, calls, wiring);
        host->call(0);
        return host;
    }

    static PlayPosition withHumidity(int value)
    {
        PlayPosition position;
        position.state.values["humidity"] = Decimal{value};
        return position;
    }

    /// A new value every millisecond.
    static void race(ScriptedHost& host, Bench& bench, Randomizer& random, int milliseconds)
    {
        for (; milliseconds > 0; --milliseconds) {
            host.call(1, random.between(0, 100));
            bench.run(1);
        }
    }

    /// Most calls come while the link is in the middle of something, on a line that takes what it
    /// likes.
    void expectToMatchTheStudio(Design design, unsigned seed, int steps)
    {
        const Script script(design, seed, steps, anyWords);
        QStringList c;
        QStringList inPython;
        for (const Script::Step& step : script.steps) {
            c << step.c;
            inPython << step.python;
        }
        const auto host = hostOf(design, c, inPython);
        Bench bench(*host, design);
        Randomizer random(seed);
        for (int step = 0; step < steps; ++step) {
            host->call(step);
            host->room = random.oneOf(std::array{0, 1, 7, 1000, 1000});
            bench.run(random.oneOf(std::array{0, 1, 2, 5, 30, 120}));
            host->room = 1000;
            if (step % 8 == 7)
                ASSERT_TRUE(bench.shows(script.steps[step].position, 30'000))
                    << "seed " << seed << ", step " << step << ": "
                    << script.steps[step].python.toStdString();
        }
        Panel reader(setupFor(design.assets(), design.project.panel));
        reader.feed(bench.written);
        std::vector<std::string> warnings = warningsOf(reader);
        std::erase(warnings, "number-overflow");
        EXPECT_THAT(warnings, IsEmpty());
    }
};

TEST_P(CodegenLink, ARacingValueOverrunsNothingAndItsNewestShowsAtOnce)
{
    Design design = example("showcase");
    const auto host = showcaseHost(design);
    Bench bench(*host, design);
    Randomizer random(1);
    race(*host, bench, random, 2000);
    host->call(1, 37);
    EXPECT_TRUE(bench.shows(withHumidity(37), 100));
    EXPECT_EQ(host->status, Status::Idle);

    // Then there are only the questions.
    bench.written.clear();
    host->call(1, 37);
    bench.run(1000);
    EXPECT_THAT(bench.written.size(), testing::AllOf(testing::Gt(0), testing::Le(60)));
}

TEST_P(CodegenLink, WaitsForAPanelThatComesLate)
{
    Design design = example("showcase");
    const auto host = showcaseHost(design);
    Bench bench(*host, design);
    bench.isPlugged = false;
    host->call(1, 12);
    bench.run(5000);
    EXPECT_EQ(host->status, Status::Searching);
    EXPECT_THAT(withoutHandshakes(bench.written), IsEmpty());
    bench.isPlugged = true;
    bench.panel.restart(bench.now);
    EXPECT_TRUE(bench.shows(withHumidity(12), 2000));
}

TEST_P(CodegenLink, DrawsAgainWhenThePanelRestartsOrWasUnplugged)
{
    Design design = example("showcase");
    const auto host = showcaseHost(design);
    Bench bench(*host, design);
    Randomizer random(2);
    for (int round = 0; round < 9; ++round) {
        if (round % 2 == 0)
            host->call(0);
        race(*host, bench, random, random.between(1, 400));
        bench.isPlugged = round % 3 != 0;
        if (round % 3 == 1)
            bench.panel.restart(bench.now);
        else if (round % 3 == 2) // With no deaf time to give it away.
            bench.panel.panel().restart();
        race(*host, bench, random, 250);
        bench.isPlugged = true;
        host->call(1, round);
        EXPECT_TRUE(bench.shows(withHumidity(round), 1750)) << "round " << round;
    }
}

TEST_P(CodegenLink, PacesWithOnlyTxWiredAtAnySpeed)
{
    for (const int baud : {9600, 115'200, 921'600}) {
        Design design = example("showcase");
        design.project.panel.baud = baud;
        design.project.panel.clock = CpuClock::Mhz250;
        const auto host = showcaseHost(design, Wiring::TransmitOnly);
        Bench bench(*host, design);
        bench.panel.restart(bench.now);
        Randomizer random(3);
        race(*host, bench, random, 1500);
        host->call(1, 5);
        EXPECT_TRUE(bench.shows(withHumidity(5), 6000)) << baud;
        bench.written.clear();
        bench.run(500);
        EXPECT_THAT(bench.written, IsEmpty());
    }
}

TEST_P(CodegenLink, WorksWithAPanelThatAnswersOnlyHandshakes)
{
    Design design = example("showcase");
    const auto host = showcaseHost(design);
    Bench bench(*host, design);
    bench.run(3);
    bench.panel.loseReplies(1);
    EXPECT_TRUE(bench.shows(withHumidity(68), 2000));
    bench.written.clear();
    bench.run(1000);
    EXPECT_THAT(withoutHandshakes(bench.written), IsEmpty());
    bench.panel.restart(bench.now);
    EXPECT_TRUE(bench.shows(withHumidity(68), 2000));
}

TEST_P(CodegenLink, DrawsAgainAfterAFrameFailsItsCrc)
{
    Design design = example("showcase");
    design.project.panel.kernel = Kernel::V23;
    design.project.panel.crc = true;
    const auto host = showcaseHost(design);
    Bench bench(*host, design);
    ASSERT_TRUE(bench.shows(withHumidity(68), 2000));
    host->call(1, 3);
    bench.panel.loseBytes(4, 1);
    EXPECT_TRUE(bench.shows(withHumidity(3), 2000));
}

TEST_P(CodegenLink, ShowsWhatTheStudioShowsOfTheExamples)
{
    for (const char* name : {"printer", "showcase"})
        expectToMatchTheStudio(example(name), 1, 64);
}

TEST_P(CodegenLink, ShowsWhatTheStudioShowsOfRandomDesigns)
{
    // Only in C does a change meet a repair half way.
    const unsigned seeds = GetParam() == Runtime::C ? 3 : 1;
    for (unsigned seed = 0; seed < seeds; ++seed) {
        expectToMatchTheStudio(randomDesign(seed), seed, 64);
        expectToMatchTheStudio(randomPopups(seed), seed, 64);
    }
    expectToMatchTheStudio(awkwardDesign(), 1, 64);
}

INSTANTIATE_TEST_SUITE_P(All, CodegenLink,
                         testing::Values(Runtime::C, Runtime::Python, Runtime::MicroPython),
                         nameOfRuntime);

TEST_F(Codegen, TheLinkedExamplesWorkAPanelAtItsRealSpeed)
{
    Design design = example("showcase");
    generate(design, CodeLanguage::C);
    generate(design, CodeLanguage::Python);
    ASSERT_TRUE(endsWith(run("cmake", {"-S", scratch.path(), "-B", scratch.path("build"), "-GNinja",
                                       "-DCMAKE_C_FLAGS=" + strictC.join(' ')}),
                         0));
    ASSERT_TRUE(endsWith(run("cmake", {"--build", scratch.path("build")}), 0));
    const AssetCatalog& catalog = design.assets().catalog;
    const PlayPosition end =
        pressKnob(turnKnob({}, 1, design.project, catalog), design.project, catalog);
    design.state = end.state;
    for (const QStringList& host :
         {QStringList{scratch.path("build/greenhouse_ui_host")},
          QStringList{python, "-B", scratch.path("example/link/main.py")}}) {
        ServedPanel served(setupFor(design.assets(), design.project.panel),
                           {.takesTime = true, .animates = false});
        const Outcome outcome = run(host[0], host.mid(1) << served.port(), "+.\n");
        EXPECT_TRUE(endsWith(outcome, 0));
        EXPECT_THAT(outcome.out.toStdString(), testing::AllOf(testing::HasSubstr("Found a panel"),
                                                              testing::HasSubstr("Pressed")));
        served.with([](VirtualPanel& panel) { panel.drain(); });
        EXPECT_TRUE(samePixels(served.panel().screen(), design.render(end.page.index)));
    }
}

} // namespace

} // namespace t5::test
