#include "engine/design/elements/button_shape.h"
#include "tests/engine/codegen/fixture.h"

namespace t5::test {
namespace {

class CodegenEvents : public Codegen {
protected:
    /// A button that adjusts `level`, one that changes two variables, tells and leads on, and one
    /// back.
    static Design buttons()
    {
        Design design;
        design.project.variables = {
            {"level"}, {"hot", Variable::Type::Boolean, "false"}, {"count"}};
        design.add(ButtonShape{.text = "Level", .action = {{}, "level", Action::Effect::Adjust}});
        design.add(ButtonShape{.text = "Go",
                               .action = {"Next",
                                          "hot",
                                          Action::Effect::Toggle,
                                          {},
                                          {{"count", Change::Effect::Add, "5"}},
                                          false,
                                          "start"}});
        design.project.screens << Page{
            "Next", {}, {Element{ButtonShape{.text = "Back", .action = {.goesBack = true}}}}};
        return design;
    }

    /// What the C and the Python print. Both have listeners that do.
    QStringList outputsOf(Design design, const QString& c, const QString& inPython)
    {
        const QString source = scratch.write("events.c", fill(R"c(#include "test_ui_knob.h"
        #include <stdio.h>
        static void drop(const uint8_t *bytes, size_t size) { (void)bytes, (void)size; }
        static void changed(test_ui_variable each) { printf("v%d=%d ", each, (int)test_ui_get_level()); }
        static void pressed(test_ui_control each) { printf("p%d ", each); }
        static void told(test_ui_event each) { printf("e%d ", each); }
        static void entered(test_ui_screen each) { printf("s%d ", each); }
        int main(void) {
            test_ui_begin(drop); test_ui_on_change(changed); test_ui_on_press(pressed); test_ui_on_event(told); test_ui_on_screen(entered);
            test_ui_draw_home();
            %1
        })c",
                                                              c)
                                                             .toUtf8());
        EXPECT_TRUE(
            endsWith(run("gcc", strictC + QStringList{"-o", scratch.path("events"), source,
                                                      generate(design, CodeLanguage::C) + ".c"}),
                     0));
        generate(design, CodeLanguage::Python);
        const QString script =
            "import sys, io; sys.path.append(sys.argv[1]); import test_ui as ui\n"
            "p = ui.Panel(io.BytesIO()); say = lambda kind: lambda each: print(kind + "
            "str(int(each)), end=' ')\n"
            "p.on_change(lambda each: print('v%d=%d' % (each, p.get_level()), end=' '))\n"
            "p.on_press(say('p')); p.on_event(say('e')); p.on_screen(say('s')); p.draw_home()\n" +
            inPython;
        const Outcome scripted = run(python, {"-B", "-c", script, scratch.path()});
        return {run(scratch.path("events"), {}).out, scripted.out + scripted.err};
    }

    /// A digit has the levels of A, B and the button as its bits, and lasts a millisecond.
    QStringList outputsFor(const QString& levels)
    {
        return outputsOf(
            buttons(),
            fill(R"(static test_ui_knob knob; uint32_t now = 0xFFFFFFF0UL; test_ui_press_knob();
                 for (const char *at = "%1"; *at; ++at) { test_ui_knob_sense(&knob, *at & 4, *at & 2); test_ui_knob_poll(&knob, *at & 1, ++now); })",
                 levels),
            fill("knob = ui.Knob(p); p.press_knob()\nfor now, at in enumerate(map(int, '%1')): "
                 "knob.sense(at & 4, at & 2); knob.poll(at & 1, (now - 9) & (2**30 - 1))",
                 levels));
    }
};

TEST_F(CodegenEvents, ListenersHearTheKnobButNotTheHost)
{
    QString c;
    QString inPython;
    for (const QString& call : QString("set_level(3) press_knob() turn_knob(2) turn_knob(0) "
                                       "press_knob() turn_knob(1) press_knob() "
                                       "press_knob() draw_home() draw_next()")
                                   .split(' ')) {
        c += "test_ui_" + call + ';';
        inPython += "p." + call + ';';
    }
    EXPECT_THAT(outputsOf(buttons(), c, inPython),
                testing::Each(QString("s0 p0 v0=5 p0 v1=5 v2=5 p1 e0 s1 p2 s0 s1 ")));
}

TEST_F(CodegenEvents, TheDecoderCountsClicksThroughBouncesAndMissedLevels)
{
    // Clean, bouncing, with a level missed, begun and given up, and backwards.
    EXPECT_THAT(outputsFor("5137"
                           "57575151313737"
                           "537"
                           "51157"
                           "3157"),
                testing::Each(QString("s0 p0 v0=1 v0=2 v0=3 v0=2 ")));
}

TEST_F(CodegenEvents, TheDecoderTakesABouncingPressOnceAndAGlitchNever)
{
    const QString down(30, '6');
    const QString up(30, '7');
    EXPECT_THAT(outputsFor("7666667" + up + "676767" + down + "7676" + down + "7676" + up),
                testing::Each(QString("s0 p0 p0 ")));
}

TEST_F(Codegen, OneProgramHasTwoDesignsAndOneOfThemOnTwoPanels)
{
    Design printer = example("printer");
    printer.project.name = "Printer";
    Design showcase = example("showcase");
    const QString source = scratch.write("three.c", QByteArray(R"c(#include "printer_ui_knob.h"
        #include "greenhouse_ui_knob.h"
        #include <stdio.h>
        static uint32_t milliseconds;
        static uint32_t now(void) { return milliseconds; }
        static size_t put(void *file, const uint8_t *bytes, size_t count) { return fwrite(bytes, 1, count, (FILE *)file); }
        int main(int count, char **names) {
            static greenhouse_ui_panel second;
            printer_ui_begin_link(put, NULL, now, fopen(names[1], "wb")); printer_ui_draw_home();
            greenhouse_ui_begin_link(put, NULL, now, fopen(names[2], "wb")); greenhouse_ui_draw_home(); greenhouse_ui_set_soil(7);
            greenhouse_ui_use(&second);
            greenhouse_ui_begin_link(put, NULL, now, fopen(names[3], "wb")); greenhouse_ui_draw_history();
            for (; milliseconds < 4000; ++milliseconds) {
                printer_ui_poll();
                greenhouse_ui_use(NULL); greenhouse_ui_set_humidity(milliseconds < 2000 ? milliseconds % 100 : 11); greenhouse_ui_poll();
                greenhouse_ui_use(&second); greenhouse_ui_poll();
            }
            return count - 4;
        })c"));
    ASSERT_TRUE(
        endsWith(run("gcc", strictC + QStringList{"-o", scratch.path("three"), source,
                                                  generate(printer, CodeLanguage::C) + ".c",
                                                  generate(showcase, CodeLanguage::C) + ".c"}),
                 0));
    ASSERT_TRUE(endsWith(
        run(scratch.path("three"), {scratch.path("1"), scratch.path("2"), scratch.path("3")}), 0));
    const auto shown = [&](Design& design, const QString& name) {
        Panel panel(setupFor(design.assets(), design.project.panel));
        panel.feed(contentsOf(scratch.path(name)));
        return panel.screen();
    };
    EXPECT_TRUE(samePixels(shown(printer, "1"), printer.render()));
    EXPECT_TRUE(samePixels(shown(showcase, "3"),
                           showcase.render(namesOf(showcase.project.screens).indexOf("History"))));
    showcase.state.values = {{"humidity", Decimal{11}}, {"soil", Decimal{7}}};
    EXPECT_TRUE(samePixels(shown(showcase, "2"), showcase.render()));
}

} // namespace

} // namespace t5::test
