#include "engine/link/inspect/hex_input.h"
#include "engine/link/inspect/log_text.h"
#include "engine/link/panel/timed_panel.h"
#include "engine/link/stream_reader.h"
#include "engine/t5uic1/host/command_history.h"
#include "engine/t5uic1/host/typed_frames.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/support/projects.h"

namespace t5::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;

Recording recordingOf(const Commands& commands, Kernel kernel = Kernel::V23)
{
    Recording recording(panelWith(sampleSet(), kernel), 115200);
    recording.append(encode(commands));
    recording.finish();
    return recording;
}

TEST(Recording, ShowsTheScreenAfterAnyFrame)
{
    // Long enough for the copies of the panel to be thinned out.
    Randomizer random(3);
    Commands commands;
    for (int i = 0; i < 90'000; ++i) {
        const Point at{random.between(0, 470), random.between(0, 260)};
        commands.emplace_back(DrawRectangle{RectangleMode::Xor,
                                            Color{static_cast<std::uint16_t>(i % 0xC000)},
                                            Rect::at(at, {9, 9})});
        if (i % 9000 == 0)
            commands.insert(commands.end(),
                            {CachePicture{VirtualArea::One, static_cast<Bank>(i / 9000 % 2)},
                             CopyFromAreaOne{{0, 0, 99, 99}, at}});
    }
    Recording recording = recordingOf(commands);
    ASSERT_EQ(recording.size(), commands.size());
    for (const std::size_t count : {70'001U, 0U, 256U, 257U, 90'020U, 9'003U, 9'002U}) {
        Panel direct = panelWith(sampleSet());
        direct.feed(encode(std::span(commands).first(count)));
        EXPECT_TRUE(samePixels(recording.after(count).screen(), direct.screen())) << count;
        EXPECT_TRUE(recording.after(count).as<Panel>().display().area(VirtualArea::One) ==
                    direct.display().area(VirtualArea::One))
            << count;
    }
}

TEST(Recording, FindsTheFrameThatWroteAPixel)
{
    Commands commands{DrawRectangle{RectangleMode::Fill, red, {0, 0, 99, 99}},
                      DrawRectangle{RectangleMode::Fill, red, {0, 0, 9, 9}}};
    commands.insert(commands.end(), 600, DrawLines{green, {{0, 0}, {50, 50}}});
    commands.emplace_back(SetRotation{Rotation::Deg90});
    Recording recording = recordingOf(commands);
    EXPECT_EQ(whoDrew(recording, {5, 5}, 602), 601);
    EXPECT_EQ(whoDrew(recording, {5, 2}, 602), 1);
    EXPECT_EQ(whoDrew(recording, {40, 2}, 602), 0);
    EXPECT_EQ(whoDrew(recording, {5, 2}, 1), 0);
    EXPECT_EQ(whoDrew(recording, {200, 2}, 602), std::nullopt);
    EXPECT_EQ(whoDrew(recording, {269, 5}, 603), 1);

    Recording ender = recordingOf({Clear{red}, Refresh{}, Clear{green}}, Kernel::Ender);
    EXPECT_EQ(whoDrew(ender, {}, 3), 0);
}

TEST(Recording, ALiveLineKeepsItsTimesRepliesAndAnimations)
{
    Recording recording(panelWith(sampleSet()), 115200);
    const Bytes start = encode(SetAnimation{.library = Bank{9}, .lastIcon = 2, .interval = 10});
    recording.append(Flow::ToPanel, ByteView(start).first(3), 0ms);
    recording.append(Flow::ToPanel, ByteView(start).subspan(3), 0ms);
    recording.append(Flow::ToPanel, encode(Handshake{}), 150ms);
    recording.append(Flow::FromPanel, encodeReply(HandshakeOk{}), 250ms);
    EXPECT_EQ(recording.after(2).screen().at({}), green);
    EXPECT_EQ(recording.after(1).screen().at({}), red);
    EXPECT_EQ(recording.latest().screen().at({}), blue);
    EXPECT_EQ(lineOf(recording, recording[2]).name, "handshake-ok");

    Bytes readBack;
    ASSERT_TRUE(
        parseStream(hexLogOf(recording), "x", [&](ByteView chunk) { append(readBack, chunk); }));
    EXPECT_TRUE(std::ranges::equal(readBack, recording.hostBytes()));
    EXPECT_EQ(framesUpTo(recording, 3, Crc::On),
              encode(Commands{SetAnimation{.library = Bank{9}, .lastIcon = 2, .interval = 10},
                              Handshake{}},
                     Crc::On));
}

TEST(Recording, FiltersAndExplainsItsEntries)
{
    Recording recording(panelWith(sampleSet()), 115200);
    recording.append(hex("0102"));
    recording.append(
        encode(Commands{DrawText{.text = toBytes("Nozzle")}, DrawIcons{{}, {}, Bank{9}, {77}},
                        DrawIcons{{}, {}, Bank{9}, {1}}, Refresh{}}));
    recording.append(hex("AA 01"));
    recording.finish();
    const auto taken = [&](const QString& words, bool onlyWarnings = false) {
        std::vector<std::size_t> entries;
        for (std::size_t i = 0; i < recording.size(); ++i) {
            if (LogFilter(recording.latest().dialect(), words, onlyWarnings)
                    .takes(recording, recording[i]))
                entries.push_back(i);
        }
        return entries;
    };
    EXPECT_THAT(taken("ICON"), ElementsAre(2, 3));
    EXPECT_THAT(taken("nozz 3d"), ElementsAre(1, 4));
    EXPECT_THAT(taken("icons -missing-icon"), ElementsAre(3));
    EXPECT_THAT(taken("", true), ElementsAre(0, 2, 5));
    EXPECT_THAT(codesOf(recording.diagnosticsOf(0)), ElementsAre("stray-bytes"));
    EXPECT_THAT(recording.diagnosticsOf(2).at(0).message.toStdString(), testing::HasSubstr("77"));
    EXPECT_THAT(codesOf(recording.diagnosticsOf(5)), ElementsAre("frame-unfinished"));
}

TEST(HexInput, GetsItsHeadTailAndCrc)
{
    for (const char* typed : {"01 F8 00", "aa01f800", "0xAA,0x01,0xF8,0x00,0xCC,0x33,0xC3,0x3C"})
        EXPECT_EQ(framesFromHex(typed, Crc::On), encode(Clear{red}, Crc::On));
    EXPECT_EQ(framesFromHex("55 AA 00 CC33C33C AA 3D", Crc::On),
              hex("55 AA 00 BF40 CC33C33C AA 3D"));
    EXPECT_TRUE(failsWith(framesFromHex("01 F", Crc::Off), codes::hexInvalid));
    EXPECT_TRUE(writesFlash(encode(Commands{Handshake{}, StoreSram{}})));
    EXPECT_FALSE(writesFlash(encode(WriteMemory{Memory::Sram, 0, hex("AA 33")})));
    EXPECT_EQ(hexDump(Bytes(80, 'A'), 0x100).split('\n').size(), 3);
}

TEST(TimedPanel, TakesAsLongAsTheWireAndThePanel)
{
    TimedPanel timed(panelWith(sampleSet()), {.takesTime = true});
    timed.receive(encode(Commands{ShowPicture{Bank{1}}, Handshake{}}), 0ms);
    EXPECT_THAT(timed.advanceTo(250ms), testing::IsEmpty());
    EXPECT_EQ(timed.advanceTo(253ms), encodeReply(HandshakeOk{}));

    Commands flood(200, Handshake{});
    flood[0] = ShowPicture{};
    timed.receive(encode(flood), 1s);
    std::ignore = timed.advanceTo(2s);
    EXPECT_EQ(timed.overflowCount(), std::size_t{199} * 6 - TimedPanel::bufferBytes);

    timed.restart(3s);
    timed.receive(encode(Handshake{}), 3700ms);
    timed.receive(encode(Handshake{}), 3900ms);
    EXPECT_EQ(timed.advanceTo(5s), encodeReply(HandshakeOk{}));
    EXPECT_EQ(timed.nextEvent(), std::nullopt);
}

} // namespace
} // namespace t5::test
