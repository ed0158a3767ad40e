#include "engine/t5l/protocol/frames.h"
#include "tests/support/projects.h"
#include "tests/support/t5l_sets.h"

#include <gmock/gmock.h>

namespace t5::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;

std::string answerOf(t5l::Panel& panel, const char* frames)
{
    panel.feed(hex(frames));
    return toHex(panel.takeReplies());
}

TEST(T5lProtocol, WritesAndReadsVariablesAndRegisters)
{
    t5l::Panel panel = T5lSet().boot();
    EXPECT_EQ(answerOf(panel, "5AA5 07 82 FFFE 1234 5AA5"), "5A A5 03 82 4F 4B");
    EXPECT_EQ(answerOf(panel, "5AA5 04 83 FFFE 02"), "5A A5 08 83 FF FE 02 12 34 5A A5");
    EXPECT_EQ(answerOf(panel, "5AA5 05 80 08 10 ABCD"), "5A A5 03 80 4F 4B");
    EXPECT_EQ(answerOf(panel, "5AA5 04 81 08 11 01"), "5A A5 05 81 08 11 01 CD");
    EXPECT_THAT(panel.diagnostics({}), testing::IsEmpty());
}

TEST(T5lProtocol, CrcIsThatOfThePublishedFrames)
{
    T5lSet set;
    set.config[5] |= 0x80;
    t5l::Panel panel = set.boot();
    EXPECT_EQ(answerOf(panel, "5AA5 07 82 1000 3132 CC9B"), "5A A5 05 82 4F 4B A5 EF");
    EXPECT_EQ(answerOf(panel, "5AA5 07 82 1000 3133 CC9B"), "");
    EXPECT_EQ(panel.ram().word(t5l::Vp{0x1000}), 0x3132);
    EXPECT_THAT(codesOf(panel.diagnostics({})), ElementsAre("crc-mismatch"));
    EXPECT_EQ(t5l::frameFor(hex("83 1001 01 005A"), true), hex("5AA5 08 83 1001 01 005A 0E2C"));
}

TEST(T5lProtocol, NamesEachMistakeAndGoesOn)
{
    t5l::Panel panel = T5lSet().boot();
    EXPECT_EQ(answerOf(panel, "00 5A 5AA5 02 83 10  5AA5 04 84 0000 01  5AA5 04 83 FFFF 02 "
                              "5AA5 04 83 1000 01  5AA5 09 82"),
              "5A A5 06 83 10 00 01 00 00");
    panel.endStream();
    EXPECT_THAT(codesOf(panel.diagnostics({})),
                ElementsAre("stray-bytes", "frame-too-short", "unknown-opcode", "memory-range",
                            "frame-unfinished"));
}

TEST(T5lProtocol, ChunkingMakesNoDifference)
{
    Randomizer random(8);
    const t5l::Panel fresh = T5lSet().boot();
    for (int round = 0; round < 20; ++round) {
        Bytes stream;
        while (stream.size() < 2000)
            append(stream, hex(random.oneOf(std::array{"5A", "A5", "5AA5", "04", "83 0014 01",
                                                       "5AA5 07 82 0084 5A01 0001",
                                                       "5AA5 04 83 1000 02", "5AA5 05 82 1000"})));
        t5l::Panel whole = fresh;
        t5l::Panel pieces = fresh;
        whole.feed(stream);
        for (ByteView rest = stream; !rest.empty();) {
            const auto count =
                std::min(rest.size(), static_cast<std::size_t>(random.between(1, 9)));
            pieces.feed(rest.first(count));
            rest = rest.subspan(count);
        }
        ASSERT_EQ(pieces.takeReplies(), whole.takeReplies());
        ASSERT_EQ(codesOf(pieces.diagnostics({})), codesOf(whole.diagnostics({})));
    }
}

TEST(T5lSystem, PowerOnValuesLoadOnlyIfTheConfigSaysSo)
{
    T5lSet set;
    set.others.push_back({"22_Config.bin", sparseHex("@1FFE 1111 2222", 0x2002)});
    t5l::Panel panel = set.boot();
    EXPECT_EQ(peek(panel, 0x0FFF, 2), "00 00 22 22");
    set.config[5] = 0x18;
    panel = set.boot();
    EXPECT_EQ(peek(panel, 0x1000), "00 00");
}

TEST(T5lSystem, PageResolutionAndVersion)
{
    t5l::Panel panel = T5lSet().boot();
    poke(panel, 0x0084, "5A01 0002");
    EXPECT_EQ(panel.screen().at({}), white);
    EXPECT_EQ(peek(panel, 0x0014), "00 02");
    EXPECT_THAT(peek(panel, 0x0084), testing::StartsWith("00"));
    EXPECT_EQ(peek(panel, 0x007A, 2), "00 A0 00 80");
    EXPECT_NE(peek(panel, 0x000F), "00 00");
    poke(panel, 0x0084, "5A01 0009");
    EXPECT_THAT(codesOf(panel.diagnostics({})), ElementsAre("missing-page"));
}

TEST(T5lSystem, NorFlashAndTheClockOutlastAReset)
{
    t5l::Panel panel = T5lSet().boot();
    poke(panel, 0x1000, "1234 5678");
    poke(panel, 0x0008, "A500 0100 1000 0002");
    EXPECT_EQ(peek(panel, 0x0008), "00 00");
    poke(panel, 0x009C, "5AA5 1A0C 1F17 3B3A");
    poke(panel, 0x0084, "5A01 0001");
    panel.advance(2500ms);
    poke(panel, 0x0004, "55AA 5AA5");

    EXPECT_EQ(panel.page(), 0);
    EXPECT_EQ(peek(panel, 0x1000), "00 00");
    EXPECT_EQ(peek(panel, 0x0010, 4), "1B 01 01 05 00 00 00 00");
    poke(panel, 0x0008, "5A00 0100 2000 0004");
    EXPECT_EQ(peek(panel, 0x2000, 3), "12 34 56 78 FF FF");
}

TEST(T5lSystem, BacklightDimsUntilATouch)
{
    t5l::Panel panel = T5lSet().boot();
    poke(panel, 0x0082, "5014 0064");
    poke(panel, 0x0080, "5A00 003C");
    EXPECT_EQ(peek(panel, 0x0081), "00 3C");
    EXPECT_EQ(peek(panel, 0x0031), "5A 50");
    panel.advance(1s);
    EXPECT_EQ(peek(panel, 0x0031), "5A 14");
    tap(panel, {});
    EXPECT_EQ(panel.backlight(), 80);
}

TEST(T5lSystem, PagesThatSendEachOtherOnOrResetDoNotHangIt)
{
    for (const char* command : {"0084 00 00 5A01 000", "0004 00 00 55AA 5AA5 0"}) {
        T5lSet set;
        for (const int page : {0, 1}) {
            set.display(page, fill("30 @06 %1%2", command, 1 - page));
            set.displays[page][0][5] = 4;
        }
        t5l::Panel panel = set.boot();
        std::vector<int> pages;
        for (int count = 0; count < 3; ++count) {
            panel.advance(t5l::cycle);
            pages.push_back(panel.page());
        }
        EXPECT_THAT(pages, command[2] == '8' ? ElementsAre(1, 0, 1) : ElementsAre(0, 0, 0));
    }
}

} // namespace
} // namespace t5::test
