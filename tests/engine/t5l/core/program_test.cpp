// Programs that SDCC compiles, in the whole panel.

#include "engine/link/inspect/recording.h"
#include "engine/t5l/core/core.h"
#include "engine/t5l/formats/map_file.h"
#include "engine/t5l/formats/program.h"
#include "tests/support/t5l_sets.h"

#include <QRegularExpression>

namespace t5::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;

class T5lProgram : public testing::Test {
protected:
    /// R9A is the register at 9A. `put` and `get` reach the variables at even addresses.
    void compile(QString source)
    {
        source.prepend(R"c(
static void at(unsigned vp, char mode) { RF1 = 0; RF2 = vp >> 9; RF3 = vp >> 1; RF8 = mode; while (!(RF8 & 0x10)); }
static void go(void) { RF8 |= 0x40; while (RF8 & 0x40); RF8 = 0; }
void put(unsigned vp, unsigned word) { at(vp, 0x8C); RFA = word >> 8; RFB = word; go(); }
unsigned get(unsigned vp) { at(vp, 0xAF); go(); return RFA << 8 | RFB; }
)c");
        for (int address = 0x80; address <= 0xFF; ++address)
            source.prepend(QString::asprintf("__sfr __at(%d) R%02X;\n", address, address));
        const Outcome built =
            run("sdcc", {"-Wl-bGSINIT0=0x100", "--xram-loc", "0x8000", "-o", scratch.path("p.ihx"),
                         scratch.write("p.c", source.toUtf8())});
        ASSERT_EQ(built.status, 0) << (built.out + built.err).toStdString();
        start(copyOf(t5l::programImage(contentsOf(scratch.path("p.ihx")), "p.ihx").value()));
    }
    void start(const Bytes& image, const QString& name = "T5L51.bin")
    {
        set.others = {{name, image}};
        panel = set.boot();
    }
    int wordAfter(Duration time, int vp = 0x1000)
    {
        panel.advance(time);
        return panel.ram().word(static_cast<t5l::Vp>(vp));
    }
    std::string sent(int uart) { return toHex(panel.sentOn(uart)->since(0)); }

    static constexpr auto ticking = R"c(
volatile unsigned ticks;
void tick(void) __interrupt(5) { RC0 &= ~0x40; ++ticks; }
void main(void) { RC8 = 0x70; RCD = RCB = 0xBC; RCC = RCA = 0xCD; RA8 = 0xA0; RC8 |= 1; for (;;) put(0x1000, ticks); })c";

    Scratch scratch;
    T5lSet set;
    t5l::Panel panel = set.boot();
};

TEST_F(T5lProgram, TimersCountMilliseconds)
{
    compile(R"c(
volatile unsigned ticks[3];
void zero(void) __interrupt(1) { R8C = 0xBC; R8A = 0xCD; ++ticks[0]; }
void one(void) __interrupt(3) { ++ticks[1]; }
void two(void) __interrupt(5) { RC0 &= ~0x40; ++ticks[2]; }
void main(void) {
    R89 = 0x11; R8C = 0xBC; R8A = 0xCD; R88 = 0x50; RCD = RCB = 0xBC; RCC = RCA = 0xCD; RC8 = 0xF1; RA8 = 0xAA;
    for (;;) { put(0x1000, ticks[0]); put(0x1002, ticks[1]); put(0x1004, ticks[2]); }
})c");
    EXPECT_EQ(wordAfter(1'000'500us), 1000);
    EXPECT_EQ(wordAfter(0s, 0x1002), 262);
    EXPECT_EQ(wordAfter(0s, 0x1004), 500);
    EXPECT_THAT(panel.diagnostics({}), testing::IsEmpty());
}

TEST_F(T5lProgram, AHigherLevelInterruptsALowerOneAndAnEqualOneWaits)
{
    for (const auto& [priority, order] : {std::pair{0x00, 0x123}, {0x08, 0x132}}) {
        compile(QString(R"c(
volatile unsigned order;
void zero(void) __interrupt(1) { order = order * 16 + 1; R88 |= 0x80; R8E = 0; R8E = 0; order = order * 16 + 2; }
void one(void) __interrupt(3) { order = order * 16 + 3; }
void main(void) { RA9 = PRIORITY; RA8 = 0x8A; R88 |= 0x20; for (;;) put(0x1000, order); })c")
                    .replace("PRIORITY", QString::number(priority)));
        EXPECT_EQ(wordAfter(1ms), order);
    }
}

TEST_F(T5lProgram, OwnsUart2AndHasThreeMoreAtTheirRates)
{
    compile(R"c(
void main(void) {
    RC9 = 0x60; RD8 = 0x80; RBA = 3; RAA = 0xE4; R98 = 0x50; RBB = 3; R9D = 0xC8; R9B = 0x90;
    RE7 = 0xE0; R96 = R97 = 0x80; RAE = 0x0A; RAF = 0x80; RA7 = RAB = 0x80;
    for (;;) {
        if (R98 & 1) { R98 &= ~1; R99 = R99 + 2; while (!(R98 & 2)); R98 &= ~2; }
        if (R9B & 1) { R9B &= ~1; R9C = R9C + 3; }
        if (R97 & 1) { R97 &= ~1; R9E = R9F + 4; }
        if (RAB & 1) { RAB &= ~1; RAC = RAD + 5; }
    }
})c");
    panel.advance(1ms);
    panel.feed(hex("5AA5 04 83 1000 01"));
    for (const int uart : {3, 4, 5})
        panel.operate(t5l::receiveOperation(uart, hex("10")));
    panel.advance(1500us);
    EXPECT_EQ(toHex(panel.takeReplies()), "5C A7 06 85 12 02 03");
    EXPECT_THAT((std::array{sent(3), sent(4), sent(5)}), ElementsAre("13", "14", ""));
    // At 9600 baud, a byte takes a millisecond each way.
    panel.advance(1ms);
    EXPECT_EQ(sent(5), "15");

    panel = set.boot({.runsProgram = false});
    EXPECT_EQ(peek(panel, 0x1000), "00 00");
}

TEST_F(T5lProgram, DrivesAndReadsPinsAndHearsAnEdge)
{
    compile(R"c(
volatile unsigned edges;
void edge(void) __interrupt(0) { ++edges; }
void main(void) { RBC = 0x0F; R90 = 0x05; R88 = 1; RA8 = 0x81; for (;;) put(0x1000, edges << 8 | R90); })c");
    EXPECT_EQ(wordAfter(1ms), 0x00F5);
    panel.operate(t5l::pinsOperation(1, 0x3A));
    panel.operate(t5l::pinsOperation(3, 0xFE));
    EXPECT_EQ(wordAfter(1ms), 0x0135);
}

TEST_F(T5lProgram, MultipliesAsInTheGuideAndDivides)
{
    compile(R"c(
static void load(long value) { char i; for (i = 0; i < 8; ++i) RFF = i < 4 ? (value < 0 ? -1 : 0) : value >> 8 * (7 - i); }
static void show(unsigned vp, char from) { unsigned high; RFE = from; high = RFF << 8; put(vp, high | RFF); }
void main(void) {
    RFE = 0; load(0x1234); load(0x5678); load(-0x2000); RE5 = 0xC8; while (RE5 & 0x80);
    show(0x1000, 0x14); show(0x1002, 0x16);
    RFE = 0; load(7); load(0); load(-100); RE6 = 0x88; while (RE6 & 0x80);
    show(0x1004, 0x06); show(0x1006, 0x0E);
    for (;;) get(0);
})c");
    EXPECT_THAT((std::array{wordAfter(1ms), wordAfter(0s, 0x1002), wordAfter(0s, 0x1004),
                            wordAfter(0s, 0x1006)}),
                ElementsAre(0x0625, 0xE060, 0x10000 - 14, 0x10000 - 2));
}

TEST_F(T5lProgram, TheWatchdogResetsOneThatStopsFeedingIt)
{
    compile("void main(void) { put(0x1000, get(0x1000) + 1); RC9 = 2; for (;;) if (!get(0x1002)) "
            "RC9 |= 1; }");
    EXPECT_EQ(wordAfter(3s), 1);
    panel.operate(t5l::writeBody(t5l::Vp{0x1002}, hex("0001")));
    EXPECT_EQ(wordAfter(990ms), 1);
    EXPECT_EQ(wordAfter(20ms), 2);
    EXPECT_THAT(codesOf(panel.diagnostics({})), ElementsAre("program-hangs"));
}

TEST_F(T5lProgram, SeesTouchesAndCommandsThePanel)
{
    set.touch("0000 0000 0000 0063 0063 FF00 FF00 FE05 FE 1010 00 0042", 32);
    compile(R"c(
void main(void) {
    while (get(0x0F00) != 0x5A10);
    put(0x1000, get(0x1010));
    at(0x0084, 0x8F); RFA = 0x5A; RFB = 1; RFC = 0; RFD = 2; go();
    while (get(0x0084) >> 8);
    for (;;) put(0x1002, get(0x0014));
})c");
    panel.advance(30ms);
    EXPECT_EQ(tap(panel, {5, 5}), "");
    EXPECT_EQ(wordAfter(60ms), 0x42);
    EXPECT_EQ(wordAfter(0s, 0x1002), 2);
    EXPECT_EQ(panel.screen().at({}), white);
}

TEST_F(T5lProgram, TakesAdAndGivesPwmInTheGuidesFramesOnUart3)
{
    compile(R"c(
static unsigned char take(void) { while (!(R9B & 1)); R9B &= ~1; return R9C; }
static void give(char byte) { R9C = byte; while (!(R9B & 2)); R9B &= ~2; }
void main(void) {
    unsigned high;
    RC9 = 0x20; RBB = 3; R9D = 0xFC; R9B = 0x90;
    at(0x0086, 0x8F); RFA = 0x5A; RFB = 1; RFC = 0x20; RFD = 0x42; go();
    while (take() != 0xAA);
    high = take() >> 4;
    put(0x1000, high << 8 | take());
    give(0xAA); give(0x10); give(0x21); give(0); give(0); give(0xDB);
    for (;;) take();
})c");
    panel.operate(t5l::AnalogInputs{{0, 0x123}}.operation());
    EXPECT_EQ(wordAfter(50ms), 0x123);
    EXPECT_EQ(panel.pwm(0).value_or(t5l::PwmOutput()).toString(), "99994 Hz, 50.0%");
}

TEST_F(T5lProgram, OneThatHangsOrRunsWildIsReported)
{
    for (const auto& [code, finding, words] :
         {std::tuple{"80FE", "program-hangs", "hangs at 0000"},
          {"00 A5", "program-stopped", "at 0001 it meets A5"},
          {"02 4000", "program-stopped", "4000 is past its end"},
          {"E0 80FE", "program-fault", "XDATA below 8000"},
          {"C0E0 80FC", "program-fault", "stack runs past FF"},
          {"75C040 75A8A0 80FE @2B 32", "program-hangs", "handle interrupts"}}) {
        start(markedProgram(code));
        panel.advance(1100ms);
        const Diagnostics found = panel.diagnostics({});
        ASSERT_FALSE(found.empty()) << code;
        EXPECT_EQ(found[0].code.name, finding);
        EXPECT_THAT(found[0].message.toStdString(), testing::HasSubstr(words));
    }
}

TEST_F(T5lProgram, EndsTheSameHoweverTimeIsCutAndWithoutTheShortcut)
{
    compile(ticking);
    t5l::Panel plain = set.boot({.skipsIdleLoops = false});
    panel.advance(200ms);
    std::mt19937 random(1);
    for (Duration rest = 200ms; rest > 0ms;) {
        const Duration step = std::min(rest, Duration(random() % 3'000'000));
        plain.advance(step);
        rest -= step;
    }
    const t5l::Processor& one = panel.core()->chip().processor;
    const t5l::Processor& other = plain.core()->chip().processor;
    EXPECT_TRUE(std::tie(one.now, one.pc, one.registers) ==
                std::tie(other.now, other.pc, other.registers));
    EXPECT_EQ(wordAfter(0s), plain.ram().word(t5l::Vp{0x1000}));
    EXPECT_LT(10 * panel.core()->busyCycles(), plain.core()->busyCycles());
}

TEST_F(T5lProgram, ARecordingOfItCanBeScrubbed)
{
    compile(ticking);
    Recording recording(panel, 115200);
    for (int count = 1; count <= 5; ++count)
        recording.append(Flow::Local, t5l::Panel::pageSwitch(count % 2), count * 100ms + 500us);
    for (const std::size_t count : {4U, 1U, 3U})
        EXPECT_EQ(recording.after(count).as<t5l::Panel>().ram().word(t5l::Vp{0x1000}), 100 * count);
}

TEST_F(T5lProgram, PausesAtANameOfTheMapFileAndAtAWrite)
{
    compile(ticking);
    const t5l::Symbols symbols = t5l::readMapFile(contentsOf(scratch.path("p.map")), {}).value();
    const std::uint16_t tick = symbols.addressOf("tick").value_or(0);
    EXPECT_THAT(symbols.data, testing::Contains(testing::Pair(testing::_, "ticks")));
    panel.operate(t5l::Breakpoints{{tick}, {}}.operation());
    for (const int ticks : {0, 1}) {
        EXPECT_EQ(wordAfter(1s), ticks);
        EXPECT_EQ(panel.core()->chip().processor.pc, tick);
        panel.operate(t5l::operationFor(t5l::Operation::Run));
    }
    panel.operate(t5l::Breakpoints{{}, {t5l::Vp{0x1000}}}.operation());
    panel.advance(1s);
    EXPECT_EQ(panel.core()->state(), t5l::Core::State::Paused);
    EXPECT_THAT(symbols.placeOf(panel.core()->chip().processor.pc).toStdString(),
                testing::Not(testing::StartsWith("tick")));
    EXPECT_EQ(panel.core()->chip().writtenWatch, t5l::Vp{0x1000});
}

TEST_F(T5lProgram, ByteCodeRunsBesideTheProtocolUntilAnInstructionIsUnknown)
{
    // It has the panel upload VP 110E, as the CR-6's does, and then counts to 5 in VP 1000.
    const QString code = "@1000 27000420 @1080 030A5A11 030C0E01 03000F00 010A0002 03140000 "
                         "11140101 23150582 03001000 01140001 ";
    start(sparseHex(code + "27000429", 0x10A8), "DWINOS.bin");
    EXPECT_EQ(wordAfter(50ms), 5);
    EXPECT_EQ(toHex(panel.takeReplies()), "5A A5 06 83 11 0E 01 00 00");
    EXPECT_EQ(peek(panel, 0x1000), "00 05");
    EXPECT_THAT(panel.diagnostics({}), testing::IsEmpty());

    start(sparseHex(code + "7E000000", 0x10A8), "DWINOS.bin");
    EXPECT_EQ(wordAfter(50ms), 5);
    EXPECT_THAT(codesOf(panel.diagnostics({})), ElementsAre("program-stopped"));
}

} // namespace
} // namespace t5::test
