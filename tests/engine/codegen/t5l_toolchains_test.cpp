#include "engine/codegen/firmware_builder.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/protocol/frames.h"
#include "tests/engine/codegen/avr_board.h"
#include "tests/engine/codegen/designs.h"
#include "tests/engine/codegen/fixture.h"
#include "tests/engine/codegen/t5l_bench.h"

namespace t5::test {
namespace {

using T5lCode = Codegen;

TEST_F(T5lCode, HasEveryFunctionAndConstantOfTheT5uic1sButItsBanks)
{
    const auto namesIn = [&](auto& design) {
        static const QRegularExpression name(R"(\b\w+_(ui|UI)_(?!BANK_|ALL_OF_GB2312)\w+)");
        QSet<QString> names;
        for (const auto& match : name.globalMatch(
                 QString(toQByteArray(contentsOf(generate(design, CodeLanguage::C) + ".h")))))
            names << match.captured();
        return names;
    };
    for (Design original : {example("showcase"), randomPopups(1)}) {
        const BuiltT5l design(original);
        const QSet<QString> wanted = namesIn(original);
        EXPECT_GT(wanted.size(), 50);
        EXPECT_THAT((wanted - namesIn(design)).values(), testing::IsEmpty());
    }
}

TEST_F(T5lCode, CompilesWithoutAWarningWhateverItsNames)
{
    Design awkward = awkwardDesign();
    awkward.project.font.digits = {};
    for (const BuiltT5l& design : {BuiltT5l(awkward), BuiltT5l(Design()), BuiltT5l::keys(true)}) {
        const QString source = generate(design, CodeLanguage::C) + ".c";
        const QStringList object{"-Os", "-c", source, "-o", scratch.path("a.o")};
        EXPECT_TRUE(endsWith(run("g++", QStringList{"-std=c++11", "-Wall", "-Wextra", "-Werror",
                                                    "-pedantic", "-fsyntax-only", "-x", "c++",
                                                    source, scratch.path("example/link/main.c")}),
                             0));
        EXPECT_TRUE(endsWith(
            run("arm-none-eabi-gcc", strictC + QStringList{"-mcpu=cortex-m0", "-mthumb"} + object),
            0));
        EXPECT_TRUE(
            endsWith(run("avr-gcc", strictC + QStringList{"-mmcu=atmega328p"} + object), 0));
        const Outcome typed =
            run("mypy", {"--strict", "--python-version=3.8", "--cache-dir", scratch.path("cache"),
                         generate(design, CodeLanguage::Python) + ".py"});
        EXPECT_EQ(typed.status, 0) << typed.out.toStdString();
    }
}

TEST_F(T5lCode, WithoutTheLinkWritesAtOnceAndTakesWhatItIsGivenInAnyPieces)
{
    for (const bool hasCrc : {false, true}) {
        const BuiltT5l design = BuiltT5l::keys(hasCrc);
        t5l::Panel panel(design.build->card);
        // Garbage, and what looks like the start of a frame, before each touch.
        Bytes heard;
        for (const auto& [noise, x] :
             {std::pair("00 5A 5A", 50), {"5A A5 FF 83 50", 50}, {"5A A5", 250}}) {
            append(heard, hex(noise));
            for (const TouchPhase phase : {TouchPhase::Press, TouchPhase::Release})
                panel.operate(panel.touch(phase, {x, 30}));
            append(heard, panel.takeReplies());
        }
        const QString stream = scratch.write("heard.bin", heard);
        ASSERT_TRUE(
            endsWith(run("gcc", strictC + QStringList{"-o", scratch.path("host"),
                                                      generate(design, CodeLanguage::C) + ".c",
                                                      scratch.write("host.c", QByteArray(R"c(
#include "test_ui.h"
#include <stdio.h>
static void put(const uint8_t *bytes, size_t count) { while (count-- > 0) printf("%02x", *bytes++); }
static void pressed(test_ui_control each) { fprintf(stderr, "%d:%d ", each, (int)test_ui_get_level()); }
int main(int count, char **names)
{
    FILE *stream = fopen(names[count - 1], "rb");
    uint8_t bytes[5];
    size_t size = 0;
    test_ui_begin(put);
    test_ui_on_press(pressed);
    test_ui_set_name("Gr\303\274n");
    test_ui_draw_home();
    while ((size = fread(bytes, 1, size % 5 + 1, stream)) > 0)
        test_ui_receive(bytes, size);
})c"))}),
                     0));
        generate(design, CodeLanguage::Python);
        const QString script =
            "import sys, io; sys.path.append(sys.argv[1]); import test_ui as ui\n"
            "out = io.BytesIO(); p = ui.Panel(out); p.set_name('Gr\\xfcn'); p.draw_home()\n"
            "p.on_press(lambda each: sys.stderr.write('%d:%d ' % (each, p.get_level())))\n"
            "for byte in open(sys.argv[2], 'rb').read(): p.receive(bytes([byte]))\n"
            "print(out.getvalue().hex())";
        for (const Outcome& outcome : {run(scratch.path("host"), {stream}),
                                       run(python, {"-B", "-c", script, scratch.path(), stream})}) {
            EXPECT_EQ(outcome.err, "0:5 0:10 2:50 ");
            t5l::Panel served = panel;
            served.feed(viewOf(QByteArray::fromHex(outcome.out.toUtf8())));
            // It has already gone where the last touch leads.
            served.operate(t5l::Panel::pageSwitch(panel.page()));
            EXPECT_TRUE(design.isAt(
                served,
                {{PageRef::Kind::Screen, 1},
                 {{{"level", Decimal{50}}, {"hot", Decimal{1}}, {"name", QString("Gr?n")}}}}));
        }
    }
}

TEST_F(T5lCode, TheExampleRunsOnAnAtmega328p)
{
    const BuiltT5l design = BuiltT5l::example("touch", true);
    const QString elf = scratch.path("host.elf");
    ASSERT_TRUE(endsWith(
        run("avr-gcc", strictC + QStringList{"-mmcu=atmega328p", "-Os", "-DROASTER_UI_LINK=1", "-o",
                                             elf, generate(design, CodeLanguage::C) + ".c",
                                             scratch.path("example/link/main.c")}),
        0));
    AvrBoard board(elf);
    T5lBench bench(board, design);
    // The host has to mend every word.
    bench.device().operate(t5l::writeBody(t5l::Vp{0x5000}, Bytes(0x100, 0x11)));
    EXPECT_TRUE(bench.reaches([&] { return design.isAt(bench.device(), {}); }, 500));
    bench.run(300);
    bench.tap({762, 262});
    bench.tap({650, 430});
    bench.run(50);
    bench.tap({445, 340});
    bench.run(50);
    EXPECT_TRUE(board.isLedOn());
    bench.panel.restart(bench.now);
    EXPECT_TRUE(bench.reaches(
        [&] {
            return design.isAt(bench.device(), {{PageRef::Kind::Screen, 2},
                                                {{{"heat", Decimal{100}}, {"drum", Decimal{60}}}}});
        },
        1500));

    const QStringList sizes = run("avr-size", {elf}).out.section('\n', 1).simplified().split(' ');
    const int flash = sizes[0].toInt() + sizes[1].toInt();
    const int ram = sizes[1].toInt() + sizes[2].toInt();
    std::cout << flash << " bytes of flash, " << ram << " of static RAM and " << board.stackBytes()
              << " of stack\n";
    EXPECT_LE(flash, 12'500);
    EXPECT_LE(ram + board.stackBytes(), 700);
}

TEST_F(T5lCode, TheSketchBuildsForAnUnoAndWorksTheKnob)
{
    Design original = example("printer");
    original.project.name = "Printer";
    const BuiltT5l design(original);
    generate(design, CodeLanguage::Arduino, "libraries/PrinterUi");
    AvrBoard board(sketchForAnUno());
    T5lBench bench(board, design);
    // The analogue input reads 0.
    PlayPosition position{{}, {{{"nozzle", Decimal{0}}}}};
    const auto isThere = [&] { return design.isAt(bench.device(), position); };
    EXPECT_TRUE(bench.reaches(isThere, 1000));
    for (const auto& [number, level] :
         {std::pair(3, false), {2, false}, {3, true}, {2, true}, {4, false}}) {
        board.setPin(number, level);
        bench.run(10);
    }
    const AssetCatalog& catalog = original.assets().catalog;
    position =
        pressKnob(turnKnob(position, 1, original.project, catalog), original.project, catalog);
    position.state.trail.clear();
    EXPECT_TRUE(bench.reaches(isThere, 1000));
}

} // namespace
} // namespace t5::test
