#include "engine/t5l/codes.h"
#include "engine/t5l/formats/network.h"
#include "tests/support/t5l_sets.h"

namespace t5::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;

TEST(T5lSound, AWaeFileHasTheLayoutAndTheCodesOfDwinsTool)
{
    EXPECT_EQ(toHex(t5l::encodeSound({16, -32, 512, 560, 32767, -32768})), "01 82 20 22 7F FF 00");
    EXPECT_THAT(t5l::decodeSound(hex("01 A2 7F")), ElementsAre(16, -560, 32752));
    const t5l::Wae sounds{{0, hex("0102")}, {2, Bytes(0x1001, 7)}};
    Bytes file = t5l::writeWae(sounds);
    EXPECT_EQ(
        toHex(ByteView(file).subspan(8, 32)),
        toHex(hex("00003FF8 03 0002 01 00001000 00000002 00000000 00000000 00002000 00001001")));
    EXPECT_EQ(t5l::readWae(file, {}), sounds);
    EXPECT_FALSE(t5l::soundChecksumFault(file, {}));
    file.pop_back();
    EXPECT_TRUE(
        failsWith(t5l::readWae(file, "40.wae"), t5l::codes::waeCorrupt, {"40.wae", "cut short"}));
}

TEST(T5lSound, AWavFileKeepsItsLengthPitchAndVolume)
{
    const t5l::Samples samples = t5l::decodeSound(t5l::toSound(sampleWav(), {}).value());
    EXPECT_NEAR(static_cast<double>(samples.size()), 16'000, 2);
    EXPECT_NEAR(std::ranges::max(samples), 16'000, 700);
    int waves = 0;
    for (std::size_t index = 1; index < samples.size(); ++index)
        waves += samples[index - 1] > 0 && samples[index] <= 0 ? 1 : 0;
    EXPECT_EQ(waves, 220);
    EXPECT_TRUE(
        failsWith(t5l::toSound(toBytes("RIFF"), "a.wav"), t5l::codes::soundInvalid, {"a.wav"}));
}

TEST(T5lSound, ThePanelPlaysItsBuzzerOrItsMusic)
{
    T5lSet set;
    t5l::Panel panel = set.boot();
    poke(panel, 0x00A0, "007D");
    EXPECT_EQ(panel.speaker().since(0).at(0).samples(panel.card()).size(), t5l::sampleRate);
    EXPECT_THAT(codesOf(panel.diagnostics({})), ElementsAre("sound"));

    set.config[5] |= 0x40;
    set.others.push_back({"16.wae", t5l::writeWae({{3, Bytes(3200, 0x20)}})});
    panel = set.boot();
    poke(panel, 0x00A0, "0301 2000");
    EXPECT_EQ(panel.speaker().since(0).at(0).samples(panel.card()), t5l::Samples(3200, 256));
    EXPECT_EQ(peek(panel, 0x00A0, 2), "03 00 20 02");
    panel.advance(120ms);
    EXPECT_EQ(peek(panel, 0x00A1), "20 00");
    poke(panel, 0x00A0, "0401");
    EXPECT_THAT(codesOf(panel.diagnostics({})), testing::Contains("missing-sound"));

    poke(panel, 0x2000, "0100 FF00");
    poke(panel, 0x00A1, "4000");
    poke(panel, 0x00F0, "5A02 0000 2000 0002");
    EXPECT_THAT(panel.speaker().since(0).back().samples(panel.card()), ElementsAre(256, -256));
}

TEST(T5lSound, ASetWithoutACfgPlaysItsWaeFile)
{
    const DwinSet set{{}, {{"40.wae", t5l::writeWae({{3, hex("01")}})}}};
    EXPECT_TRUE(t5l::Card::read(set).value()->sounds.contains(3));
}

TEST(T5lSignals, AdIsReadAndPwmIsShown)
{
    t5l::Panel panel = T5lSet().boot({.analogInputs = {{0, 0, 1800}}});
    EXPECT_EQ(peek(panel, 0x0034), "07 08");
    EXPECT_FALSE(panel.pwm(1));
    poke(panel, 0x0088, "5A04 0800");
    poke(panel, 0x0093, "0200");
    EXPECT_EQ(panel.pwm(1).value_or(t5l::PwmOutput()).toString(), "100800 Hz, 25.0%");
}

TEST(T5lPainting, AFingerDrawsInItsWindowAndThePixelsCanBeExported)
{
    t5l::Panel panel = T5lSet().boot();
    poke(panel, 0x00F4, "5A01 0000 01FF FFFF 0010 0010 0020 0020");
    panel.operate(panel.touch(TouchPhase::Press, {0, 20}));
    panel.operate(panel.touch(TouchPhase::Release, {100, 20}));
    EXPECT_EQ(extentOf(panel.screen(), white), (Rect{16, 20, 47, 20}));
    poke(panel, 0x00E2, "5A00 000C 0014 001B 0014 2000");
    EXPECT_EQ(peek(panel, 0x2000), "0F FF");
}

TEST(T5lNetwork, IsLoadedCheckedAndUpgradesTheFlash)
{
    t5l::NetworkBlock block = t5l::NetworkBlock::usual();
    EXPECT_TRUE(block.setDescription("烘豆机 1"));
    EXPECT_FALSE(block.setDescription(QString(53, 'a')));
    EXPECT_EQ(block.description(), "烘豆机 1");
    EXPECT_THAT(block.faults(), testing::IsEmpty());

    T5lSet set;
    // The block is loaded even where the other variables are not.
    set.config[5] = 0x18;
    set.others.push_back({"22.bin", block.putInto({})});
    t5l::Panel panel = set.boot();
    EXPECT_EQ(peek(panel, 0x0400), "5A A5");
    poke(panel, 0xB100, "CAFE");
    poke(panel, 0xB000, "5A01 00C8 0000 0002");
    panel.advance(40ms);
    EXPECT_EQ(peek(panel, 0xB000), "00 01");
    // Slot 50.
    poke(panel, 0x00AA, "5A01 3200 0000 2000 0002 0000");
    EXPECT_EQ(peek(panel, 0x2000, 2), "CA FE FF FF");

    Bytes values = block.putInto({});
    values[0x866] = 0;
    EXPECT_THAT(t5l::NetworkBlock(values).faults().join(' ').toStdString(),
                testing::HasSubstr("system variables"));
}

} // namespace
} // namespace t5::test
