// Each command that draws, in each rotation.

#include "engine/fonts/text_layout.h"
#include "engine/images/jpeg/panel_jpeg.h"
#include "engine/t5uic1/formats/set_files.h"
#include "tests/support/panels.h"

namespace t5::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::IsEmpty;

constexpr Blend filtered{false, false, false};
constexpr Blend enhanced{false, false, true};
constexpr Blend restoring{false, true, false};
constexpr Color grey{0x8410};

class Rotated : public testing::TestWithParam<Rotation> {
protected:
    Rotated() { draw({Clear{black}}); }

    void draw(std::initializer_list<Command> commands) { send(panel, commands); }
    Color at(int x, int y) const { return panel.screen().at({x, y}); }
    Rect extent(Color color) const { return extentOf(panel.screen(), color); }
    int count(Color color) const { return countOf(panel.screen(), color); }

    void expectGlyph(BitmapView glyph, Point origin, Color background) const
    {
        ASSERT_FALSE(rectanglesOf(glyph).empty());
        for (int y = 0; y < glyph.size.height; ++y) {
            for (int x = 0; x < glyph.size.width; ++x)
                ASSERT_EQ(at(origin.x + x, origin.y + y), glyph.at({x, y}) ? white : background)
                    << x << ',' << y;
        }
    }

    Panel panel = panelWith(sampleSet(GetParam()));
    const Rect screen = panel.screen().bounds();
    const Font& font = *builtInFont();
};

INSTANTIATE_TEST_SUITE_P(All, Rotated,
                         testing::Values(Rotation::Deg0, Rotation::Deg90, Rotation::Deg180,
                                         Rotation::Deg270),
                         [](const auto& each) { return std::to_string(degrees(each.param)); });

TEST_P(Rotated, LogicalPixelsLandWhereTheGlassHasThem)
{
    const std::array physical{Point{3, 7}, Point{7, 271 - 3}, Point{479 - 3, 271 - 7},
                              Point{479 - 7, 3}};
    draw({DrawPoints{red, 1, 1, {{3, 7}}}, SetRotation{Rotation::Deg0}});
    EXPECT_EQ(extent(red), Rect::at(physical.at(static_cast<std::size_t>(GetParam())), {1, 1}));
    EXPECT_EQ(panel.takeReplies(), hex("AA 34 4F 4B CC 33 C3 3C"));
}

TEST_P(Rotated, EveryModelHasItsSize)
{
    const std::array sizes{Size{480, 272}, Size{240, 320}, Size{320, 240},
                           Size{240, 320}, Size{320, 480}, Size{240, 320},
                           Size{320, 480}, Size{240, 320}, Size{240, 320}};
    for (std::size_t model = 0; model < sizes.size(); ++model) {
        Panel other = panelWith(sampleSet(GetParam(), static_cast<PanelModel>(model)));
        const Size size = turned(sizes.at(model), GetParam());
        EXPECT_EQ(extentOf(other.screen(), blue), Rect::at({}, size));
        send(other, {Clear{green}});
        EXPECT_EQ(countOf(other.screen(), green), size.area());
    }
}

TEST_P(Rotated, PointsAreTheTopLeftOfClippedBlocks)
{
    draw({DrawPoints{red, 4, 3, {{10, 20}, screen.bottomRight(), {900, 0}}}});
    EXPECT_EQ(count(red), 12 + 1);
    EXPECT_EQ(extent(red).topLeft(), (Point{10, 20}));
    EXPECT_EQ(at(13, 22), red);
}

TEST_P(Rotated, LinesTakeTheNearestPixelAndIncludeBothEnds)
{
    draw({DrawLines{red, {{10, 10}, {14, 11}, {14, 13}, {12, 12}}}});
    for (const Point p : {Point{10, 10},
                          {11, 10},
                          {12, 11},
                          {13, 11},
                          {14, 11},
                          {14, 12},
                          {14, 13},
                          {13, 12},
                          {12, 12}})
        EXPECT_EQ(at(p.x, p.y), red) << p.x << ',' << p.y;
    EXPECT_EQ(count(red), 9);
    draw({DrawLines{green, {{60000, 60000}, {0, 0}}}});
    EXPECT_EQ(count(green), 272);
}

TEST_P(Rotated, RectanglesOutlineFillAndXor)
{
    draw({DrawRectangle{RectangleMode::Outline, red, {10, 20, 19, 24}}});
    EXPECT_EQ(count(red), 2 * 10 + 2 * 3);
    draw({DrawRectangle{RectangleMode::Fill, green, {19, 24, 10, 20}}});
    EXPECT_EQ(extent(green), (Rect{10, 20, 19, 24}));
    draw({DrawRectangle{RectangleMode::Xor, white, {15, 20, 30, 24}}});
    EXPECT_EQ(extent(Color{0xF81F}), (Rect{15, 20, 19, 24}));
    EXPECT_EQ(extent(white), (Rect{20, 20, 30, 24}));
}

TEST_P(Rotated, CornersPastTheEdgeAreClampedWithoutAWarning)
{
    draw({DrawRectangle{RectangleMode::Outline, red, {5, 5, screen.width(), 9}},
          DrawRectangle{RectangleMode::Fill, green, {600, 50, 700, 59}}});
    EXPECT_EQ(at(screen.right, 7), red);
    EXPECT_EQ(extent(green), (Rect{screen.right, 50, screen.right, 59}));
    EXPECT_THAT(warningsOf(panel), IsEmpty());
}

TEST_P(Rotated, BitmapRowsArePaddedToBytes)
{
    draw({DrawBitmap{{4, 6}, 10, red, green, hex("80 7F 00 80")}});
    EXPECT_EQ(count(red), 3);
    EXPECT_EQ(count(green), 17);
    EXPECT_THAT((std::array{at(4, 6), at(13, 6), at(12, 7)}), testing::Each(red));
}

TEST_P(Rotated, MovesGoFourWaysAndFillOrWrap)
{
    const Rect area{10, 10, 19, 17};
    struct Case {
        Direction direction;
        Point moved;
        Rect gap;
        Point wrapped;
    };
    for (const auto& [direction, moved, gap, wrapped] :
         {Case{Direction::Left, {12, 13}, {18, 10, 19, 17}, {17, 13}},
          Case{Direction::Right, {16, 13}, {10, 10, 11, 17}, {11, 13}},
          Case{Direction::Up, {14, 11}, {10, 16, 19, 17}, {14, 14}},
          Case{Direction::Down, {14, 15}, {10, 10, 19, 11}, {14, 12}}}) {
        draw({Clear{black}, DrawPoints{red, 1, 1, {{14, 13}}},
              MoveArea{true, direction, 2, green, area}});
        EXPECT_EQ(extent(red), Rect::at(moved, {1, 1}));
        EXPECT_EQ(extent(green), gap);
        draw({Clear{black}, DrawPoints{red, 1, 1, {{14, 13}}},
              MoveArea{false, direction, 7, green, area}});
        EXPECT_EQ(extent(red), Rect::at(wrapped, {1, 1}));
        EXPECT_EQ(count(green), 0);
        draw({MoveArea{true, direction, 500, green, area}});
        EXPECT_EQ(count(green), area.area());
    }
}

TEST_P(Rotated, TextUsesEachSizeWithAndWithoutBackground)
{
    for (int index = 0; index < textFontCount; ++index) {
        const auto size = static_cast<FontSize>(index);
        draw({Clear{red}, DrawText{false, true, size, white, blue, {3, 5}, toBytes("Ag")},
              DrawText{false, false, size, white, blue, {3, 100}, toBytes("g")}});
        expectGlyph(font.glyph(size, 'A'), {3, 5}, blue);
        expectGlyph(font.glyph(size, 'g'), {3 + cellSize(size).width, 5}, blue);
        expectGlyph(font.glyph(size, 'g'), {3, 100}, red);
    }
}

TEST_P(Rotated, ProportionalTextDropsEmptyColumns)
{
    const Rect ink = rectanglesOf(font.glyph(FontSize::W8, '|')).front();
    draw({DrawText{true, true, FontSize::W8, white, blue, {0, 0}, toBytes("| |")}});
    EXPECT_EQ(extent(blue).width(), 2 * (ink.width() + 1) + 4);
    EXPECT_EQ(extent(white), (Rect{0, ink.top, 2 * ink.width() + 4, ink.bottom}));
}

TEST_P(Rotated, Gb2312IsScaledToTwoCells)
{
    const BitmapView hanzi = *font.wideGlyph({0xCE, 0xC4});
    draw({DrawText{false, false, FontSize::W8, white, black, {0, 0}, hex("CEC4 41")},
          DrawText{false, false, FontSize::W12, white, black, {0, 50}, hex("CEC4")}});
    expectGlyph(hanzi, {0, 0}, black);
    expectGlyph(font.glyph(FontSize::W8, 'A'), {16, 0}, black);
    expectGlyph(Bitmap::generate({24, 24},
                                 [&](Point p) {
                                     return hanzi.at({p.x * 16 / 24, p.y * 16 / 24});
                                 })
                    .view(),
                {0, 50}, black);
}

TEST_P(Rotated, AHighByteEatsTheNextAndTextIsClipped)
{
    draw({DrawText{false, true, FontSize::W8, white, blue, {0, 0}, hex("E4 6E 80 80 E4")}});
    expectGlyph(*font.wideGlyph({0xE3, 0xCC}), {0, 0}, blue);
    EXPECT_EQ(extent(blue), (Rect{0, 0, 31, 15}));
    EXPECT_THAT(warningsOf(panel), ElementsAre("lone-lead-byte", "not-gb2312"));
    draw({DrawText{
        false, true, FontSize::W8, white, green, {screen.right - 10, 40}, toBytes("      ")}});
    EXPECT_EQ(extent(green), (Rect{screen.right - 10, 40, screen.right, 55}));
}

TEST_P(Rotated, NumbersLookLikeTheirText)
{
    draw({DrawNumber{
        true, true, true, false, FontSize::W20, white, blue, 3, 1, {7, 9}, hex("FF85")}});
    const Surface number = panel.screen();
    draw({Clear{black},
          DrawText{false, true, FontSize::W20, white, blue, {7, 9}, toBytes("- 12.3")}});
    EXPECT_TRUE(samePixels(number, panel.screen()));
}

TEST_P(Rotated, BigDigitsComeFromTheirPlaceInTheFont)
{
    for (const auto& [size, rowBytes] :
         {std::pair{FontSize::Digits64, 8}, {FontSize::Digits44, 6}}) {
        // The second row of the glyphs for "7" and ".", which are numbers 7 and 10.
        Bytes file = Font().bytes();
        const Size cell = cellSize(size);
        for (const int glyph : {7, 10})
            file.at(0x27400 + (glyph * cell.height + 1) * rowBytes) = 0x40;
        DwinSet set = sampleSet(GetParam());
        set.files.push_back({fontFileName, file});
        Panel other = panelWith(set);
        send(other,
             {DrawNumber{true, false, false, false, size, white, green, 1, 1, {2, 3}, {70}}});
        EXPECT_EQ(extentOf(other.screen(), green), Rect::at({2, 3}, {3 * cell.width, cell.height}));
        EXPECT_EQ(extentOf(other.screen(), white), (Rect{3, 4, 3 + cell.width, 4}));
    }
}

TEST_P(Rotated, QrCodesScan)
{
    draw({DrawQrCode{{8, 8}, 4, toBytes("x")}});
    EXPECT_EQ(extent(white), Rect::at({8, 8}, {184, 184}));
    for (const std::string& text : {std::string("http://www.dwin.com.cn"), std::string(154, 'z')}) {
        draw({Clear{white}, DrawQrCode{{20, 20}, 3, toBytes(text)}});
        EXPECT_EQ(extent(black), Rect::at({20, 20}, {135, 135}));
        EXPECT_EQ(scanWithZbar(panel.screen()).toStdString(), text);
    }
}

TEST_P(Rotated, Ean13CodesScanWithTheirCheckDigit)
{
    draw({DrawEan13{{8, 8}, hex("09 07 08 07 05 03 09 09 08 03 02 04")}});
    EXPECT_EQ(extent(white), Rect::at({8, 8}, {222, 94}));
    EXPECT_EQ(at(8 + 17, 30), white);
    EXPECT_EQ(at(8 + 18, 30), black);
    EXPECT_EQ(scanWithZbar(panel.screen()), "9787539983240");
}

TEST_P(Rotated, PicturesStandUprightAndStayInAreaZero)
{
    draw({ShowPicture{Bank{1}}});
    EXPECT_EQ(extent(green), Rect::at({}, {16, 16}));
    EXPECT_EQ(extent(blue), Rect::at(screen.bottomRight() - Point{15, 15}, {16, 16}));
    draw({Clear{black}, CopyFromArea{{}, VirtualArea::Zero, {8, 8, 23, 19}, {100, 50}}});
    EXPECT_EQ(extent(green), Rect::at({100, 50}, {8, 8}));
    EXPECT_EQ(extent(red), Rect::at({100, 50}, {16, 12}));
}

TEST_P(Rotated, CachedPicturesAreCopiedFrom)
{
    draw({CachePicture{VirtualArea::One, Bank{1}}});
    EXPECT_EQ(count(black), screen.area());
    draw({CopyFromAreaOne{{0, 0, 15, 3}, {40, 60}},
          CopyFromArea{{}, VirtualArea::One, {screen.right - 3, screen.bottom, 999, 999}, {5, 5}}});
    EXPECT_EQ(extent(green), Rect::at({40, 60}, {16, 4}));
    EXPECT_EQ(extent(blue), Rect::at({5, 5}, {4, 1}));
    draw({CachePicture{VirtualArea::Zero, Bank{1}}});
    EXPECT_EQ(panel.display().area(VirtualArea::Zero), panel.display().area(VirtualArea::One));
}

TEST_P(Rotated, CopiesFilterAndRestore)
{
    // Area 1 is still black, and area 0 has the blue boot picture.
    draw({Clear{grey}, CopyFromArea{filtered, VirtualArea::One, {0, 0, 9, 9}, {20, 20}}});
    EXPECT_EQ(count(grey), screen.area());
    draw({CopyFromArea{restoring, VirtualArea::One, {0, 0, 9, 9}, {20, 20}}});
    EXPECT_EQ(extent(blue), Rect::at({20, 20}, {10, 10}));
}

TEST_P(Rotated, IconsStandSideBySide)
{
    draw({DrawIcons{{10, 20}, {}, Bank{9}, {0, 77, 1}},
          DrawIcons{screen.bottomRight(), {}, Bank{9}, {2}}});
    EXPECT_EQ(extent(red), Rect::at({10, 20}, {16, 8}));
    EXPECT_EQ(extent(green), Rect::at({26, 20}, {16, 8}));
    EXPECT_EQ(count(blue), 1);
    EXPECT_THAT(warningsOf(panel), ElementsAre("missing-icon"));
}

TEST_P(Rotated, IconsFilterAndRestore)
{
    const auto thirds = [this](Blend blend) {
        draw({Clear{grey}, DrawIcons{{0, 0}, blend, Bank{9}, {3}}});
        return std::array{at(4, 4), at(12, 4), at(20, 4)};
    };
    EXPECT_THAT(thirds({}), ElementsAre(black, nearBlack, red));
    EXPECT_THAT(thirds(filtered), ElementsAre(grey, nearBlack, red));
    EXPECT_THAT(thirds(enhanced), ElementsAre(grey, grey, red));
    EXPECT_THAT(thirds(restoring), ElementsAre(blue, nearBlack, red));
}

TEST_P(Rotated, SramHoldsIconsAndFillsBanks)
{
    const auto upload = [this](const Bytes& jpeg, std::size_t address) {
        for (std::size_t at = 0; at < jpeg.size(); at += 200) {
            const ByteView part =
                ByteView(jpeg).subspan(at, std::min<std::size_t>(200, jpeg.size() - at));
            draw({WriteMemory{Memory::Sram,
                              static_cast<std::uint16_t>(address + at),
                              {part.begin(), part.end()}}});
        }
    };
    upload(*encodeIcon(flatImage({16, 8}, green), 100), 0x1000);
    draw({DrawSramIcon{{30, 40}, true, false, 0x1000}});
    EXPECT_EQ(extent(green), Rect::at({30, 40}, {16, 8}));

    upload(*encodePicture(flatImage(screen.size(), grey), GetParam()), 0);
    draw({ShowPicture{Bank{1}}, StoreSram{Bank{1}}, ShowPicture{Bank{1}}});
    EXPECT_EQ(count(grey), screen.area());
    EXPECT_TRUE(startsWith(panel.pictureMemory().subspan(bankBytes), panel.memory(Memory::Sram)));
    EXPECT_EQ(panel.takeReplies(), hex("AA 33 4F 4B CC 33 C3 3C"));
}

TEST_P(Rotated, AnimationsRunOnExplicitTime)
{
    draw({SetAnimation{{10, 20}, true, true, 3, Bank{9}, 0, 2, 10}});
    EXPECT_EQ(extent(red), Rect::at({10, 20}, {16, 8}));
    std::vector<Color> seen;
    for (const Duration step : {99ms, 1ms, 100ms, 100ms, 300'000'100ms}) {
        panel.advance(step);
        seen.push_back(at(10, 20));
    }
    EXPECT_THAT(seen, ElementsAre(red, green, blue, red, green));

    draw({SwitchAnimations{0}});
    panel.advance(100ms);
    EXPECT_EQ(at(10, 20), green);
    EXPECT_EQ(panel.timeToNextAnimationFrame(), std::nullopt);
    draw({SwitchAnimations{1 << 3}});
    EXPECT_EQ(at(10, 20), red);
}

TEST_P(Rotated, SixteenAnimationsRunAndResume)
{
    const auto start = [this](int slot, bool restart) {
        draw({SetAnimation{{0, 8 * slot},
                           true,
                           restart,
                           static_cast<std::uint8_t>(slot),
                           Bank{9},
                           0,
                           2,
                           static_cast<std::uint8_t>(slot + 1)}});
    };
    for (int slot = 0; slot < 16; ++slot)
        start(slot, true);
    panel.advance(160ms);
    for (int slot = 0; slot < 16; ++slot)
        EXPECT_EQ(at(0, 8 * slot), (std::array{red, green, blue}.at(16 / (slot + 1) % 3))) << slot;
    draw({SwitchAnimations{0}, Clear{black}});
    start(15, false);
    EXPECT_EQ(at(0, 8 * 15), green);
}

TEST_P(Rotated, TheEnderKernelShowsDrawingOnRefresh)
{
    Panel ender = panelWith(sampleSet(GetParam()), Kernel::Ender);
    send(ender, {Clear{grey}, SetAnimation{{0, 0}, true, true, 0, Bank{9}, 0, 1, 1}});
    EXPECT_EQ(countOf(ender.screen(), grey), 0);
    ender.advance(10ms);
    EXPECT_EQ(extentOf(ender.screen(), green), Rect::at({}, {16, 8}));
    send(ender, {Refresh{}, DrawPoints{white, 1, 1, {{50, 50}}}, Refresh{}});
    EXPECT_EQ(countOf(ender.screen(), grey), screen.area() - 128 - 1);
}

TEST_P(Rotated, CommandsThatDrawNothingChangeNoPixel)
{
    draw({Handshake{}, SetBacklight{0x10}, WriteMemory{Memory::Flash, 0, {1}},
          ReadMemory{Memory::Flash, 0, 1}, SetExtensionBaud{0x330}, SendExtension{{1, 2}},
          Refresh{}});
    EXPECT_EQ(count(black), screen.area());
    EXPECT_EQ(panel.backlight(), 0x10);
    EXPECT_EQ(panel.extensionBaud(), 19200);
    EXPECT_EQ(panel.takeExtensionOutput(), (Bytes{1, 2}));
    EXPECT_EQ(panel.takeReplies(),
              hex("AA004F4BCC33C33C AA31A54F4BCC33C33C AA32A500000101CC33C33C"));
    EXPECT_THAT(warningsOf(panel), IsEmpty());
}

} // namespace
} // namespace t5::test
