#include "engine/design/edit/arrange.h"
#include "engine/design/elements/animation_shape.h"
#include "engine/design/elements/bitmap_shape.h"
#include "engine/design/elements/ean13_shape.h"
#include "engine/design/elements/icon_shape.h"
#include "engine/design/elements/line_shape.h"
#include "engine/design/elements/number_shape.h"
#include "engine/design/elements/picture_shape.h"
#include "engine/design/elements/qr_code_shape.h"
#include "engine/design/elements/rectangle_shape.h"
#include "engine/design/elements/region_shape.h"
#include "engine/t5uic1/compile/bank_plan.h"
#include "engine/t5uic1/compile/frame_fitting.h"
#include "tests/support/projects.h"

namespace t5::test {
namespace {

using testing::ElementsAre;

Commands fitted(const Command& command, Crc crc)
{
    Commands commands;
    appendFitted(commands, command, *builtInFont(), {480, 272}, crc);
    for (const Command& each : commands)
        EXPECT_TRUE(fitsOneFrame(encodeBody(each), crc)) << toHex(encodeBody(each));
    return commands;
}

Surface drawn(const Commands& commands, Crc crc = Crc::Off)
{
    Panel panel({.config = {.crc = crc}});
    panel.feed(encode(commands, crc));
    return panel.screen();
}

/// The screen with one colour in place of another.
Surface recolored(Surface surface, Color from, Color to)
{
    for (int y = 0; y < surface.size().height; ++y)
        std::ranges::replace(surface.run({0, y}, surface.size().width), from, to);
    return surface;
}

template <class Kind>
std::ptrdiff_t countKind(const Commands& commands)
{
    return std::ranges::count_if(
        commands, [](const Command& each) { return std::holds_alternative<Kind>(each); });
}

TEST(Fitting, LongCommandsAreSplitWithoutChangingAPixel)
{
    Randomizer random(2);
    std::vector<Point> points(200);
    std::ranges::generate(points, [&] {
        return Point{random.between(0, 479), random.between(0, 271)};
    });
    const Bitmap noise =
        Bitmap::generate({75, 90}, [&](Point) { return random.between(0, 1) == 1; });
    Bytes text(300, '|');
    text[238] = 0xB0;
    text[239] = 0xA1;

    // The emulator carries out frames of up to 1024 bytes, which gives what to compare with.
    for (const Command& command :
         Commands{DrawLines{red, points}, DrawPoints{red, 2, 3, points},
                  DrawBitmap{{3, 4}, 75, red, blue, noise.bits()},
                  DrawText{true, true, FontSize::W6, red, blue, {0, 0}, text}}) {
        const Commands parts = fitted(command, Crc::On);
        EXPECT_THAT(parts.size(), testing::AllOf(testing::Ge(2), testing::Le(4)));
        EXPECT_TRUE(samePixels(drawn(parts), drawn({command})));
    }
}

TEST(Fitting, DataThatSpellsTheTailIsSaidAnotherWay)
{
    constexpr Color first{0xCC33};
    constexpr Color second{0xC33C};
    const auto inTailColors = [&](const Command& inRedAndBlue) {
        return recolored(recolored(drawn({inRedAndBlue}), red, first), blue, second);
    };

    EXPECT_TRUE(samePixels(
        drawn(fitted(DrawText{false, true, FontSize::W8, first, second, {5, 5}, toBytes("Hi")},
                     Crc::Off)),
        inTailColors(DrawText{false, true, FontSize::W8, red, blue, {5, 5}, toBytes("Hi")})));
    EXPECT_TRUE(samePixels(
        drawn(fitted(DrawBitmap{{470, 5}, 16, first, second, hex("F00F 1234")}, Crc::Off)),
        inTailColors(DrawBitmap{{470, 5}, 16, red, blue, hex("F00F 1234")})));
    EXPECT_TRUE(samePixels(
        drawn(fitted(DrawNumber{.color = red, .digits = 10, .value = hex("CC33C33C")}, Crc::Off)),
        drawn({DrawText{.color = red, .text = toBytes("3425944380")}})));
    for (const std::uint16_t width : {std::uint16_t{8}, std::uint16_t{32}}) {
        const DrawBitmap bitmap{{9, 9}, width, red, blue, hex("00000000 CC33C33C FF00FF00")};
        const std::vector<DrawRectangle> fills = rectanglesFor(bitmap);
        EXPECT_TRUE(
            samePixels(drawn(fitted(bitmap, Crc::Off)), drawn({fills.begin(), fills.end()})));
    }
}

TEST(Fitting, ACrcThatCompletesTheTailIsAvoided)
{
    // The data ends in CC 33, and some colour makes the CRC C3 3C.
    DrawNumber number{.digits = 5, .value = hex("CC33")};
    while (fitsOneFrame(encodeBody(number), Crc::On))
        ASSERT_NE(++number.color.value, 0);
    EXPECT_TRUE(samePixels(drawn(fitted(number, Crc::On), Crc::On), drawn({number})));
}

TEST(Compile, DrawsTheSameWhateverThePanelShowedBefore)
{
    for (const PanelPreset& preset : {panelPresets()[0], panelPresets()[2]}) {
        Design design(preset.settings);
        design.add(IconShape{{5, 5}, "red", {Transparency::Filter::Black, true}});
        design.add(RegionShape{{40, 40, 59, 59}, "marked", {}});

        Panel used(setupFor(design.assets(), design.project.panel));
        send(used, {SetRotation{Rotation::Deg180}, SetBacklight{0}, Clear{white},
                    SetAnimation{{90, 90}, true, true, 5, Bank{15}, 0, 2, 1}, Refresh{}});
        used.feed(encode(design.commands()));
        used.advance(std::chrono::seconds(1));
        EXPECT_TRUE(samePixels(used.screen(), design.render()));
        EXPECT_EQ(used.backlight(), 255);
        EXPECT_EQ(extentOf(used.screen(), green), Rect::at({40, 40}, {16, 16}));
    }
}

TEST(Compile, ElementsPastTheEdgeAreClippedWhereThePanelWouldClamp)
{
    Design design;
    design.add(RectangleShape{{470, 10, 490, 19}, RectangleMode::Outline, {red}});
    design.add(RectangleShape{{600, 50, 700, 59}, RectangleMode::Fill, {green}});
    const Surface screen = design.render();
    EXPECT_EQ(countOf(screen, red), 2 * 10 + 8);
    EXPECT_EQ(countOf(screen, green), 0);
}

TEST(Compile, APictureIsDecodedOnceHoweverManyRegionsUseIt)
{
    Design design;
    design.add(RegionShape{{40, 40, 59, 59}, "marked", {}});
    design.add(RegionShape{{80, 40, 99, 59}, "marked", {460, 252}});
    EXPECT_EQ(countKind<CachePicture>(design.commands()), 1);
    EXPECT_EQ(extentOf(design.render(), blue), Rect::at({84, 44}, {16, 16}));
    design.elements().prepend({PictureShape{"marked"}});
    EXPECT_EQ(countKind<CachePicture>(design.commands()), 0);
    EXPECT_EQ(countKind<Clear>(design.commands()), 0);
}

TEST(Compile, TheEnderKernelGetsTheSamePixelsFromOtherCommands)
{
    Design design;
    design.add(BitmapShape{.at = {300, 7}, .color = {red}, .background = {blue}});
    design.add(Ean13Shape{.at = {9, 100}});
    const Surface native = design.render();
    design.project.panel.kernel = Kernel::Ender;
    EXPECT_TRUE(samePixels(design.render(), native));
    EXPECT_EQ(scanWithZbar(native), "2001234567893");
    EXPECT_THAT(codesOf(design.check()), ElementsAre("kernel-fallback", "kernel-fallback"));
}

TEST(Compile, AQrCodeHasAQuietZoneAndScansOnBlack)
{
    Design design;
    design.add(QrCodeShape{.at = {20, 20}, .content = "https://example.com/a?b=c"});
    EXPECT_EQ(extentOf(design.render(), white), Rect::at({20, 20}, {106, 106}));
    EXPECT_EQ(scanWithZbar(design.render()), "https://example.com/a?b=c");
}

TEST(Compile, AnimationsGetSlotsUntilThereAreNone)
{
    Design design;
    for (int i = 0; i < 17; ++i)
        design.add(AnimationShape{{0, 10 * i}, "red", "blue", 50});
    Panel panel(setupFor(design.assets(), design.project.panel));
    panel.feed(encode(design.commands()));
    panel.advance(std::chrono::milliseconds(50));
    EXPECT_EQ(countOf(panel.screen(), green), 16 * 16 * 8);
    EXPECT_THAT(codesOf(design.check()), ElementsAre("element-invalid"));
}

TEST(Compile, AnyScreenFitsFramesAndStaysWithinItsItemsBoxes)
{
    Randomizer random(3);
    for (int round = 0; round < 8; ++round) {
        Design design({.rotation = static_cast<Rotation>(round % 4),
                       .kernel = static_cast<Kernel>(round / 4),
                       .crc = round % 2 == 0});
        for (int i = 0; i < 60; ++i) {
            design.elements() = {random.element(design.project)};
            for (const Command& command : design.commands())
                ASSERT_TRUE(fitsOneFrame(encodeBody(command), design.project.panel.frameCrc()));
            const Drawing drawing = design.drawing();
            Surface screen = design.render();
            for (const DrawItem& item :
                 std::span(drawing.items)
                     .subspan(std::holds_alternative<Clear>(drawing.items[0].command) ? 1 : 0))
                screen.fill(item.area, black);
            ASSERT_EQ(countOf(screen, black), screen.size().area())
                << design.elements()[0].shape.key();
        }
    }
}

TEST(Update, AfterAnyRunOfEditsThePanelEqualsAFreshDraw)
{
    for (unsigned seed = 0; seed < 6; ++seed) {
        Randomizer random(seed);
        Design design = sampleDesign();
        design.project.screens.removeFirst();
        design.project.panel.kernel = static_cast<Kernel>(seed % 2);
        // Its label would have the images built again whenever it changed.
        design.elements().removeAt(3);
        Preview following(design.assets(), design.project.panel);
        auto card = design.assets().set.files;
        for (int step = 0; step < 120; ++step) {
            random.edit(design.project, {}, design.scene());
            // A baked image has changed, and no update can do without the new card.
            if (std::exchange(card, design.assets().set.files) != design.assets().set.files)
                following = Preview(design.assets(), design.project.panel);
            design.state.focus = random.between(0, 6);
            design.state.values["count"] = Decimal{random.between(0, 12)};
            const Bytes update = following.updateBytes(design.drawing());
            following.panel().feed(update);
            ASSERT_TRUE(samePixels(following.screen(), design.render()))
                << "seed " << seed << ", step " << step;
            ASSERT_LE(update.size(),
                      encode(design.commands(), design.project.panel.frameCrc()).size());
            ASSERT_TRUE(following.updateBytes(design.drawing()).empty());
        }
    }
}

TEST(Update, OnlyWhatChangedIsSent)
{
    Design design;
    design.project.variables << Variable{"n"};
    design.add(PictureShape{"marked"});
    design.add(NumberShape{.at = {100, 100}, .variable = "n"});
    const ElementId animation = design.add(AnimationShape{{0, 200}, "red", "blue"});
    Sequencer sequencer(design.project.panel);
    std::ignore = sequencer.draw(design.drawing());

    design.state.values["n"] = Decimal{42};
    const Commands update = sequencer.update(design.drawing());
    ASSERT_EQ(update.size(), 3);
    EXPECT_EQ(update[0], Command(CopyFromArea{
                             {}, VirtualArea::Zero, Rect::at({100, 100}, {30, 20}), {100, 100}}));
    EXPECT_EQ(countKind<DrawNumber>(update), 1);

    removeElements(design.elements(), {animation});
    EXPECT_EQ(sequencer.update(design.drawing()).front(), Command(SwitchAnimations{0}));
}

TEST(Banks, PicturesGoUpAndLibrariesDownAroundChosenOnes)
{
    const std::array requests{BankRequest{true, automaticBank, 10}, BankRequest{true, 0, 10},
                              BankRequest{false, automaticBank, 40000}, BankRequest{false, 15, 10},
                              BankRequest{false, automaticBank, 12 * bankBytes}};
    EXPECT_THAT(planBanks(requests), ElementsAre(1, 0, 13, 15, std::nullopt));
}

TEST(Assets, TheSetHasSafeNamesAndOnlyChangedImagesAreEncodedAgain)
{
    Design design;
    design.project.pictures[0].name = "../9 évil/name";
    design.project.panel.font = FontSource::Project;
    AssetBuilder builder;
    const auto built = builder.build(design.project, design.images);
    QStringList names;
    std::ranges::transform(built->set.files, std::back_inserter(names), &SetFile::name);
    EXPECT_THAT(names,
                ElementsAre("0_9_vil_name.jpg", "15_icons.ICO", "0T5UIC1.HZK", "T5UIC1.CFG"));
    EXPECT_EQ(builder.encodeCount(), 4);

    design.add(LineShape{});
    EXPECT_EQ(builder.build(design.project, design.images), built);
    design.project.libraries[0].icons[0].size.width = 32;
    EXPECT_EQ(builder.build(design.project, design.images)->catalog.icons["red"].size,
              (Size{32, 16}));
    EXPECT_EQ(builder.encodeCount(), 5);
}

} // namespace
} // namespace t5::test
