#include "tests/engine/codegen/avr_board.h"
#include "tests/engine/codegen/designs.h"
#include "tests/engine/codegen/fixture.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace t5::test {
namespace {

class Toolchains : public Codegen {
protected:
    struct Sizes {
        int flash = 0;
        int ram = 0;
    };

    /// Its files are called as those of printer.t5proj are.
    static Design printer()
    {
        Design design = example("printer");
        design.project.name = "Printer";
        return design;
    }

    static Sizes sizesOf(const QString& elf)
    {
        const QStringList sizes =
            run("avr-size", {elf}).out.section('\n', 1).simplified().split(' ');
        return {sizes[0].toInt() + sizes[1].toInt(), sizes[1].toInt() + sizes[2].toInt()};
    }

    /// The contacts bounce.
    static void setPin(AvrBoard& board, Bench& bench, int number, bool level)
    {
        for (const bool each : {level, !level, level, level}) {
            board.setPin(number, each);
            bench.run(1);
        }
    }

    /// It starts before the panel, is turned a click and pressed, and sees the panel restart.
    static void expectToWorkAPanel(AvrBoard& board, Design& design, const PlayPosition& start)
    {
        Bench bench(board, design);
        bench.panel.restart(bench.now);
        EXPECT_TRUE(bench.shows(start, 2000));
        for (const auto& [number, level] : {std::pair(3, false), {2, false}, {3, true}, {2, true}})
            setPin(board, bench, number, level);
        EXPECT_FALSE(board.isLedOn());
        for (const bool level : {false, true}) {
            setPin(board, bench, 4, level);
            bench.run(150);
        }
        EXPECT_TRUE(board.isLedOn());
        const AssetCatalog& catalog = design.assets().catalog;
        const PlayPosition end =
            pressKnob(turnKnob(start, 1, design.project, catalog), design.project, catalog);
        EXPECT_TRUE(bench.shows(end, 800));
        bench.panel.restart(bench.now);
        EXPECT_TRUE(bench.shows(end, 2000));
    }

    /// The link's example for an AVR, with those lines at the start of its loop.
    QString avrHost(Design& design, const QString& lines)
    {
        const QString source = generate(design, CodeLanguage::C) + ".c";
        const QString main = scratch.write(
            "example/link/changed.c",
            toQByteArray(contentsOf(scratch.path("example/link/main.c")))
                .replace("    for (;;) {\n        " + QFileInfo(source).baseName().toUtf8(),
                         "    for (;;) {\n" + lines.toUtf8() +
                             QFileInfo(source).baseName().toUtf8()));
        EXPECT_TRUE(endsWith(
            run("avr-gcc",
                strictC + QStringList{"-mmcu=atmega328p", "-Os",
                                      fill("-D%1_LINK=1", QFileInfo(source).baseName().toUpper()),
                                      source, main, "-o", scratch.path("host.elf")}),
            0));
        return scratch.path("host.elf");
    }

    /// A call of the script every so many milliseconds. Returns the stack's bytes.
    int expectAnAvrToMatchTheStudio(Design& design, const Script& script)
    {
        constexpr int gap = 70;
        constexpr int round = 10;
        // Pin 5 asks for each, and the cases are functions, so that they share no stack.
        QString lines =
            "static uint8_t step; if ((PIND >> PD5 & 1) == (step & 1)) switch (step++) {\n";
        for (std::size_t i = 0; i < script.steps.size(); ++i)
            lines += fill("case %1: %2_%3; break;\n", i, script.firmware.prefix, script.steps[i].c);
        AvrBoard board(avrHost(design, lines + "}\n"));
        Bench bench(board, design);
        bench.run(10);
        for (std::size_t i = 0; i < script.steps.size(); ++i) {
            board.setPin(5, i % 2 == 1);
            bench.run(gap);
            if (i % round == round - 1)
                EXPECT_TRUE(bench.shows(script.steps[i].position, 900))
                    << script.steps[i].c.toStdString();
        }
        return board.stackBytes();
    }
};

TEST_F(Toolchains, ThePrinterWithItsLinkFitsAnAtmega328pAndRunsOnOne)
{
    Design design = printer();
    const QString elf = avrHost(design, {});
    const Sizes sizes = sizesOf(elf);
    AvrBoard board(elf);
    expectToWorkAPanel(board, design, {});

    // The setters for texts and series go deepest. A series of the test's own would be on the
    // stack.
    Script script(design, 2, 80, plainWords, INT16_MAX);
    for (std::size_t i = 1; i < script.steps.size(); ++i) {
        if (script.steps[i].c.startsWith("set_history"))
            script.steps[i].c =
                script.steps[i]
                    .c
                    .replace("set_history((const printer_ui_number[])",
                             "current_screen(); { static const printer_ui_number series[] = ")
                    .replace("}, ", "}; printer_ui_set_history(series, ") +
                "; }";
    }
    const int stack = std::max(board.stackBytes(), expectAnAvrToMatchTheStudio(design, script));
    std::cout << sizes.flash << " bytes of flash, " << sizes.ram << " of static RAM and " << stack
              << " of stack\n";
    EXPECT_LE(sizes.flash, 14'000);
    EXPECT_LE(sizes.ram + stack, 512);
}

TEST_F(Toolchains, TheSketchBuildsForAnUnoAndWorksAPanel)
{
    Design design = printer();
    generate(design, CodeLanguage::Arduino, "libraries/PrinterUi");

    // The analogue input reads 0.
    PlayPosition start;
    start.state.values["nozzle"] = Decimal{0};
    AvrBoard board(sketchForAnUno());
    expectToWorkAPanel(board, design, start);
}

TEST_F(Toolchains, AnyNamesGiveALibraryThatCompilesAndAManifestThatParses)
{
    for (Design design : {awkwardDesign(), Design()}) {
        const Scratch folder;
        const GeneratedFiles files =
            generateCode(design.project, design.assets(), CodeLanguage::Arduino, {}).value();
        ASSERT_TRUE(writeGenerated(files, folder.path()));
        EXPECT_THAT(*writeGenerated(files, folder.path()), testing::SizeIs(files.size()));
        const QString name =
            QJsonDocument::fromJson(toQByteArray(contentsOf(folder.path("library.json"))))
                .object()["name"]
                .toString();
        EXPECT_TRUE(QFileInfo::exists(folder.path("src/" + name + ".h")));
        const QString core = "/usr/share/arduino/hardware/arduino/avr/";
        EXPECT_TRUE(endsWith(
            run("avr-g++",
                {"-std=gnu++11", "-mmcu=atmega2560", "-DF_CPU=16000000L", "-Os", "-Wall", "-Wextra",
                 "-Werror", "-fsyntax-only", "-I", core + "cores/arduino", "-I",
                 core + "variants/mega", "-I", folder.path("src"), "-x", "c++",
                 folder.path("examples/FirstScreen/FirstScreen.ino"), folder.path(files[1].path)}),
            0));
    }
}

TEST_F(Toolchains, TheCBuildsForACortexM0WithoutAWarning)
{
    for (Design design : {example("showcase"), example("printer"), awkwardDesign(), Design()}) {
        const QString stem = generate(design, CodeLanguage::C);
        EXPECT_TRUE(endsWith(
            run("arm-none-eabi-gcc",
                strictC + QStringList{"-mcpu=cortex-m0", "-mthumb", "-Os", "-c", "-include",
                                      stem + "_knob.h", stem + ".c", "-o", scratch.path("a.o")}),
            0));
    }
}

TEST_F(Toolchains, TheCMakeListsRegisterAComponentWhereEspIdfAsks)
{
    Design design;
    generate(design, CodeLanguage::C);
    // ESP-IDF first reads a component's file as a script, in which project() would be an error.
    const QString script = scratch.write(
        "idf.cmake",
        QByteArray("function(idf_component_register)\nmessage(\"${ARGV}\")\nendfunction()\ninclude("
                   "${CMAKE_CURRENT_LIST_DIR}/CMakeLists.txt)\n"));
    EXPECT_TRUE(endsWith(run("cmake", {"-P", script}), 0, {"SRCS;test_ui.c;INCLUDE_DIRS;."}));
}

TEST_F(Toolchains, MicroPythonGivesTheBytesOfCPythonInItsHeap)
{
    if (microPythonIn({}).isEmpty())
        GTEST_SKIP() << withoutMicroPython;
    for (Design design : {example("showcase"), example("printer"), awkwardDesign(), randomDesign(0),
                          randomPopups(1), randomArt(2)}) {
        const Scratch folder;
        const Script script(design, 4, 120, anyWords);
        QString lines = fill("import gc, %1 as ui\nclass Port: write = lambda _, data: "
                             "print(data.hex(), end='')\npanel = ui.Panel(Port())\n",
                             script.firmware.prefix);
        for (const Script::Step& step : script.steps)
            lines += fill(
                "panel.%1; print(); gc.collect()\nprint('Heap', getattr(gc, 'mem_alloc', int)())\n",
                step.python);
        int heap = 0;
        const auto bytesFrom = [&](CodeLanguage language, const QStringList& interpreter) {
            EXPECT_TRUE(
                writeGenerated(generateCode(design.project, design.assets(), language, {}).value(),
                               folder.path()));
            const Outcome outcome = run(interpreter.front(), interpreter.mid(1), lines.toUtf8());
            EXPECT_TRUE(endsWith(outcome, 0));
            QStringList all = outcome.out.split('\n');
            for (const QString& line : all.filter("Heap"))
                heap = std::max(heap, line.mid(5).toInt());
            all.removeIf([](const QString& line) { return line.startsWith("Heap"); });
            return all;
        };
        const QStringList expected = bytesFrom(CodeLanguage::Python, cPythonIn(folder.path()));
        EXPECT_GT(expected.join("").size(), 1000);
        EXPECT_TRUE(bytesFrom(CodeLanguage::MicroPython, cPythonIn(folder.path())) == expected);
        EXPECT_TRUE(bytesFrom(CodeLanguage::MicroPython, microPythonIn(folder.path())) == expected);
        // The rest is for a second drawing while one is made, and for the user's program.
        std::cout << design.project.name.toStdString() << " keeps " << heap << " bytes\n";
        EXPECT_THAT(heap, testing::AllOf(testing::Gt(0), testing::Lt(96 * 1024)));
    }
}

TEST_F(Toolchains, TheMicroPythonExampleRunsOnAMockOfTheBoard)
{
    if (microPythonIn({}).isEmpty())
        GTEST_SKIP() << withoutMicroPython;
    Design design = printer();
    generate(design, CodeLanguage::MicroPython);
    scratch.write("main.py", contentsOf(scratch.path("example/main.py")));
    // It answers every question, presses the button after a second, and ends the loop after two.
    scratch.write("board.py", QByteArray(R"(
now, sent = 0, b""
def ticks_ms(): return now
def sleep_ms(time):
    global now
    now += time
    if now == 2000: raise KeyboardInterrupt
class UART:
    def __init__(self, number, baud, tx, rx, txbuf): pass
    def read(self, most): return b"OK T5"
    def write(self, data):
        global sent
        sent += data
        return len(data)
class Pin:
    IN = PULL_UP = IRQ_RISING = IRQ_FALLING = 1
    def __init__(self, number, *_): self.number = number
    def irq(self, handler, trigger): handler(self)
    def value(self): return int(self.number != 21 or now < 1000)
)"));
    const QStringList interpreter = microPythonIn(scratch.path());
    const Outcome outcome =
        run(interpreter.front(), interpreter.mid(1),
            "import sys, board; sys.modules['machine'] = board\n"
            "exec('try: exec(open(\"main.py\").read().replace(\"import time\", \"import board as "
            "time\"))\\nexcept KeyboardInterrupt: print(board.sent.hex())')\n");
    ASSERT_TRUE(endsWith(outcome, 0));
    EXPECT_THAT(outcome.out.toStdString(), testing::StartsWith("Changed 9\nPressed 0\n"));
    Panel panel(setupFor(design.assets(), design.project.panel));
    panel.feed(viewOf(QByteArray::fromHex(outcome.out.section('\n', 2).toUtf8())));
    const PlayPosition end = pressKnob({}, design.project, design.assets().catalog);
    design.state = end.state;
    EXPECT_TRUE(samePixels(panel.screen(), design.render(end.page.index)));

    QFile::remove(scratch.path("printer_ui_screens.bin"));
    EXPECT_TRUE(endsWith(run(interpreter.front(), interpreter.mid(1), "import printer_ui\n"), 1,
                         {"printer_ui_screens.bin is missing"}));
    scratch.write("printer_ui_screens.bin", QByteArray("#\nanother"));
    EXPECT_TRUE(endsWith(run(interpreter.front(), interpreter.mid(1), "import printer_ui\n"), 1,
                         {"not of this design"}));
}

} // namespace

} // namespace t5::test
