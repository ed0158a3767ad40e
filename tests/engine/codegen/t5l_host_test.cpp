#include "engine/codegen/firmware_builder.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/compile/host.h"
#include "engine/t5l/protocol/frames.h"
#include "tests/engine/codegen/designs.h"
#include "tests/engine/codegen/fixture.h"
#include "tests/engine/codegen/t5l_bench.h"

// Generated hosts with their link, wired to an emulated T5L.

namespace t5::test {
namespace {

class T5lHost : public CodegenRuntime {
protected:
    /// The calls of `listeningHost()`. Its setters follow, one for each variable.
    enum Call : std::uint8_t { Listen, Report, Draw, GoBack, Turn, Press, FirstSetter };

    /// Its listeners say the first letter of their kind and what they hear. A report is the screen
    /// and each number and text.
    std::unique_ptr<ScriptedHost> listeningHost(const BuiltT5l& design)
    {
        const Firmware firmware = buildFirmware(design.project, design.assets(), {}).value();
        const QString prefix = firmware.prefix;
        QString definitions;
        QString listen = "redraw()";
        for (const QString kind :
             {"change variable", "press control", "event event", "screen screen"}) {
            definitions +=
                fill("static void on_%1(%2_%3 each) { printf(\"#%4%d\\n\", (int)each); }\n",
                     kind.section(' ', 0, 0), prefix, kind.section(' ', 1), kind.left(1));
            listen += fill("; %1_on_%2(on_%2)", prefix, kind.section(' ', 0, 0));
        }
        QStringList c{listen,
                      fill("is_adjusting(); printf(\"#%d\", (int)%1_current_screen())", prefix),
                      fill("draw((%1_screen)value)", prefix),
                      "go_back()",
                      "turn_knob(value)",
                      "press_knob()"};
        const QString listening = "redraw(); [getattr(panel, 'on_' + kind)(lambda each, kind=kind: "
                                  "print('#%s%d' % (kind[0], each))) "
                                  "for kind in ('change', 'press', 'event', 'screen')]";
        QStringList inPython{listening,          "is_adjusting; print('#%d' % panel.current_screen",
                             "draw(value)",      "go_back()",
                             "turn_knob(value)", "press_knob()"};
        for (const FirmwareVariable& each : firmware.variables) {
            const QString one = '1' + QString(each.places, '0');
            if (each.isNumber()) {
                c[Report] += fill("; printf(\" %ld\", (long)%1_get_%2())", prefix, each.name);
                inPython[Report] += fill(", round(panel.get_%1() * %2)", each.name, one);
                c << fill("set_%1(value)", each.name);
                inPython << fill("set_%1(value / %2)", each.name, one);
            } else if (each.type == Variable::Type::Text) {
                c[Report] += fill("; printf(\" %s\", %1_get_%2())", prefix, each.name);
                inPython[Report] += fill(", panel.get_%1()", each.name);
                c << fill("set_%1(value % 2 ? \"odd\" : \"an even number\")", each.name);
                inPython << fill("set_%1('odd' if value % 2 else 'an even number')", each.name);
            } else {
                c << fill("append_%1(value)", each.name);
                inPython << fill("append_%1(value / %2)", each.name, one);
            }
        }
        c[Report] += "; puts(\"\")";
        inPython[Report] += ')';
        auto host = hostOf(design, c, inPython, ScriptedHost::Wiring::BothWays, definitions);
        host->call(Listen);
        host->call(Draw, 0);
        return host;
    }

    /// On the screen and on every variable that the panel has.
    static testing::AssertionResult agree(ScriptedHost& host, T5lBench& bench,
                                          const BuiltT5l& design)
    {
        const QStringList before = std::exchange(host.said, {});
        host.call(Report);
        bench.run(1);
        const QString known = host.said.takeFirst();
        host.said = before + host.said;
        QString shown = QString::number(design.screenOn(bench.device()));
        const ScreenState state = design.stateOf(bench.device());
        for (const Variable& variable : design.project.variables) {
            if (variable.isNumber())
                shown +=
                    ' ' + QString::number(std::get<Decimal>(state.values.at(variable.name)).units);
            else if (variable.type == Variable::Type::Text)
                shown += ' ' + std::get<QString>(state.values.at(variable.name));
        }
        return testing::AssertionResult(known == shown && host.status == ScriptedHost::Status::Idle)
               << "The host has " << known.toStdString() << ", and the panel "
               << shown.toStdString();
    }

    /// Touches and writes come so close together that they cross on the line.
    void expectToAgree(const BuiltT5l& design, unsigned seed, int steps,
                       const std::function<void(T5lBench&, Randomizer&)>& disturb = {})
    {
        const auto host = listeningHost(design);
        T5lBench bench(*host, design);
        Randomizer random(seed);
        bench.run(10);
        for (int step = 0; step < steps; ++step) {
            const int kind = random.between(0, 19);
            if (kind < 10)
                bench.touchAnything(random);
            else if (kind < 17)
                host->call(
                    FirstSetter +
                        random.between(0, static_cast<int>(design.project.variables.size()) - 1),
                    random.between(-3, 120));
            else if (kind == 17)
                host->call(Draw,
                           random.between(0, static_cast<int>(design.project.screens.size()) - 1));
            else
                host->call(random.between(GoBack, Press), random.between(-2, 3));
            if (disturb && random.between(0, 5) == 0)
                disturb(bench, random);
            bench.run(random.oneOf(std::array{0, 0, 1, 1, 3, 40}));
            if (step % 12 == 11)
                ASSERT_TRUE(bench.reaches([&] { return agree(*host, bench, design); },
                                          disturb ? 6000 : 1000))
                    << design.project.name.toStdString() << ", seed " << seed << ", step " << step;
        }
        EXPECT_GT(host->said.filter("c").size(), 2);
        EXPECT_GT(host->said.filter("p").size(), 10);
        if (!disturb)
            EXPECT_THAT(bench.device().diagnostics({}), testing::IsEmpty());
    }

    /// The script has the names of the T5UIC1's code, and what the studio makes of each call there.
    void expectToRunT5uic1Firmware(Design original, unsigned seed, int steps)
    {
        const Script script(original, seed, steps, plainWords + QStringList{"ä", "停"});
        QStringList c;
        QStringList inPython;
        for (const Script::Step& step : script.steps) {
            c << step.c;
            inPython << step.python;
        }
        const BuiltT5l design(original);
        const auto host = hostOf(design, c, inPython);
        T5lBench bench(*host, design);
        Randomizer random(seed);
        for (int step = 0; step < steps; ++step) {
            host->call(step);
            host->room = random.oneOf(std::array{0, 1, 7, 1000, 1000});
            bench.run(random.oneOf(std::array{0, 1, 2, 5}));
            host->room = 1000;
            // Where nothing leads back, C keeps no trail.
            PlayPosition position = script.steps[step].position;
            if (GetParam() == Runtime::C && !script.firmware.features.contains("TRAIL"))
                position.state.trail.clear();
            if (step % 4 == 3)
                ASSERT_TRUE(bench.reaches([&] { return design.isAt(bench.device(), position); }))
                    << design.project.name.toStdString() << ", step " << step << ": "
                    << inPython[step].toStdString();
        }
        EXPECT_THAT(bench.device().diagnostics({}), testing::IsEmpty());
    }

    static Point buttonAt(int place) { return {100 * place + 50, 30}; }
};

TEST_P(T5lHost, AgreesWithThePanelAfterRandomTouchesAndWrites)
{
    // MicroPython runs the same source as Python, and slowly.
    for (const QString& name : QString("printer touch thermostat instrument showcase")
                                   .split(' ')
                                   .first(GetParam() == Runtime::MicroPython ? 1 : 5))
        expectToAgree(BuiltT5l::example(name), 1, 144);
    expectToAgree(BuiltT5l::keys(true), 2, 240);
}

TEST_P(T5lHost, AgreesAgainAfterLostBytesGarbageAndRestarts)
{
    expectToAgree(BuiltT5l::keys(true), 3, 240, [](T5lBench& bench, Randomizer& random) {
        const int kind = random.between(0, 9);
        if (kind < 3)
            bench.panel.loseBytes(static_cast<std::size_t>(random.between(0, 20)), 1);
        else if (kind < 5)
            bench.panel.loseReplies(1);
        else if (kind < 9)
            append(bench.heard, hex(random.oneOf(std::array{"5A", "5A A5", "5A A5 FF 83",
                                                            "00 FF 5A A5 08 83 50 10 01"})));
        else
            bench.panel.restart(bench.now);
    });
}

TEST_P(T5lHost, RunsFirmwareThatWasWrittenForAT5uic1)
{
    expectToRunT5uic1Firmware(example("showcase"), 1, 120);
    if (GetParam() != Runtime::MicroPython) {
        expectToRunT5uic1Firmware(example("printer"), 1, 160);
        expectToRunT5uic1Firmware(randomPopups(1), 1, 160);
    }
}

TEST_P(T5lHost, TellsItsListenersOfEachKindOfTouch)
{
    const BuiltT5l design = BuiltT5l::keys();
    const auto host = listeningHost(design);
    T5lBench bench(*host, design);
    const auto after = [&](int place, const QByteArray& typed = {}) {
        if (place >= 0)
            bench.tap(buttonAt(place));
        if (!typed.isEmpty())
            bench.type(typed);
        bench.run(250);
        EXPECT_TRUE(agree(*host, bench, design));
        EXPECT_TRUE(
            design.isAt(bench.device(), {{PageRef::Kind::Screen, design.screenOn(bench.device())},
                                         design.stateOf(bench.device())}));
        return std::exchange(host->said, {}).join(' ');
    };
    EXPECT_EQ(after(-1), "s0");
    EXPECT_EQ(after(0), "c0 p0");
    EXPECT_EQ(after(1), "c0 p1");
    EXPECT_EQ(after(5), "");
    EXPECT_EQ(after(2), "c0 c1 p2 e0 s1");
    EXPECT_EQ(after(1), "c0 p8 s0");
    EXPECT_EQ(after(3, "a rather long name that takes frames"), "c2 p3");
    EXPECT_EQ(after(4, "-765432"), "c3 p4");
    EXPECT_EQ(after(4, "765432"), "c3 p4");
    EXPECT_EQ(after(5), "p5 s2");
    // No button opens it from this screen, so the panel has no page that leads back here.
    host->call(Draw, 3);
    EXPECT_EQ(after(-1), "s3");
    EXPECT_EQ(after(0), "p10 s2");
}

TEST_P(T5lHost, GivesARestartedPanelItsValuesAndItsPageAndHearsWhatItMissed)
{
    const BuiltT5l design = BuiltT5l::keys();
    const auto host = listeningHost(design);
    T5lBench bench(*host, design);
    bench.isPlugged = false;
    bench.run(700);
    EXPECT_EQ(host->status, ScriptedHost::Status::Searching);
    bench.isPlugged = true;
    host->call(FirstSetter, 40);
    host->call(Draw, 1);
    PlayPosition position{{PageRef::Kind::Screen, 1}, {{{"level", Decimal{40}}}}};
    const auto isThere = [&] { return design.isAt(bench.device(), position); };
    EXPECT_TRUE(bench.reaches(isThere, 400));
    bench.panel.restart(bench.now);
    EXPECT_TRUE(bench.reaches(isThere, 1200));
    // With no deaf time to give it away.
    bench.device().restart();
    EXPECT_TRUE(bench.reaches(isThere, 200));

    bench.run(250);
    bench.isPlugged = false;
    bench.tap(buttonAt(1));
    bench.run(20);
    bench.isPlugged = true;
    position = {};
    EXPECT_TRUE(bench.reaches([&] { return agree(*host, bench, design); }, 1200));
    EXPECT_TRUE(bench.reaches(isThere, 100));

    // Then there are only the questions.
    bench.written.clear();
    host->call(FirstSetter, 0);
    bench.run(1000);
    EXPECT_THAT(bench.written.size(), testing::AllOf(testing::Gt(0), testing::Le(10 * 3 * 7)));
}

TEST_P(T5lHost, PacesWithOnlyTxWired)
{
    const BuiltT5l design = BuiltT5l::keys();
    const QStringList calls{"draw_next()", "set_level(value)"};
    const auto host = hostOf(design, calls, calls, ScriptedHost::Wiring::TransmitOnly);
    T5lBench bench(*host, design);
    bench.panel.restart(bench.now);
    host->call(0);
    for (int value = 0; value < 1500; ++value) {
        host->call(1, value);
        bench.run(1);
    }
    EXPECT_TRUE(bench.reaches(
        [&] {
            return design.isAt(bench.device(),
                               {{PageRef::Kind::Screen, 1}, {{{"level", Decimal{1499}}}}});
        },
        60));
}

INSTANTIATE_TEST_SUITE_P(All, T5lHost,
                         testing::Values(Runtime::C, Runtime::Python, Runtime::MicroPython),
                         nameOfRuntime);

} // namespace
} // namespace t5::test
