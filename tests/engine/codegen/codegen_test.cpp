#include "engine/codegen/codegen.h"
#include "engine/codegen/identifiers.h"
#include "engine/design/elements/button_shape.h"
#include "engine/design/elements/line_shape.h"
#include "engine/design/elements/number_shape.h"
#include "engine/design/elements/switch_shape.h"
#include "engine/design/elements/text_box_shape.h"
#include "engine/design/elements/text_shape.h"
#include "engine/diagnostics/tr.h"
#include "engine/fonts/gb2312.h"
#include "tests/engine/codegen/designs.h"
#include "tests/engine/codegen/fixture.h"
#include "tests/support/panels.h"
#include "tests/support/served_panel.h"

#include <QRegularExpression>

#include <gmock/gmock.h>

namespace t5::test {
namespace {

class CodegenOfExample : public Codegen, public testing::WithParamInterface<const char*> {};

TEST_P(CodegenOfExample, ShowsWhatTheStudioShows)
{
    expectBothToMatchTheStudio(example(GetParam()), 1, 400);
}

INSTANTIATE_TEST_SUITE_P(All, CodegenOfExample,
                         testing::Values("printer", "thermostat", "instrument", "showcase"));

class CodegenOfRandomDesign : public Codegen, public testing::WithParamInterface<unsigned> {};

TEST_P(CodegenOfRandomDesign, ShowsWhatTheStudioShows)
{
    expectBothToMatchTheStudio(randomDesign(GetParam()), GetParam(), 120);
}

TEST_P(CodegenOfRandomDesign, ShowsTheArtThatTheStudioShows)
{
    expectBothToMatchTheStudio(randomArt(GetParam()), GetParam(), 60);
}

TEST_P(CodegenOfRandomDesign, OpensPopupsGoesBackAndChangesColoursAsTheStudioDoes)
{
    expectBothToMatchTheStudio(randomPopups(GetParam()), GetParam(), 200);
}

INSTANTIATE_TEST_SUITE_P(Seeds, CodegenOfRandomDesign, testing::Range(0U, 8U));

TEST_F(Codegen, SwitchesFollowTheKnobAndTheirVariables)
{
    Design design;
    design.project.variables = {{"fan", Variable::Type::Boolean, "false"}, {"level"}};
    design.add(SwitchShape{.toggle = {.variable = "fan"}});
    design.add(SwitchShape{.area = {100, 0, 130, 60}, .toggle = {.variable = "level"}});
    design.add(
        SwitchShape{.area = {0, 100, 80, 140}, .toggle = {.variable = "fan", .readOnly = true}});
    expectBothToMatchTheStudio(design, 1, 100);
}

TEST_F(Codegen, SmoothTextWrapsAndHoldsAnyScriptAndConditionsCombine)
{
    Design design;
    design.project.variables = {{"status", Variable::Type::Text, "Kühl Ж ő"},
                                {"a"},
                                {"b", Variable::Type::Boolean, "true"}};
    const TextStyle style{.smooth = {"Inter", 13}};
    design.add(TextBoxShape{
        .area = {0, 0, 70, 90}, .text = "ä: {}!", .variable = "status", .style = style});
    design.add(TextShape{{300, 0}, "Grüße {}", "status", style, false, Alignment::Centre});
    design.add(NumberShape{.at = {0, 120}, .variable = "a", .decimals = 2, .scale = {-125, 3}});
    design.add(
        NumberShape{.at = {0, 150}, .variable = "a", .format = NumberFormat::MinutesSeconds});
    design.elements() << Element{.shape = TextShape{.at = {0, 200}},
                                 .visibleIf = "!(b && a > 20) && (status < 4 || a < 0 || b)"};
    expectBothToMatchTheStudio(design, 1, 200, anyWords + QStringList{"ő", "ü"});
}

TEST_F(Codegen, APressTellsTheHostAndAButtonIsOneControlInAllItsColours)
{
    Design design;
    design.project.variables = {{"hot", Variable::Type::Boolean, "false"}, {"count"}};
    design.elements() << Element{.shape =
                                     ButtonShape{.text = "Go",
                                                 .action = {{},
                                                            "hot",
                                                            Action::Effect::Toggle,
                                                            {},
                                                            {{"count", Change::Effect::Add, "5"}},
                                                            false,
                                                            "start pump"}},
                                 .colorRules = {{"hot"}}};
    const QString program = scratch.path("told");
    ASSERT_TRUE(endsWith(
        run("gcc", strictC + QStringList{"-o", program, generate(design, CodeLanguage::C) + ".c",
                                         scratch.write("told.c", R"(
        #include "test_ui.h"
        #include <stdio.h>
        static void drop(const uint8_t *bytes, size_t size) { (void)bytes, (void)size; }
        static void hear(test_ui_event event) { printf("%d:%d ", event == TEST_UI_EVENT_START_PUMP, (int)test_ui_get_count()); }
        int main(void) {
            test_ui_begin(drop); test_ui_on_event(hear); test_ui_draw_home();
            for (int i = 0; i < 2; ++i) printf("%d ", test_ui_press_knob() == TEST_UI_CONTROL_HOME_GO);
        })")}),
        0));
    EXPECT_EQ(run(program, {}).out, "1:5 1 1:10 1 ");
    generate(design, CodeLanguage::Python);
    const QString script =
        "import sys, io; sys.path.append(sys.argv[1]); import test_ui as ui\n"
        "p = ui.Panel(io.BytesIO()); p.draw_home()\n"
        "p.on_event(lambda e: print('%d:%d' % (e == ui.Event.START_PUMP, p.get_count()), end=' "
        "'))\n"
        "for _ in range(2): print(int(p.press_knob() == ui.Control.HOME_GO), end=' ')";
    EXPECT_EQ(run(python, {"-B", "-c", script, scratch.path()}).out, "1:5 1 1:10 1 ");
}

TEST_F(Codegen, DrawsFromSheetsWhereIconsWouldNotFit)
{
    Design design = example("showcase");
    BankSet taken;
    for (const BankFile& file : design.assets().bankFiles)
        taken |= file.banks ? banksIn(*file.banks) : BankSet();
    design.project.reservedBanks = ~taken;
    design.project.reservedBanks.set(15);
    const auto& baked = design.assets().catalog.baked;
    ASSERT_TRUE(std::ranges::any_of(
        baked, [](const IconPlace& place) { return place.onSheet.has_value(); }));
    EXPECT_THAT(design.check(), testing::IsEmpty());
    expectBothToMatchTheStudio(design, 2, 200);
}

TEST_F(Codegen, ADigitAGaugesStepAndASwitchStaySmall)
{
    Design design = example("showcase");
    const QString name = generate(design, CodeLanguage::C);
    generate(design, CodeLanguage::Python);
    const QString program = scratch.path("sizes");
    ASSERT_TRUE(endsWith(run("gcc", {"-o", program, name + ".c", scratch.write("sizes.c", R"(
        #include "greenhouse_ui.h"
        #include <stdio.h>
        static size_t sent;
        static void count(const uint8_t *bytes, size_t size) { sent += size; }
        #define MEASURE(call) sent = 0, greenhouse_ui_##call, printf("%zu ", sent)
        int main(void) {
            greenhouse_ui_begin(count);
            greenhouse_ui_draw_home();
            MEASURE(set_humidity(69));
            greenhouse_ui_draw_history();
            MEASURE(set_soil(59));
            greenhouse_ui_draw_controls();
            MEASURE(set_mist(true));
        })")}),
                         0));
    const QString script =
        "import sys, io; sys.path.append(sys.argv[1]); import greenhouse_ui as ui\n"
        "out = io.BytesIO(); p = ui.Panel(out)\n"
        "for draw, change, value in ((p.draw_home, p.set_humidity, 69), (p.draw_history, "
        "p.set_soil, 59), (p.draw_controls, p.set_mist, True)):\n"
        " draw(); start = out.tell(); change(value); print(out.tell() - start, end=' ')";
    for (const Outcome& outcome :
         {run(program, {}), run(python, {"-B", "-c", script, scratch.path()})}) {
        std::vector<int> sizes;
        for (const QString& size : outcome.out.split(' ', Qt::SkipEmptyParts))
            sizes.push_back(size.toInt());
        EXPECT_THAT(sizes,
                    testing::ElementsAre(testing::Le(64), testing::Le(120), testing::Le(48)));
        EXPECT_THAT(sizes, testing::Each(testing::Gt(0)));
    }
}

TEST_F(Codegen, NoNameTextOrValueBreaksTheCodeOrAFrame)
{
    expectBothToMatchTheStudio(awkwardDesign(), 3, 400);
}

TEST_F(Codegen, TheCIsAlsoCppAndThePythonPassesMypy)
{
    for (Design design : {awkwardDesign(), example("printer"), Design()}) {
        const QString source = generate(design, CodeLanguage::C) + ".c";
        EXPECT_TRUE(endsWith(run("g++", {"-std=c++11", "-Wall", "-Wextra", "-Werror", "-pedantic",
                                         "-fsyntax-only", "-x", "c++", source}),
                             0));
        EXPECT_TRUE(endsWith(run("avr-g++", {"-std=gnu++11", "-mmcu=atmega328p", "-Wall", "-Wextra",
                                             "-Werror", "-fsyntax-only", "-x", "c++", source}),
                             0));
        const Outcome typed =
            run("mypy", {"--strict", "--python-version=3.8", "--cache-dir", scratch.path("cache"),
                         generate(design, CodeLanguage::Python) + ".py"});
        EXPECT_EQ(typed.status, 0) << typed.out.toStdString();
    }
}

TEST_F(Codegen, PythonEncodesEveryCharacterOfGb2312AsTheStudioDoes)
{
    Design design;
    generate(design, CodeLanguage::Python);
    const QString lister =
        fill("import sys; sys.path.append(sys.argv[1]); import %1_ui as ui\n"
             "for c in range(0x80, 0xD800), range(0xE000, 0x10000):\n"
             " for c in c:\n"
             "  if len(ui._encoded(chr(c))) == 2: print(c, ui._encoded(chr(c)).hex())",
             toCodeName(design.project.name, "panel"));
    QSet<QString> expected;
    for (const auto& [code, character] : gb2312Characters())
        expected << QString::number(character) + ' ' +
                        QString::number(GlyphSlot::of(code).code, 16);
    const QStringList lines =
        run(python, {"-B", "-c", lister, scratch.path()}).out.split('\n', Qt::SkipEmptyParts);
    const QSet<QString> actual(lines.begin(), lines.end());
    EXPECT_THAT(((actual - expected) + (expected - actual)).values(), testing::IsEmpty());
}

TEST_F(Codegen, ThePrinterFitsAnAtmega328pAndRunsOnOne)
{
    Design design = example("printer");
    const QString source = generate(design, CodeLanguage::C) + ".c";
    const QStringList avr = strictC + QStringList{"-mmcu=atmega328p", "-Os", source, "-o"};
    ASSERT_TRUE(endsWith(
        run("avr-gcc", avr + QStringList{scratch.path("host.elf"), scratch.path("example/main.c")}),
        0));
    const QStringList sizes =
        run("avr-size", {scratch.path("host.elf")}).out.section('\n', 1).simplified().split(' ');
    EXPECT_LT(sizes[0].toInt() + sizes[1].toInt(), 12'000);
    EXPECT_LT(sizes[1].toInt() + sizes[2].toInt(), 300);

    // Its int has 16 bits, and its constants are in another address space.
    const Script script(design, 2, 70, plainWords, INT16_MAX);
    ASSERT_TRUE(endsWith(
        run("avr-gcc", avr + QStringList{scratch.path("driver.elf"),
                                         scratch.write("driver.c", script.cProgram().toUtf8())}),
        0));
    QString lines;
    for (const auto& match : QRegularExpression("\x1B\\[32m([g-v=]*)")
                                 .globalMatch(run("simavr", {"-m", "atmega328p", "-f", "16000000",
                                                             scratch.path("driver.elf")})
                                                  .err))
        lines += match.captured(1);
    EXPECT_TRUE(script.isMetBy(lines, design));
}

TEST_F(Codegen, ASetterSendsLittleMoreThanItsNumber)
{
    Design design = example("printer");
    Script script(design, 0, 0, {});
    script.steps = {{"draw_home()", "draw_home()", {}},
                    {"set_nozzle_target(215)", "set_nozzle_target(215)", {}}};
    ASSERT_TRUE(endsWith(
        run("gcc", {"-o", scratch.path("program"), generate(design, CodeLanguage::C) + ".c",
                    scratch.write("driver.c", script.cProgram().toUtf8())}),
        0));
    generate(design, CodeLanguage::Python);
    for (const Outcome& outcome :
         {run(scratch.path("program"), {}),
          run(python, {"-B", scratch.write("driver.py", script.pythonProgram().toUtf8())})})
        EXPECT_THAT(outcome.out.section('=', 1, 1).remove('\n').size() / 2,
                    testing::AllOf(testing::Gt(0), testing::Le(48)));
}

TEST_F(Codegen, TheExampleHostsWorkAPanel)
{
    Design design = example("printer");
    ASSERT_TRUE(endsWith(run("gcc", strictC + QStringList{"-o", scratch.path("host"),
                                                          generate(design, CodeLanguage::C) + ".c",
                                                          scratch.path("example/main.c")}),
                         0));
    generate(design, CodeLanguage::Python);
    const AssetCatalog& catalog = design.assets().catalog;
    const PlayPosition end =
        pressKnob(turnKnob({}, 1, design.project, catalog), design.project, catalog);
    design.state = end.state;
    for (const QStringList& host : {QStringList{scratch.path("host")},
                                    QStringList{python, "-B", scratch.path("example/main.py")}}) {
        ServedPanel served(setupFor(design.assets(), design.project.panel), {.animates = false});
        EXPECT_TRUE(endsWith(run(host[0], host.mid(1) << served.port(), "+.\n"), 0));
        served.with([](VirtualPanel& panel) { panel.drain(); });
        EXPECT_TRUE(samePixels(served.panel().screen(), design.render(end.page.index)));
    }
}

TEST_F(Codegen, LongLinesAndOddBaudRatesGiveRightCode)
{
    const auto withLine = [](int count) {
        Design design({.baud = 250'000});
        LineShape line;
        for (Randomizer random(1); std::ssize(line.points) < count;)
            line.points.push_back({random.between(0, 479), random.between(0, 271)});
        design.add(line);
        design.add(ButtonShape{});
        return design;
    };
    expectBothToMatchTheStudio(withLine(17'000), 1, 2);
    EXPECT_TRUE(endsWith(
        run("gcc", strictC + QStringList{"-fsyntax-only", scratch.path("example/main.c")}), 0));

    const auto forAvr = [this](Design design) {
        Diagnostics warnings;
        EXPECT_TRUE(generateCode(design.project, design.assets(), CodeLanguage::C, {}, &warnings));
        const Outcome compiled = run(
            "avr-gcc", strictC + QStringList{"-mmcu=atmega2560", "-Os", "-o", scratch.path("a.elf"),
                                             generate(design, CodeLanguage::C) + ".c",
                                             scratch.path("example/main.c")});
        return std::pair(codesOf(warnings), compiled);
    };
    const auto [none, fits] = forAvr(withLine(9000));
    EXPECT_THAT(none, testing::IsEmpty());
    EXPECT_TRUE(endsWith(fits, 0));
    const auto [warned, overflows] = forAvr(withLine(17'000));
    EXPECT_THAT(warned, testing::ElementsAre("codegen-avr"));
    EXPECT_TRUE(endsWith(overflows, 1, {"too large"}));
}

TEST_F(Codegen, IsStableAndNeverReplacesAUsersFile)
{
    const QStringList command{"codegen", sourcePath("resources/examples/printer/printer.t5proj"),
                              "--lang",  "c",
                              "-o",      scratch.path()};
    scratch.write("main.c", QByteArray("mine"));
    ASSERT_TRUE(endsWith(cli(command), 0));
    const auto first = scratch.snapshot();
    EXPECT_TRUE(endsWith(cli(command), 0));
    EXPECT_TRUE(scratch.snapshot() == first);
    EXPECT_EQ(first["main.c"], toBytes("mine"));

    // Folders that earlier releases wrote to may have one.
    scratch.write("CMakeLists.txt", QByteArray("project(mine)"));
    EXPECT_TRUE(endsWith(cli(command), 0, {"CMakeLists.txt", "codegen-kept"}));
    EXPECT_EQ(contentsOf(scratch.path("CMakeLists.txt")), toBytes("project(mine)"));

    scratch.write("example/main.c", QByteArray("int main(void);"));
    EXPECT_TRUE(endsWith(cli(command), 1, {"example/main.c", "not generated"}));
    EXPECT_EQ(contentsOf(scratch.path("example/main.c")), toBytes("int main(void);"));
    EXPECT_TRUE(endsWith(cli({"codegen", command[1], "--lang", "rust", "-o", scratch.path()}), 2));
}

TEST_F(Codegen, RefusesANumberThatCCannotHold)
{
    Design design;
    design.project.variables << Variable{"huge", Variable::Type::Integer, "3000000000"};
    EXPECT_TRUE(
        failsWith(generateCode(design.project, design.assets(), CodeLanguage::C, "p.t5proj"),
                  codes::codegenRange, {"p.t5proj", "huge", "2147483647"}));
}

} // namespace
} // namespace t5::test
