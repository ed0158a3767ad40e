#include "tests/support/t5l_sets.h"

namespace t5::test {
namespace {

using namespace std::chrono_literals;

/// On page 0, the area 0,0 to 99,99.
constexpr auto corner = "0000 0000 0000 0063 0063 ";
constexpr Point inside{50, 50};

class T5lTouch : public testing::Test {
protected:
    /// Page 1 is a keypad, whose keys are 8 wide in the order of `keys`.
    T5lTouch()
    {
        for (int x = 0; const char* key : keys) {
            set.touch(QString::asprintf("0001 %04X 0000 %04X 000F FF00 0002 %s", x, x + 7, key));
            x += 8;
        }
    }
    void with(const QString& record, std::size_t length)
    {
        set.touch(corner + record, length);
        panel = set.boot();
    }
    /// The keypad is shown at 16,100. Returns what the last key sends.
    std::string type(std::initializer_list<std::string_view> codes)
    {
        std::string sent;
        for (const std::string_view code : codes)
            sent =
                tap(panel,
                    {20 + 8 * static_cast<int>(std::ranges::find(keys, code) - keys.begin()), 104});
        return sent;
    }
    std::string finger(TouchPhase phase, Point point)
    {
        panel.operate(panel.touch(phase, point));
        return toHex(panel.takeReplies());
    }

    static constexpr std::array keys{"0031", "2131", "0032", "002D", "002E", "4161", "00F0",
                                     "00F1", "00F2", "00F3", "00F4", "00F7", "00FF"};
    T5lSet set;
    t5l::Panel panel = set.boot();
};

TEST_F(T5lTouch, BasicShowsItsPressedLookAndJumpsOnRelease)
{
    // The top bits of the page are a sound.
    set.touch("0C00 0000 0000 0063 0063 0002 0001 0000");
    panel = set.boot();
    finger(TouchPhase::Press, inside);
    EXPECT_EQ(extentOf(panel.screen(), blue), (Rect{0, 0, 99, 99}));
    EXPECT_EQ(peek(panel, 0x0016, 3), "5A 01 00 32 00 32");
    finger(TouchPhase::Release, {120, 50});
    EXPECT_EQ(countOf(panel.screen(), blue), 0);
    EXPECT_EQ(panel.page(), 0);
    EXPECT_EQ(tap(panel, inside), "");
    EXPECT_EQ(panel.page(), 2);
}

TEST_F(T5lTouch, ReturnKeyUploadsOnlyIfItAndThePanelSaySo)
{
    set.touch("0000 0064 0000 009F 0063 FF00 FF00 FD05 FE 1001 13 0001", 32);
    with("FF00 FF00 FE05 FE 1000 00 1234", 32);
    EXPECT_EQ(tap(panel, inside), "5A A5 06 83 10 00 01 12 34");
    EXPECT_EQ(peek(panel, 0x0F00, 2), "5A 10 00 01");
    EXPECT_EQ(tap(panel, {120, 50}), "");
    EXPECT_EQ(peek(panel, 0x1001), "00 08");
    poke(panel, 0x0080, "5A00 0028");
    EXPECT_EQ(tap(panel, inside), "");
}

TEST_F(T5lTouch, ReturnKeyWithAHoldTimeNeedsIt)
{
    with("FF00 FF00 FE05 FE 1000 01 0007 0A", 32);
    EXPECT_EQ(tap(panel, inside, 900ms), "");
    EXPECT_EQ(tap(panel, inside, 5s), "5A A5 06 83 10 00 01 07 00");
}

TEST_F(T5lTouch, KeyAimedAtASystemVariableIsOnlyAMessage)
{
    with("FF00 FF00 FE05 FE 0004 00 0001", 32);
    poke(panel, 0x1000, "0007");
    EXPECT_EQ(tap(panel, inside), "5A A5 06 83 00 04 01 00 01");
    EXPECT_EQ(peek(panel, 0x1000), "00 07");
}

TEST_F(T5lTouch, IncrementRepeatsAndStopsAtItsLimit)
{
    with("FF00 FF00 FE02 FE 1000 00 00 00 0002 FFF6 000A 00", 32);
    EXPECT_EQ(tap(panel, inside), "5A A5 06 83 10 00 01 FF FE");
    tap(panel, inside, 650ms);
    EXPECT_EQ(peek(panel, 0x1000), "FF F8");
    EXPECT_EQ(tap(panel, inside, 10s), "5A A5 06 83 10 00 01 FF F6");
}

TEST_F(T5lTouch, IncrementCountsPast32767IfItsLimitDoes)
{
    with("FF00 FF00 FE02 FE 1000 00 01 00 4E20 0000 C350 01", 32);
    for (const char* value : {"4E 20", "9C 40", "C3 50"}) {
        tap(panel, inside);
        EXPECT_EQ(peek(panel, 0x1000), value);
    }
}

TEST_F(T5lTouch, IncrementOnABitIsAToggle)
{
    with("FF00 FF00 FE02 FE 1000 14 01 01 0001 0000 0001 01", 32);
    EXPECT_EQ(tap(panel, inside, 2s), "5A A5 06 83 10 00 01 00 10");
    EXPECT_EQ(tap(panel, inside), "5A A5 06 83 10 00 01 00 00");
}

TEST_F(T5lTouch, DragFollowsTheFingerWithinItsTrack)
{
    with("FF00 FF00 FE03 FE 1000 00 000A 0000 005A 0063 0000 00A0", 32);
    EXPECT_EQ(finger(TouchPhase::Press, inside), "5A A5 06 83 10 00 01 00 50");
    EXPECT_EQ(finger(TouchPhase::Move, {50, 10}), "");
    EXPECT_EQ(finger(TouchPhase::Move, {150, 10}), "5A A5 06 83 10 00 01 00 A0");
    EXPECT_EQ(finger(TouchPhase::Release, {150, 10}), "");
}

TEST_F(T5lTouch, Rotary)
{
    with("FF00 FF00 FE09 FE 1000 00 0032 0032 000A 0028 00B4 0000 FE 021C 0064", 48);
    EXPECT_EQ(tap(panel, inside), "");
    EXPECT_EQ(tap(panel, {50, 20}), "5A A5 06 83 10 00 01 00 32");
    EXPECT_EQ(tap(panel, {80, 50}), "5A A5 06 83 10 00 01 00 64");
}

TEST_F(T5lTouch, CopyOnPress)
{
    with("FF00 FF00 FD08 FE 01 1000 2000 00 02 FE 01 1001 2000 00 02 FE 01 1002 2000 00 02", 48);
    poke(panel, 0x1000, "0001 0002 0003");
    finger(TouchPhase::Press, inside);
    EXPECT_EQ(peek(panel, 0x2000), "00 01");
    panel.advance(200ms);
    EXPECT_EQ(peek(panel, 0x2000), "00 02");
    finger(TouchPhase::Release, inside);
    EXPECT_EQ(peek(panel, 0x2000), "00 03");
}

TEST_F(T5lTouch, SwipeTurnsThePageAndLetsTapsThrough)
{
    set.touch(QString(corner) + "FF00 FF00 FE0B FE FF00 0002 0000 0063 0A 0020 01", 32);
    with("FF00 FF00 FE05 FE 1000 00 0001", 32);
    EXPECT_EQ(tap(panel, inside), "5A A5 06 83 10 00 01 00 01");
    finger(TouchPhase::Press, {10, 50});
    EXPECT_EQ(finger(TouchPhase::Release, {90, 50}), "");
    EXPECT_EQ(panel.page(), 0);
    finger(TouchPhase::Press, {90, 50});
    EXPECT_EQ(finger(TouchPhase::Release, {10, 50}), "5A A5 06 83 00 14 01 00 02");
    EXPECT_EQ(panel.page(), 2);
}

TEST_F(T5lTouch, PopupIsModalAndStoresItsKey)
{
    with("FF00 FF00 FE01 FE 1000 00 0001 0000 0000 007F 000F 0010 FE 0064", 48);
    EXPECT_EQ(tap(panel, inside), "");
    EXPECT_EQ(extentOf(panel.screen(), blue), Rect::at({16, 100}, {128, 16}));
    finger(TouchPhase::Press, {28, 104});
    EXPECT_EQ(extentOf(panel.screen(), white), Rect::at({24, 100}, {8, 16}));
    EXPECT_EQ(finger(TouchPhase::Release, {28, 104}), "5A A5 06 83 10 00 01 21 31");
    EXPECT_EQ(countOf(panel.screen(), blue), 0);

    tap(panel, inside);
    EXPECT_EQ(type({"00FF"}), "");
    EXPECT_FALSE(panel.entry());
}

class T5lNumberInput : public T5lTouch {
protected:
    T5lNumberInput()
    {
        with("0002 FF00 FE00 FE 1000 01 03 01 0050 0000 F800 00 08 00 01 "
             "FE 01 0001 0000 0000 007F 000F 0010 0064 FE FF FFFFFF00 000007D0 5A 2000 0007",
             64);
        tap(panel, inside);
    }
};

TEST_F(T5lNumberInput, EchoesAndStoresInFixedPoint)
{
    EXPECT_EQ(peek(panel, 0x2000), "00 07");
    type({"0031", "0031", "00F2", "0032", "002E", "2131", "0032", "002D"});
    EXPECT_EQ(lettersAt(panel.screen(), {32, 0}, 6), " -12.1");
    EXPECT_EQ(type({"00F1"}), "5A A5 08 83 10 00 02 FF FF FF 87");
    EXPECT_EQ(peek(panel, 0x2000), "00 00");
    EXPECT_EQ(panel.page(), 2);
}

TEST_F(T5lNumberInput, IsCancelledOutOfRangeByItsKeyAndByAPageChange)
{
    EXPECT_EQ(type({"0032", "0032", "0032", "00F1"}), "");
    tap(panel, inside);
    EXPECT_EQ(type({"0032", "00F0"}), "");
    EXPECT_FALSE(panel.entry());
    tap(panel, inside);
    poke(panel, 0x0084, "5A01 0000");
    EXPECT_FALSE(panel.entry());
    EXPECT_EQ(peek(panel, 0x1000, 2), "00 00 00 00");
}

TEST_F(T5lTouch, TextInputEditsWithCursorAndCapsLock)
{
    with("FF00 FF00 FE06 FE 1001 03 01 00 08 10 00 F800 0000 0000 55 "
         "FE 009F 001F 01 0001 0000 0000 007F 000F FE 0010 0064",
         64);
    poke(panel, 0x1001, "7879 FFFF");
    tap(panel, inside);
    type({"00F7", "00F3", "4161", "00F4", "4161", "2131", "2131", "00F2"});
    EXPECT_EQ(lettersAt(panel.screen(), {}, 4), "xaA!");
    EXPECT_EQ(type({"00F1"}), "5A A5 0A 83 10 01 03 78 61 41 21 FF FF");
    EXPECT_EQ(peek(panel, 0x1000), "5A 04");
}

TEST_F(T5lTouch, AFingerThatRestsIsReportedAsHeld)
{
    finger(TouchPhase::Press, inside);
    EXPECT_EQ(peek(panel, 0x0016, 3), "5A 01 00 32 00 32");
    panel.advance(40ms);
    EXPECT_EQ(peek(panel, 0x0016), "5A 03");
}

TEST_F(T5lTouch, BitButtonsToggleOrHold)
{
    with("FF00 FF00 FE0D FE 1000 03 02", 32);
    poke(panel, 0x1000, "8001");
    EXPECT_EQ(tap(panel, inside), "5A A5 06 83 10 00 01 80 09");
    EXPECT_EQ(tap(panel, inside), "5A A5 06 83 10 00 01 80 01");
    set.touches[set.touches.size() - 32 + 0x14] = 3;
    panel = set.boot();
    EXPECT_EQ(finger(TouchPhase::Press, inside), "5A A5 06 83 10 00 01 00 08");
    EXPECT_EQ(finger(TouchPhase::Release, inside), "5A A5 06 83 10 00 01 00 00");
}

TEST_F(T5lTouch, ASwipeTurnsAWheel)
{
    set.display(0, "15 @06 1000 0000 0009 01 00 03 00 0014 0028 0002");
    with("FF00 FF00 FE0A FE 1000 01 0A", 32);
    finger(TouchPhase::Press, inside);
    EXPECT_EQ(finger(TouchPhase::Move, {50, 25}), "5A A5 06 83 10 00 01 00 04");
    EXPECT_EQ(finger(TouchPhase::Release, {50, 99}), "5A A5 06 83 10 00 01 00 00");
}

TEST_F(T5lTouch, ASwipePansAnIconToItsEnd)
{
    set.display(0, "07 @06 1000 28 01 00 00 0003 0000 0000 0010 0008");
    with("FF00 FF00 FE0C FE 1000 00", 32);
    finger(TouchPhase::Press, inside);
    EXPECT_EQ(finger(TouchPhase::Move, {45, 50}), "5A A5 06 83 10 00 01 00 05");
    EXPECT_EQ(finger(TouchPhase::Release, {0, 50}), "5A A5 06 83 10 00 01 00 10");
}

TEST_F(T5lTouch, TheClockIsTyped)
{
    with(
        "FF00 FF00 FE04 FE 000000 0080 0000 F800 00 08 00 01 0001 FE 0000 0000 007F 000F 0010 0064",
        48);
    tap(panel, inside);
    for (int pair = 0; pair < 6; ++pair)
        type({"0031", "0032"});
    EXPECT_EQ(lettersAt(panel.screen(), {32, 0}, 12), "121212121212");
    type({"00F1"});
    EXPECT_EQ(peek(panel, 0x0010, 4), "0C 0C 0C 03 0C 0C 0C 00");
}

TEST_F(T5lTouch, HostSimulatesDisablesAndEnables)
{
    with("FF00 FF00 FE02 FE 1000 00 01 00 0001 0000 000A 01", 32);
    poke(panel, 0x00D4, "5AA5 0004 0032 0032");
    EXPECT_EQ(peek(panel, 0x1000), "00 01");
    poke(panel, 0x00B0, "5AA5 0000 0102 0000");
    EXPECT_EQ(tap(panel, inside), "");
    poke(panel, 0x00B0, "5AA5 0000 0102 0001");
    EXPECT_EQ(tap(panel, inside), "5A A5 06 83 10 00 01 00 02");
}

} // namespace
} // namespace t5::test
