#include "tests/support/t5l_sets.h"

#include <QPainter>

#include <gmock/gmock.h>

namespace t5::test {
namespace {

using namespace std::chrono_literals;

class T5lDisplay : public testing::Test {
protected:
    /// Boots with this one record on page 0.
    void show(const QString& record, t5l::PanelOptions options = {})
    {
        set.displays.clear();
        set.display(0, record);
        panel = set.boot(options);
    }
    const Surface& with(int vp, const char* data)
    {
        poke(panel, vp, data);
        return panel.screen();
    }
    const Surface& with(int vp, const std::string& text, const char* end)
    {
        Bytes data = toBytes(text);
        append(data, hex(end));
        poke(panel, vp, data);
        return panel.screen();
    }
    const Surface& after(Duration time)
    {
        panel.advance(time);
        return panel.screen();
    }

    T5lSet set;
    t5l::Panel panel = set.boot();
};

TEST_F(T5lDisplay, Icon)
{
    show("00 @06 1000 000A 0014 0005 0007 0000 0002 28 01");
    EXPECT_EQ(countOf(panel.screen(), black), 160 * 128);
    EXPECT_EQ(extentOf(with(0x1000, "0005"), red), (Rect{10, 20, 25, 27}));
    EXPECT_EQ(with(0x1000, "0007").at({10, 20}), blue);
    EXPECT_EQ(with(0x1000, "0008").at({10, 20}), black);

    show("00 @06 1000 000A 0014 0000 0064 0000 0002 28 01");
    EXPECT_EQ(with(0x1000, "0032").at({10, 20}), green);
}

TEST_F(T5lDisplay, TransparentIconLeavesOutTheColourOfItsFirstPixel)
{
    set.display(1, "00 @06 1000 0000 0000 0000 0000 0003 0003 28 00");
    set.display(1, "00 @06 1000 0000 0010 0000 0000 0003 0003 28 01");
    panel = set.boot();
    const Surface& screen = with(0x0084, "5A01 0001");
    EXPECT_EQ(screen.at({4, 4}), blue);
    EXPECT_EQ(screen.at({28, 4}), red);
    EXPECT_EQ(screen.at({4, 20}), black);
}

TEST_F(T5lDisplay, AnimatedIconLoops)
{
    show("01 @06 1000 0000 0000 0001 0000 0001 0002 0000 0001 28 01 @1D 05 00");
    EXPECT_EQ(panel.screen().at({}), blue);
    EXPECT_EQ(panel.timeToNextAnimationFrame(), std::nullopt);
    after(130ms);
    EXPECT_EQ(with(0x1000, "0001").at({}), red);
    EXPECT_EQ(after(100ms).at({}), green);
    EXPECT_EQ(after(100ms).at({}), red);
    EXPECT_EQ(with(0x1000, "0009").at({}), black);
}

TEST_F(T5lDisplay, AnimatedIconPlaysOnceEachWay)
{
    show("01 @06 1000 0000 0000 0001 0000 0001 0000 0000 0002 28 01 @1D 01 01");
    EXPECT_EQ(with(0x1000, "0001").at({}), red);
    EXPECT_EQ(after(1s).at({}), blue);
    EXPECT_EQ(with(0x1000, "0000").at({}), blue);
    EXPECT_EQ(after(20ms).at({}), green);
    EXPECT_EQ(after(1s).at({}), red);
}

TEST_F(T5lDisplay, Slider)
{
    show("02 @06 1000 0000 0064 000A 006E 0000 0020 08 00 28 01 00");
    EXPECT_EQ(extentOf(with(0x1000, "0032"), red).topLeft(), (Point{52, 32}));
    EXPECT_EQ(extentOf(with(0x1000, "7000"), red).topLeft(), (Point{102, 32}));
    show("02 @06 1000 0000 0064 006E 000A 0000 0020 00 01 28 01 02");
    EXPECT_EQ(extentOf(with(0x1000, "FF19"), red).topLeft(), (Point{32, 85}));
}

TEST_F(T5lDisplay, IconDigitsAdvanceByTheirWidths)
{
    // -3.7 is icons 20, 13, 21 and 17.
    show("03 @06 1000 0050 0000 000A 28 01 02 01 00 00");
    EXPECT_EQ(extentOf(with(0x1000, "FFDB"), red), Rect::at({80, 0}, {71, 8}));
    show("03 @06 1000 0050 0000 000A 28 01 02 01 00 01");
    EXPECT_EQ(extentOf(with(0x1000, "FFDB"), red), Rect::at({9, 0}, {71, 8}));
    show("03 @06 1000 0050 0000 000A 28 01 02 01 00 02");
    EXPECT_EQ(extentOf(with(0x1000, "FFDB"), red), Rect::at({45, 0}, {71, 8}));
}

TEST_F(T5lDisplay, PageAnimationEndsOnItsLastPage)
{
    show("04 @08 0000 0002 0A");
    EXPECT_EQ(panel.screen().at({}), black);
    EXPECT_EQ(after(80ms).at({}), blue);
    EXPECT_EQ(after(10s).at({}), white);
    EXPECT_EQ(peek(panel, 0x0014), "00 02");
}

TEST_F(T5lDisplay, NeedleTurnsClockwiseAroundItsPivot)
{
    show("05 @06 1000 0000 0000 0000 0050 0040 0000 0064 0000 0168 00 28 01");
    EXPECT_EQ(extentOf(panel.screen(), red), (Rect{80, 64, 95, 71}));
    EXPECT_EQ(extentOf(with(0x1000, "0032"), red), (Rect{72, 64, 79, 79}));
    EXPECT_EQ(extentOf(with(0x1000, "0064"), red), (Rect{64, 56, 79, 63}));
}

TEST_F(T5lDisplay, BitIcons)
{
    show("06 @06 1000 1001 0015 00 00 01 28 0000 0000 0001 0001 0000 0000 0014");
    const Surface& screen = with(0x1000, "0006");
    EXPECT_THAT(
        (std::array{screen.at({0, 0}), screen.at({20, 0}), screen.at({40, 0}), screen.at({60, 0})}),
        testing::ElementsAre(red, green, red, black));

    show("06 @06 1000 1001 0015 04 03 01 28 0000 0000 0001 0002 0000 0000 0014");
    EXPECT_EQ(extentOf(with(0x1000, "0004"), green), Rect::at({0, 40}, {16, 8}));
    EXPECT_EQ(countOf(panel.screen(), red), 0);
    EXPECT_EQ(after(100ms).at({0, 40}), blue);
}

TEST_F(T5lDisplay, NumberOfEachType)
{
    const std::vector<std::tuple<const char*, const char*, const char*>> cases{
        {"00", "FF85", "-12.3      "},
        {"01", "0001 E240", "12345.6    "},
        {"02", "C801", "20.0       "},
        {"03", "C801", "0.1        "},
        {"04", "FFFFFFFF FFFFFFFB", "-0.5       "},
        {"05", "FFFF", "6553.5     "},
        {"06", "FFFF FFFF", "429496729.5"},
        {"07", "4148 0000", "12.5       "},
        {"08", "C0040000 00000000", "-2.5       "}};
    for (const auto& [type, data, text] : cases) {
        show(QString("10 @06 1000 0000 0000 F800 00 08 00 09 01 ") + type);
        EXPECT_EQ(lettersAt(with(0x1000, data), {}, 11), text) << type;
    }
}

TEST_F(T5lDisplay, NumberIsAlignedInItsFieldAndTheUnitFollows)
{
    for (const auto& [flags, text] : {std::pair{"00", "42mm    "},
                                      {"01", "    42mm"},
                                      {"02", "  42mm  "},
                                      {"40", "000042mm"}}) {
        show(QString("10 @06 1000 0008 0010 F800 00 08 %1 06 00 00 02 6D6D6D").arg(flags));
        EXPECT_EQ(lettersAt(with(0x1000, "002A"), {8, 16}, 8), text);
    }
}

TEST_F(T5lDisplay, DescriptionPointerChangesAndHidesAControl)
{
    show("10 2000 @06 1000 0000 0000 F800 00 08 00 02 00 00");
    EXPECT_EQ(peek(panel, 0x2000, 4), "10 00 00 00 00 00 F8 00");
    with(0x1000, "0007");
    EXPECT_EQ(lettersAt(with(0x2001, "0010 0020 07E0"), {16, 32}, 1, 8, green), "7");
    EXPECT_EQ(countOf(with(0x2000, "FF00"), green), 0);
}

TEST_F(T5lDisplay, TextWrapsAndEnds)
{
    show("11 @06 1000 0000 0000 F800 0000 0000 0027 0035 0010 00 17 10 10 02 02 02");
    const Surface& screen = with(0x1000, "Hello\r\nyou", "FFFF 4141");
    EXPECT_EQ(lettersAt(screen, {0, 0}, 5, 10), "Hell ");
    EXPECT_EQ(lettersAt(screen, {0, 18}, 5, 10), "o    ");
    EXPECT_EQ(lettersAt(screen, {0, 36}, 5, 10), "you  ");
    EXPECT_EQ(extentOf(with(0x1000, "abcdefghijklmnopqrst", ""), red).bottom, 36);
}

TEST_F(T5lDisplay, TextTakesWideLettersFromItsSecondFont)
{
    // GBK B0A1 is glyph 9026, and GB2312 B0A1 glyph 1410.
    for (const auto& [encoding, index] : {std::pair{"02", 9026}, {"01", 1410}, {"05", 0xB0A1}}) {
        Bytes font(std::size_t{32} * 0x10000);
        std::fill_n(font.begin() + std::ptrdiff_t{32} * index, 32, 0xFF);
        set.others.resize(1);
        set.others.push_back({"48.DZK", font});
        show(QString("11 @06 1000 0000 0000 F800 0000 0000 009F 007F 0010 00 30 10 10 ") +
             encoding);
        EXPECT_EQ(countOf(with(0x1000, "B0A1 FFFF"), red), 256) << encoding;
    }
}

TEST_F(T5lDisplay, MissingFontsAreStoodInFor)
{
    set.others.clear();
    show("11 @06 1000 0000 0000 F800 0000 0000 009F 007F 0010 00 30 18 18 02");
    const Rect letter = extentOf(with(0x1000, "H", "FFFF"), red);
    EXPECT_TRUE(letter.height() > 12 && (Rect{0, 0, 11, 23}).contains(letter));
    EXPECT_GT(extentOf(with(0x1000, "B0A1 FFFF"), red).width(), 16);
}

TEST_F(T5lDisplay, TextIsCentredAcrossAndOnRequestFromTopToBottom)
{
    const QString centred = "11 @06 1000 0000 0000 F800 0000 0000 004F 002F 0010 00 00 08 10 52";
    show(centred);
    EXPECT_EQ(lettersAt(with(0x1000, "ab", "FFFF"), {32, 0}, 2), "ab");
    show(centred, {.layoutFlags = t5l::LayoutFlags::None});
    EXPECT_EQ(lettersAt(with(0x1000, "ab", "FFFF"), {}, 2), "ab");
    show(centred, {.layoutFlags = t5l::LayoutFlags::All});
    EXPECT_EQ(lettersAt(with(0x1000, "ab", "FFFF"), {32, 16}, 2), "ab");
}

TEST_F(T5lDisplay, TextClockRuns)
{
    show("12 @06 0000 0000 0000 F800 00 08 592D4D2D44 20 57 20 483A513A53");
    with(0x009C, "5AA5 1802 1C17 3B3B");
    EXPECT_EQ(lettersAt(after(1s), {}, 20), "2024-02-29 THU 00:00");
}

TEST_F(T5lDisplay, TheSpacingFlagNarrowsNumbersTextsAndClocks)
{
    for (const char* record : {"10 @06 1000 0000 0000 F800 00 08 %1 05 00 00",
                               "11 @06 1000 0000 0000 F800 0000 0000 009F 002F 0010 00 00 08 10 %1",
                               "12 @06 0000 0000 0000 F800 %1 08 592D4D2D44"}) {
        const auto widthWith = [&](const char* flags, t5l::PanelOptions options = {}) {
            show(QString(record).arg(flags), options);
            return extentOf(with(0x1000, "3030 3030 FFFF"), red).right;
        };
        EXPECT_LT(widthWith("80"), widthWith("00")) << record;
        EXPECT_EQ(widthWith("80", {.layoutFlags = t5l::LayoutFlags::None}), widthWith("00"))
            << record;
    }
}

TEST_F(T5lDisplay, TheStrongestFilterKeepsDarkRedArtwork)
{
    QImage artwork = flatImage({32, 16}, black);
    QPainter(&artwork).fillRect(16, 0, 16, 16, QColor(0xB0, 0, 0));
    set.icons[4] = iclImage(artwork);
    set.pages[0] = set.pages[1];
    show("00 @06 1000 0000 0000 0000 0000 0004 0004 28 00 00 00 00 3F");
    EXPECT_EQ(panel.screen().at({4, 8}), blue);
    EXPECT_NEAR(panel.screen().at({24, 8}).rgb888() >> 16, 0xB0, 8);
}

TEST_F(T5lDisplay, DialClock)
{
    show("12 @06 0001 0050 0040 FFFF 0000 0000 0003 0000 0000 FFFF 0000 0000 28");
    const Rect hand = extentOf(with(0x009C, "5AA5 1801 0100 0F00"), red);
    EXPECT_TRUE((Rect{72, 79, 79, 95}).contains(hand) && hand.height() >= 14);
}

TEST_F(T5lDisplay, Hex)
{
    show("13 @06 1000 0000 0000 F800 03 00 08 3A 0D");
    EXPECT_EQ(lettersAt(with(0x1000, "1A2B 3C4D"), {}, 6), "1A:2B ");
    EXPECT_EQ(lettersAt(panel.screen(), {0, 16}, 3), "3C ");
    show("13 @06 1000 0000 0000 F800 82 00 08");
    EXPECT_EQ(lettersAt(with(0x1000, "173B"), {}, 4), "2359");
}

TEST_F(T5lDisplay, ScrollingTextMovesOnlyIfItDoesNotFit)
{
    show("14 @06 1000 00 04 01 00 F800 0000 0000 001F 000F 00 00 08 10 02");
    with(0x1003, "ab", "FFFF");
    EXPECT_EQ(lettersAt(panel.screen(), {}, 5), "  ab ");
    EXPECT_EQ(lettersAt(with(0x1003, "abcdefgh", "FFFF"), {}, 5), "abcd ");
    EXPECT_EQ(lettersAt(after(80ms), {}, 5), "cdef ");
}

TEST_F(T5lDisplay, CurveShowsItsChannelWithTheNewestAtTheRight)
{
    show("20 @06 0000 0000 0000 0063 0063 0032 0064 F800 0200 01 0A 00");
    const Surface& screen = with(0x0310, "5AA5 0200 0001 0000 0103 0064 006E 005F");
    EXPECT_EQ(extentOf(screen, red), (Rect{79, 30, 99, 60}));
    EXPECT_EQ(screen.at({99, 60}), red);
    EXPECT_EQ(peek(panel, 0x0302, 2), "00 03 00 03");
    EXPECT_EQ(peek(panel, 0x1800), "00 64");
    EXPECT_EQ(countOf(with(0x0303, "0000"), red), 0);
}

TEST_F(T5lDisplay, AnUnknownDrawingCommandIsNamed)
{
    show("21 @06 1000 0000 0000 0063 0063");
    poke(panel, 0x1000, "0004 0000");
    EXPECT_THAT(panel.diagnostics({}), testing::IsEmpty());
    poke(panel, 0x1000, "000F 0001");
    EXPECT_TRUE(panel.diagnostics({}).at(0).message.contains("drawing command 0F"));
}

TEST_F(T5lDisplay, SegmentsArcsAndBitmaps)
{
    show("21 @06 1000 0000 0000 0063 0063");
    EXPECT_EQ(extentOf(with(0x1000, "000A 0001 F800 0002 0003 0009 0003"), red),
              (Rect{2, 3, 9, 3}));
    EXPECT_EQ(extentOf(with(0x1000, "000B 0001 F800 0020 0020 0010 0000 00B4"), red),
              (Rect{32, 32, 48, 48}));
    EXPECT_EQ(extentOf(with(0x1000, "000E 0001 0004 0005 0008 0002 F800 001F 3000 0400"), red),
              (Rect{6, 5, 9, 6}));
    EXPECT_EQ(countOf(panel.screen(), blue), 13);
}

TEST_F(T5lDisplay, ProgressBar)
{
    show("23 @06 1000 000A 000A 0070 0014 FFFF F800 001F 00C8 0000 80 00 00 00 1002");
    EXPECT_EQ(extentOf(with(0x1000, "0032"), red), (Rect{11, 11, 35, 18}));
    EXPECT_EQ(extentOf(panel.screen(), white), (Rect{10, 10, 111, 19}));
    EXPECT_EQ(peek(panel, 0x1002), "00 19");
    show("23 @06 1000 0000 0000 0004 0064 FFFF F800 001F 0064 0000 03 02");
    EXPECT_EQ(extentOf(with(0x1000, "000A"), red), (Rect{0, 90, 3, 99}));
    EXPECT_EQ(countOf(panel.screen(), blue), 0);
}

TEST_F(T5lDisplay, AJpegInTheVariables)
{
    show("08 @06 2000 000A 0014 0008 0020 FF");
    const Bytes& jpeg = set.icons[0].jpeg;
    panel.operate(t5l::writeBody(t5l::Vp{0x2002}, jpeg));
    EXPECT_EQ(countOf(panel.screen(), red), 0);
    poke(panel, 0x2000, t5l::wordBytes({0x5AA5, static_cast<int>(jpeg.size())}));
    EXPECT_EQ(extentOf(panel.screen(), red), (Rect{10, 20, 17, 27}));
}

TEST_F(T5lDisplay, PartsOfIcons)
{
    show("07 @06 1000 28 01 00 00 0003 0000 0000 0010 0008");
    EXPECT_EQ(extentOf(with(0x1000, "0004"), red), (Rect{12, 0, 15, 7}));
    EXPECT_EQ(countOf(with(0x1000, "0400"), red), 16 * 8);

    show("09 @06 1000 1010 1020 0002 01 28 0000");
    poke(panel, 0x1010, "0001 0002 0020 0030");
    poke(panel, 0x1020, "0000 0000 0002 0002 0004 0004 0003 0001");
    EXPECT_EQ(extentOf(with(0x1000, "5A02 80FF"), red), (Rect{1, 2, 34, 48}));
    EXPECT_EQ(countOf(panel.screen(), red), 7);
}

TEST_F(T5lDisplay, WheelsShowAValueBetweenItsNeighbours)
{
    show("15 @06 1000 0000 0009 01 00 03 04 0014 0028 0001 08 10 001F 08 10 F800 00");
    EXPECT_EQ(lettersAt(with(0x1000, "0009"), {16, 32}, 1), "9");
    EXPECT_EQ(lettersAt(panel.screen(), {16, 16}, 1, 8, blue) +
                  lettersAt(panel.screen(), {16, 48}, 1, 8, blue),
              "80");

    show("17 @06 1000 01 10 0001 0000 0009 00 00 0030 0014 0028 @1D 20");
    const Rect chosen = extentOf(with(0x1000, "0005"), white);
    EXPECT_TRUE(!chosen.isEmpty() && Rect::at({20, 40}, {12, 24}).contains(chosen.bottomRight()));
}

TEST_F(T5lDisplay, GreyTextIsScaledAndATableHasCells)
{
    show("16 @06 1000 0000 0000 F800 0000 0000 0000 009F 007F 0010 0030 10");
    const int plain = countOf(with(0x1000, "0048 FFFF"), red);
    show("16 @06 1000 0000 0000 F800 0000 0000 0000 009F 007F 0010 0030 20");
    EXPECT_GT(plain, 20);
    EXPECT_EQ(countOf(with(0x1000, "0048 FFFF"), red), 4 * plain);

    show("22 @06 1000 02 02 00 00 01 02 0000 0000 009F 007F 001F F800 00 00 10 10");
    with(0x1000, "abcdefgh", "");
    EXPECT_EQ(lettersAt(panel.screen(), {22, 2}, 2) + lettersAt(panel.screen(), {2, 22}, 2),
              "cdef");
    EXPECT_EQ(extentOf(panel.screen(), blue), (Rect{0, 0, 40, 40}));
}

TEST_F(T5lDisplay, AnAreaScrollsAndAPageWritesItsData)
{
    set.display(0, "00 @06 1000 0000 0000 0000 0000 0000 0000 28 01");
    set.display(0, "24 @06 0000 0000 0000 0040 0008 0002 01");
    set.display(1, "30 @06 1100 FF 00 1234");
    set.displays[1][0][5] = 3;
    panel = set.boot();
    EXPECT_EQ(extentOf(after(100ms), red), (Rect{10, 0, 25, 7}));
    panel.operate(t5l::Panel::pageSwitch(1));
    EXPECT_EQ(toHex(panel.takeReplies()), "5A A5 06 83 11 00 01 12 34");
}

TEST_F(T5lDisplay, DrawingCommands)
{
    show("21 @06 1000 0000 0000 0063 0063");
    const std::vector<std::tuple<const char*, Color, Rect, int>> cases{
        {"0001 0002 0005 0006 F800 0009 0007 F800", red, {5, 6, 9, 7}, 2},
        {"0002 0002 F800 0000 0000 0009 0000 0009 0004", red, {0, 0, 9, 4}, 14},
        {"0003 0001 0002 0002 000B 000B F800", red, {2, 2, 11, 11}, 36},
        {"0004 0001 005A 0000 009F 0001 F800", red, {90, 0, 99, 1}, 20},
        {"0004 0003 FE00 0000 0009 0009 F800 0001 0001 0001 0001 F800 FF00 0000 0009 0009 F800",
         red,
         {1, 1, 1, 1},
         1},
        {"0005 0001 0020 0020 0001 F800", red, {31, 31, 33, 33}, 4},
        {"0006 0001 0001 0000 0000 0003 0003 0010 0010", blue, {16, 16, 19, 19}, 16},
        {"0008 0001 0005 0005 07E0", green, {0, 0, 99, 99}, 10'000},
        {"0009 0001 F800 0004 0002 0008", red, {4, 2, 4, 8}, 7},
        {"000D 0001 0000 0000 0001 0001 07E0", green, {0, 0, 1, 1}, 4}};
    for (const auto& [list, color, extent, count] : cases) {
        EXPECT_EQ(extentOf(with(0x1000, list), color), extent) << list;
        EXPECT_EQ(countOf(panel.screen(), color), count) << list;
    }
    EXPECT_EQ(with(0x1000, "2807 0001 0000 0000 0003").at({28, 4}), red);
}

TEST_F(T5lDisplay, QrCodeScans)
{
    set = T5lSet({320, 240});
    set.pages[0] = set.pages[2];
    show("25 @06 1000 0008 0008 0003");
    EXPECT_EQ(scanWithZbar(with(0x1000, "https://example.org", "FFFF")).trimmed(),
              "https://example.org");
    const std::string longText(200, 'x');
    EXPECT_EQ(scanWithZbar(with(0x1000, longText, "FFFF")).trimmed().toStdString(), longText);
}

TEST_F(T5lDisplay, AreaBrightness)
{
    set.pages[0] = set.pages[2];
    show("26 @06 1000 0000 0000 0009 0009");
    EXPECT_EQ(extentOf(panel.screen(), black), (Rect{0, 0, 9, 9}));
    EXPECT_EQ(with(0x1000, "0032").at({}).red5(), 16);
    EXPECT_EQ(with(0x1000, "0064").at({}), white);
}

} // namespace
} // namespace t5::test
