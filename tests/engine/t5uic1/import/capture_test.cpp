#include "engine/card/set_loader.h"
#include "engine/design/elements/number_shape.h"
#include "engine/design/elements/text_shape.h"
#include "engine/fonts/text_encoding.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/import/capture/capture_import.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "engine/t5uic1/protocol/memory_transfer.h"
#include "engine/t5uic1/protocol/number_format.h"
#include "tests/cli/cli.h"
#include "tests/support/panels.h"
#include "tests/support/projects.h"
#include "tests/support/samples.h"

#include <QDir>

#include <gmock/gmock.h>

namespace t5::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

DrawText text(const char* words, Point at, bool opaque = true)
{
    return {false, opaque, FontSize::W8, white, black, at, encodePanelText(words).bytes};
}

DrawNumber number(int value, Point at)
{
    return {true, value < 0, true, false, FontSize::W8, white, black, 3, 1, at, numberBytes(value)};
}

DrawRectangle box(Rect area, Color color)
{
    return {RectangleMode::Fill, color, area};
}

/// It must look as the stream does, after being saved and opened.
Design imported(const Commands& commands, const DwinSet& set = sampleSet())
{
    const PanelSetup setup = setupFor(set, Kernel::V23).value();
    const auto screen =
        captureScreen([&](const auto& consume) { return consume(encode(commands)), Result<>(); },
                      "s.bin", setup)
            .value();
    LoadedProject made = importWithScreens(set, "P", {{"Shot", "s.bin", screen}}).value();
    const Scratch scratch;
    EXPECT_TRUE(saveProject(made.project, made.images, scratch.path("p.t5proj")));
    Design design(loadProject(scratch.path("p.t5proj")).value());
    EXPECT_FALSE(hasErrors(design.check()));
    Panel original(setup);
    original.feed(encode(commands));
    EXPECT_TRUE(samePixels(design.render(), original.screen()));
    return design;
}

std::vector<std::string> layersOf(Design& design)
{
    std::vector<std::string> layers;
    for (const Element& element : design.elements())
        layers.push_back(std::string(element.shape.key()) + ": " +
                         element.displayName().toStdString());
    return layers;
}

TEST(Capture, MakesEachCommandAnElementOfItsKind)
{
    Design design = imported(
        {ShowPicture{Bank{1}}, box({0, 0, 480, 20}, blue), text("Home 中", {4, 2}),
         number(-215, {40, 40}), DrawIcons{{100, 100}, {}, Bank{9}, {1, 2}},
         CachePicture{VirtualArea::One, Bank{0}}, CopyFromAreaOne{{8, 8, 40, 30}, {200, 200}},
         DrawLines{white, {{5, 50}, {30, 90}}}, DrawPoints{white, 1, 1, {{1, 200}}},
         DrawPoints{white, 1, 1, {{2, 201}}},
         DrawRectangle{RectangleMode::Xor, white, {90, 90, 110, 120}},
         DrawQrCode{{300, 30}, 2, toBytes("abc")},
         DrawBitmap{{400, 200}, 8, white, blue, hex("F0 0F")},
         SetAnimation{.at = {50, 150}, .library = Bank{9}, .lastIcon = 2}});
    std::vector<std::string> kinds;
    for (const Element& element : design.elements())
        kinds.emplace_back(element.shape.key());
    EXPECT_THAT(kinds,
                ElementsAre("picture", "rectangle", "text", "number", "icon", "icon", "region",
                            "line", "points", "rectangle", "qr-code", "bitmap", "animation"));
    EXPECT_THAT(layersOf(design),
                testing::IsSupersetOf({"text: Home 中", "number: Number -21.5", "rectangle: Band",
                                       "icon: icon 9-2", "rectangle: Highlight"}));
    EXPECT_THAT(design.project.variables, IsEmpty());
}

TEST(Capture, KeepsOnlyWhatShowsWithScrolledRowsWhereTheyEnd)
{
    const MoveArea up{true, Direction::Up, 40, black, {0, 30, 479, 149}};
    Design design = imported({text("Old page", {300, 200}), Clear{black}, text("Title", {0, 0}),
                              text("Erased", {0, 200}), box({0, 190, 100, 230}, black),
                              text("One", {10, 40}, false), text("Two", {10, 80}, false),
                              text("Three", {10, 120}, false), up, text("Four", {10, 120}, false)});
    EXPECT_THAT(layersOf(design),
                ElementsAre("text: Title", "text: Two", "text: Three", "text: Four"));
    EXPECT_EQ(design.elements()[1].shape.as<TextShape>()->at, (Point{10, 40}));
    EXPECT_THAT(design.project.variables, IsEmpty());
}

TEST(Capture, FieldsThatAreRewrittenBecomeVariablesNamedAfterTheirLabels)
{
    const auto icon = [](std::uint8_t which) {
        return DrawIcons{{300, 100}, {}, Bank{9}, {which}};
    };
    Design design = imported({Clear{black}, text("Nozzle temp:", {0, 40}), number(200, {120, 40}),
                              text("Idle", {0, 100}), icon(0), text("Nozzle temp:", {0, 40}),
                              number(2015, {120, 40}), text("Busy", {0, 100}), icon(2)});
    QStringList variables;
    for (const Variable& each : design.project.variables)
        variables << each.name + '=' + each.initial;
    EXPECT_THAT(variables, ElementsAre("nozzle_temp=201.5", "text=Busy", "state=1"));
}

TEST(Capture, AnSramPictureIsSentAgainAndNeedsNoBank)
{
    const std::vector<WriteMemory> writes = writesFor(
        Memory::Sram, 100, encodeJpeg(noisyImage({64, 64}), Sampling::Yuv420, 80), Crc::Off);
    Commands commands(writes.begin(), writes.end());
    commands.insert(commands.end(), {DrawSramIcon{{30, 30}, true, false, 100},
                                     WriteMemory{Memory::Sram, 100, {0, 0}}});
    Design design = imported(commands);
    EXPECT_THAT(layersOf(design), testing::Contains("icon: Sent image"));
    EXPECT_EQ(design.assets().set.files.size(), sampleSet().files.size());
}

TEST(Capture, WhatNoElementDrawsStillComesOutTheSame)
{
    DwinSet set = sampleSet();
    set.files.push_back({fontFileName, builtInFont()->bytes()});
    Design design = imported(
        {Clear{blue},
         DrawText{false, true, FontSize::W10, white, red, {0, 0}, hex("41 0A C3 41 A1E3 A7A8 00")},
         text("Half", {100, 100}), MoveArea{false, Direction::Right, 9, black, {112, 90, 140, 107}},
         DrawNumber{true, false, true, false, FontSize::W8, white, black, 0, 2, {0, 200}, {9}}},
        set);
    EXPECT_EQ(design.project.font.fullWidth, "°Ж");
}

TEST(Capture, APlotThatScrollsIsOneLayerForEachCurve)
{
    Commands commands{Clear{blue}};
    for (int i = 0; i < 300; ++i)
        commands.insert(commands.end(),
                        {MoveArea{true, Direction::Left, 1, black, {10, 10, 209, 99}},
                         DrawPoints{green, 1, 1, {{209, 20 + i % 17}}},
                         DrawPoints{red, 1, 1, {{209, 80}}}});
    for (int i = 0; i < 50; ++i)
        commands.emplace_back(
            DrawLines{white, {{4 * i, 150 + i % 3}, {4 * i + 4, 150 + (i + 1) % 3}}});
    Design design = imported(commands);
    EXPECT_THAT(layersOf(design),
                ElementsAre("rectangle: Box", "points: Points", "points: Points 2", "line: Line"));
}

TEST(Capture, AHighlightThatWasTakenBackIsGone)
{
    const auto highlight = [](int row) {
        return DrawRectangle{RectangleMode::Xor, white, {0, 20 * row, 99, 20 * row + 19}};
    };
    Design design =
        imported({Clear{blue}, text("One", {}), highlight(0), highlight(1), highlight(0)});
    EXPECT_THAT(layersOf(design), ElementsAre("text: One", "rectangle: Highlight"));
}

TEST(Capture, ATextThatIsScrolledPartlyOffTheScreenStaysText)
{
    Design design = imported({Clear{black}, text("Old news", {0, 0}),
                              MoveArea{true, Direction::Left, 32, black, {0, 0, 99, 15}}});
    EXPECT_THAT(layersOf(design), ElementsAre("text: news"));
}

TEST(Capture, WarnsOfAQrCodeThatIsNoText)
{
    const Bytes stream = encode(DrawQrCode{{}, 2, hex("B4F2 D3A1")});
    const auto screen =
        captureScreen([&](const auto& consume) { return consume(stream), Result<>(); }, "s.bin",
                      setupFor(sampleSet(), Kernel::V23).value());
    EXPECT_THAT(
        codesOf(importWithScreens(sampleSet(), "P", {{"Shot", "s.bin", *screen}})->warnings),
        ElementsAre("capture-inexact"));
}

TEST(Capture, FollowsTheStreamsRotation)
{
    Design design =
        imported({SetRotation{Rotation::Deg270}, ShowPicture{Bank{1}}, text("Up", {0, 400})});
    EXPECT_THAT(layersOf(design), testing::SizeIs(2));
    EXPECT_EQ(design.assets().set.files[1].contents, sampleSet().files[1].contents);
}

TEST(Capture, RandomStreamsComeOutTheSame)
{
    for (unsigned seed = 0; seed < 12; ++seed) {
        Randomizer random(seed);
        const auto point = [&] { return Point{random.between(0, 490), random.between(0, 280)}; };
        const auto color = [&] { return random.oneOf(std::array{black, white, red, blue}); };
        const auto flag = [&] { return random.between(0, 1) == 1; };
        Commands commands{CachePicture{VirtualArea::One, Bank{1}}};
        for (int i = 0; i < 40; ++i) {
            const Rect area = Rect::between(point(), point());
            commands.push_back(random.oneOf(Commands{
                DrawRectangle{static_cast<RectangleMode>(random.between(0, 2)), color(), area},
                text("Some words", point(), flag()), number(random.between(-999, 99999), point()),
                DrawLines{color(), {point(), point()}},
                DrawIcons{point(), {flag(), flag(), flag()}, Bank{9}, {3}},
                CopyFromArea{{flag(), flag(), flag()}, VirtualArea::One, area, point()},
                MoveArea{flag(), static_cast<Direction>(random.between(0, 3)), 17, color(),
                         Rect::at(point(), {90, 60})}}));
        }
        SCOPED_TRACE(seed);
        imported(commands);
    }
}

class CapturedFirmware : public Cli, public testing::WithParamInterface<const char*> {};

TEST_P(CapturedFirmware, ImportsToTheSamePixelsInFewBytes)
{
    const QString set = referencePath(QString("sets/") + GetParam());
    if (set.isEmpty())
        GTEST_SKIP() << withoutReferences;
    const QDir folder(referencePath(QString("captures/") + GetParam()));
    QStringList arguments{"import", set, "-o", scratch.path("p.t5proj")};
    for (const QString& name : folder.entryList({"*.bin"}))
        arguments << "--stream" << folder.filePath(name);
    ASSERT_TRUE(endsWith(cli(arguments), 0));

    Design design(loadProject(scratch.path("p.t5proj")).value());
    EXPECT_FALSE(hasErrors(design.check()));
    ASSERT_EQ(design.project.screens.size(), folder.entryList({"*.bin"}).size());
    for (qsizetype i = 0; i < design.project.screens.size(); ++i) {
        const Page page = design.project.screens[i];
        SCOPED_TRACE(page.name.toStdString());
        Commands commands = design.commands(i);
        // With the set that it came from, and not just with the project's export.
        Panel panel = panelWith(loadT5uic1Set(set).value());
        panel.feed(encode(commands));
        EXPECT_TRUE(
            samePixels(toQImage(panel.screen()), QImage(folder.filePath(page.name + ".png"))));
        EXPECT_TRUE(samePixels(design.render(i), panel.screen()));
        std::erase_if(commands, [](const Command& each) {
            return std::holds_alternative<WriteMemory>(each);
        });
        EXPECT_LE(encode(commands).size(), 6000);
        EXPECT_THAT(namesOf(page.elements), testing::Not(testing::Contains("Leftover pixels")));
    }
}

INSTANTIATE_TEST_SUITE_P(Sets, CapturedFirmware, testing::Values("stock", "unified"));

} // namespace
} // namespace t5::test
