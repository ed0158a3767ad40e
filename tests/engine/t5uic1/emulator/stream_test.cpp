// Framing, replies, findings and recorded streams.

#include "engine/card/set_loader.h"
#include "engine/design/model/panel_settings.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/formats/set_files.h"
#include "tests/support/panels.h"
#include "tests/support/samples.h"

#include <QDirIterator>

namespace t5::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::IsEmpty;

Panel after(const Bytes& stream, PanelSetup setup = {})
{
    Panel panel(std::move(setup));
    panel.feed(stream);
    panel.endStream();
    return panel;
}

TEST(Stream, NoiseAndBrokenFramesAreSkippedAndPlaced)
{
    Panel panel = after(hex("00 CC33C33C  AA 01 F8 CC33C33C  AA 01 AA AA CC33C33C  AA 05 01"));
    EXPECT_EQ(countOf(panel.screen(), Color{0xAAAA}), 480 * 272);
    const Diagnostics found = panel.findings().diagnostics("x.bin");
    EXPECT_THAT(codesOf(found), ElementsAre("stray-bytes", "frame-too-short", "frame-unfinished"));
    EXPECT_EQ(found[1].offset, 5);
    EXPECT_EQ(found[2].offset, 20);
    EXPECT_THAT(found[1].toString().toStdString(),
                testing::StartsWith("x.bin, offset 5: warning [frame-too-short]: "));
}

TEST(Stream, LongFramesWorkUpTo1024Bytes)
{
    const auto writing = [](std::size_t dataBytes) {
        Bytes stream = encode(WriteMemory{Memory::Sram, 0, Bytes(dataBytes - 3, 7)});
        append(stream, encode(Clear{red}));
        return after(stream);
    };
    EXPECT_THAT(warningsOf(writing(248)), IsEmpty());
    EXPECT_THAT(warningsOf(writing(249)), ElementsAre("frame-too-long"));
    EXPECT_EQ(writing(1024).memory(Memory::Sram)[1020], 7);
    const Panel overrun = writing(1025);
    EXPECT_EQ(overrun.memory(Memory::Sram)[0], 0);
    EXPECT_EQ(warningsOf(overrun).front(), "frame-overrun");
    EXPECT_EQ(overrun.screen().at({}), red);
}

TEST(Stream, CrcIsCheckedAndSent)
{
    Panel panel =
        after(hex("AA 00 BF40 CC33C33C  AA 01 F800 0000 CC33C33C"), {.config = {.crc = Crc::On}});
    Bytes expected = encodeReply(HandshakeOk{}, Crc::On);
    append(expected, wrapInFrame(hex("FF 01"), Crc::On));
    EXPECT_EQ(panel.takeReplies(), expected);
    EXPECT_EQ(panel.screen().at({}), black);
    EXPECT_THAT(warningsOf(panel), ElementsAre("crc-mismatch"));
}

TEST(Stream, TheEnderKernelLacksTheLaterFeatures)
{
    Panel panel({.kernel = Kernel::Ender, .config = {.crc = Crc::On}});
    EXPECT_EQ(panel.crc(), Crc::Off);
    send(panel,
         {DrawBitmap{{}, 8, red, red, {1}}, DrawEan13{{}, Bytes(12)},
          DrawNumber{.opaque = true, .font = FontSize::Digits44, .background = red, .value = {1}},
          Refresh{}});
    EXPECT_EQ(countOf(panel.screen(), black), 480 * 272);
    EXPECT_EQ(panel.findings().count(Finding::KernelLacksCommand), 3);
    send(panel, {Clear{red}});
    panel.endStream();
    EXPECT_EQ(panel.findings().count(Finding::NeverRefreshed), 1);
}

TEST(Stream, TheLastByteOfEachMemoryIsOutOfReach)
{
    Panel panel;
    send(panel,
         {ReadMemory{Memory::Sram, 0x7FFF, 1}, ReadMemory{Memory::Flash, 0x3FFE, 2},
          WriteMemory{Memory::Flash, 0x3FFE, {1, 2}}, WriteMemory{Memory::Sram, 0x7FFF, {1, 2}}});
    EXPECT_THAT(panel.takeReplies(), IsEmpty());
    EXPECT_EQ(panel.findings().count(Finding::MemoryRange), 4);
    send(panel, {WriteMemory{Memory::Sram, 0x7FFE, {8, 9}}, ReadMemory{Memory::Sram, 0x7FFD, 2},
                 ReadMemory{Memory::Flash, 0x3FFE, 1}});
    EXPECT_EQ(panel.takeReplies(),
              hex("AA 32 5A 7FFD 02 0008 CC33C33C AA 32 A5 3FFE 01 FF CC33C33C"));
    EXPECT_EQ(panel.memory(Memory::Sram).back(), 9);
}

TEST(Stream, TheExtensionPortReportsWhatArrives)
{
    Panel panel;
    panel.receiveOnExtension(Bytes{0x55});
    EXPECT_EQ(panel.takeReplies(), hex("AA 3A 01 55 CC 33 C3 3C"));
    panel.receiveOnExtension(Bytes(241, 1));
    EXPECT_EQ(panel.takeReplies().size(), 241 + 2 * 7);
}

TEST(Stream, PowerOnShowsPictureZeroUnlessTheCfgSaysNot)
{
    PanelSetup setup = setupFor(sampleSet(), Kernel::Ender).value();
    EXPECT_EQ(Panel(setup).screen().at({}), blue);
    EXPECT_EQ(Panel(setup).display().area(VirtualArea::Zero).at({}), blue);
    setup.config.showsBootPicture = false;
    EXPECT_EQ(Panel(setup).screen().at({}), black);
    EXPECT_EQ(Panel(setup).backlight(), 0);
}

TEST(Stream, WithoutACfgThePicturesGiveTheSize)
{
    DwinSet set = sampleSet(Rotation::Deg0, PanelModel{4});
    set.files.pop_back();
    EXPECT_EQ(panelWith(set).screen().size(), (Size{320, 480}));
}

TEST(Stream, BusyTimeAddsUpWhatWasDrawn)
{
    Panel panel = panelWith(sampleSet());
    send(panel, {Clear{}, DrawRectangle{RectangleMode::Fill, red, {0, 0, 99, 9}},
                 DrawLines{red, {{0, 0}, {100, 3}}}, DrawPoints{red, 2, 5, {{}, {}}},
                 DrawText{.text = toBytes("ab")}, ShowPicture{Bank{1}}});
    EXPECT_EQ(panel.busyTime(), 1500us + 140us + 50us + 8us + 76us + 250ms);
}

TEST(Findings, HostMistakesAreWarnings)
{
    const std::vector<std::pair<const char*, const char*>> cases{
        {"77", "unknown-opcode"},
        {"97 00", "foreign-opcode"},
        {"FF 01", "reply-from-host"},
        {"3A 01 55", "reply-from-host"},
        {"05 03 0000 0000 0000 0000 0000", "bad-value"},
        {"11 0A 0000 0000 0000 0000 41", "bad-value"},
        {"32 5A 0000 F1", "bad-value"},
        {"2A 0000 0000 0A0000000000000000000000", "bad-value"},
        {"08 0000 0000 0000 0000 0000 FF", "bad-value"},
        {"38 0000", "bad-value"},
        {"02 0000 10 01 0000 0000", "out-of-range"},
        {"30 80 00", "extra-bytes"},
        {"22 00 05", "missing-picture"},
        {"24 0000 0000 80 FFFF", "missing-sram-icon"},
        {"14 01 FFFF 0000 01 00 0000 0000 0A", "number-overflow"}};
    for (const auto& [body, code] : cases)
        EXPECT_THAT(warningsOf(after(wrapInFrame(hex(body), Crc::Off))), ElementsAre(code)) << body;
}

TEST(Findings, GuessesAreNotesAndPlainCommandsNeedNone)
{
    const std::vector<std::pair<Command, const char*>> cases{
        {Refresh{}, "guess-refresh"},
        {SetRotation{Rotation::Deg90}, "guess-rotation"},
        {ReadMemory{Memory::Flash, 0, 1}, "guess-erased-flash"},
        {WriteMemory{Memory::Sram, 0x7FFF, {1}}, "guess-sram-last-byte"},
        {DrawRectangle{.area = {5, 5, 1, 1}}, "guess-reversed-corners"},
        {DrawLines{red, {{0, 0}, {5, 1}}}, "guess-line-steps"},
        {DrawText{.proportional = true, .text = {'a'}}, "guess-proportional"},
        {DrawText{.text = {'\n'}}, "guess-control-codes"},
        {DrawText{.font = FontSize::W6, .text = hex("B0A1")}, "guess-gb2312-scaling"},
        {DrawText{.at = {479, 0}, .text = {'a'}}, "guess-text-clipping"},
        {DrawNumber{.isSigned = true, .value = {0xFF}}, "guess-minus-sign"},
        {DrawNumber{.font = FontSize::Digits64, .value = {1}}, "guess-big-digits"},
        {DrawIcons{{}, {false, false, true}, Bank{9}, {0}}, "guess-enhanced-filter"},
        {DrawIcons{{}, {}, Bank{9}, {0, 1}}, "guess-icon-advance"},
        {CachePicture{VirtualArea::Zero, Bank{1}}, "guess-cache-area-0"},
        {SetAnimation{.library = Bank{9}}, "guess-animation"},
        {DrawQrCode{}, "guess-qr-box"},
        {DrawEan13{{}, Bytes(12)}, "guess-ean13-box"}};
    const PanelSetup setup = setupFor(sampleSet(), Kernel::V23).value();
    for (const auto& [command, code] : cases) {
        const Panel panel = after(encode(command), setup);
        EXPECT_THAT(codesOf(panel.findings().diagnostics({})), ElementsAre(code));
        EXPECT_THAT(warningsOf(panel), IsEmpty());
    }
    Panel plain(setup);
    send(plain, {Clear{}, DrawLines{red, {{0, 0}, {9, 9}, {9, 0}}},
                 DrawText{.text = hex("41 B0A1")}, DrawIcons{{}, {}, Bank{9}, {0}}, ShowPicture{}});
    EXPECT_THAT(plain.findings().diagnostics({}), IsEmpty());
}

TEST(Findings, RepeatsAreCountedAndTheListIsBounded)
{
    Panel panel;
    for (int round = 0; round < 3; ++round) {
        for (int icon = 0; icon < 4096; ++icon)
            send(panel,
                 {DrawIcons{
                     {}, {}, static_cast<Bank>(icon / 256), {static_cast<std::uint8_t>(icon)}}});
    }
    const Diagnostics found = panel.findings().diagnostics({});
    ASSERT_EQ(found.size(), FindingLog::maxCasesListed + 1);
    EXPECT_EQ(found[1].count, 3);
    EXPECT_EQ(found[1].offset, 12);
    EXPECT_EQ(panel.findings().count(Finding::MissingIcon), 3 * 4096);
}

TEST(Findings, AFontWithoutItsTablesGarblesQrCodes)
{
    Bytes asciiOnly = builtInFont()->bytes();
    asciiOnly.resize(Font::asciiBytes);
    std::fill(asciiOnly.begin() + Font::qrTablesOffset, asciiOnly.end(), 0);
    Panel panel = panelWith({{}, {{fontFileName, asciiOnly}}});
    send(panel, {Clear{white}, DrawQrCode{{20, 20}, 3, toBytes("hello")}});
    EXPECT_EQ(scanWithZbar(panel.screen()), "");
    EXPECT_THAT(warningsOf(panel), ElementsAre("font-qr-tables"));
    EXPECT_EQ(panel.findings().count(Finding::GuessShortFont), 1);
}

TEST(Findings, APictureOfAnotherSizeStartsAtTheGlassesCorner)
{
    Panel panel =
        panelWith({{}, {{"1.jpg", encodeJpeg(flatImage({32, 16}, red), Sampling::Yuv444, 100)}}});
    send(panel, {SetRotation{Rotation::Deg90}, ShowPicture{Bank{1}}, SetRotation{Rotation::Deg0}});
    EXPECT_EQ(extentOf(panel.screen(), red), Rect::at({}, {32, 16}));
    EXPECT_THAT(warningsOf(panel), ElementsAre("picture-misfit"));
}

TEST(Recordings, RealFirmwareStreamsGiveTheirReferenceImages)
{
    const QString folder = referencePath("captures");
    if (folder.isEmpty())
        GTEST_SKIP() << withoutReferences;
    int compared = 0;
    for (QDirIterator streams(folder, {"*.bin"}, QDir::Files, QDirIterator::Subdirectories);
         streams.hasNext(); ++compared) {
        const QFileInfo stream = streams.nextFileInfo();
        const DwinSet set = loadT5uic1Set(referencePath("sets/" + stream.dir().dirName())).value();
        const Panel panel =
            after(contentsOf(stream.filePath()), setupFor(set, Kernel::V23).value());
        ASSERT_TRUE(
            samePixels(toQImage(panel.screen()), QImage(stream.filePath().chopped(3) + "png")))
            << stream.fileName().toStdString();
    }
    EXPECT_GT(compared, 0);
}

} // namespace
} // namespace t5::test
