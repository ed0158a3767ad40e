#include "engine/design/elements/bar_chart_shape.h"
#include "engine/design/elements/gauge_shape.h"
#include "engine/design/elements/number_shape.h"
#include "engine/design/elements/rounded_rectangle_shape.h"
#include "engine/design/elements/slider_shape.h"
#include "engine/design/elements/text_shape.h"
#include "engine/design/primitives/player.h"
#include "engine/design/primitives/smooth_text.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/support/projects.h"

#include <ft2build.h>
#include FT_FREETYPE_H

#include "engine/design/edit/clipboard.h"
#include "engine/design/edit/font_edits.h"
#include "engine/design/edit/item_edits.h"
#include "engine/design/edit/text_table.h"
#include "engine/design/elements/button_shape.h"
#include "engine/design/elements/choice_shape.h"
#include "engine/design/elements/label_shape.h"
#include "engine/design/elements/menu_shape.h"
#include "engine/design/elements/progress_shape.h"
#include "engine/design/elements/rectangle_shape.h"
#include "engine/design/file/project_reader.h"
#include "engine/design/file/project_writer.h"
#include "engine/t5uic1/compile/drawing.h"
#include "engine/t5uic1/compile/repair.h"

#include <cmath>

namespace t5::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr Color navy = Color::fromRgb(0x18, 0x24, 0x48);

class Baked : public testing::Test, public Design {
protected:
    Baked()
    {
        project.screens[0].background = {navy};
        project.variables = {{"n", Variable::Type::Integer, "0"},
                             {"words", Variable::Type::Text, "a"},
                             {"days", Variable::Type::Series, "100 50 0"}};
    }

    std::size_t bytesToShow(int from, int to)
    {
        Sequencer sequencer(project.panel);
        state.values["n"] = Decimal{from};
        std::ignore = sequencer.draw(drawing());
        state.values["n"] = Decimal{to};
        return encode(sequencer.update(drawing())).size();
    }

    TextStyle inFile(const char* path)
    {
        return {.smooth = {images.add("face.ttf", contentsOf(path), "fonts"), 30}};
    }

    static Design showcase()
    {
        return Design(
            loadProject(sourcePath("resources/examples/showcase/showcase.t5proj")).value());
    }
};

/// White on navy, within the glyph's box, with the pen at `x` 64ths of a pixel.
double psnrAgainstFreeType(const QImage& screen, FT_Face face, char letter, int x, int baseline)
{
    FT_Vector fraction{x % 64, 0};
    FT_Set_Transform(face, nullptr, &fraction);
    FT_Load_Char(face, letter, FT_LOAD_RENDER | FT_LOAD_TARGET_LIGHT);
    const FT_Bitmap& bitmap = face->glyph->bitmap;
    const QColor paper = toQColor(navy);
    double squares = 0;
    for (int row = 0; row < static_cast<int>(bitmap.rows); ++row) {
        for (int column = 0; column < static_cast<int>(bitmap.width); ++column) {
            const double ink = bitmap.buffer[row * bitmap.pitch + column] / 255.0;
            const QColor shown = screen.pixelColor(x / 64 + face->glyph->bitmap_left + column,
                                                   baseline - face->glyph->bitmap_top + row);
            for (const auto channel : {&QColor::red, &QColor::green, &QColor::blue})
                squares +=
                    std::pow((shown.*channel)() - std::lerp((paper.*channel)(), 255, ink), 2);
        }
    }
    return 10 * std::log10(255.0 * 255 * 3 * bitmap.rows * bitmap.width / squares);
}

TEST_F(Baked, TextIsWithin32DecibelsOfFreeTypes)
{
    FT_Library library = nullptr;
    FT_Face face = nullptr;
    ASSERT_EQ(FT_Init_FreeType(&library) + FT_New_Face(library, T5_FONT_Inter, 0, &face), 0);
    for (const int size : {12, 18, 40}) {
        FT_Set_Pixel_Sizes(face, 0, size);
        const int baseline = 20 + qRound(1.0 * face->ascender * size / face->units_per_EM);
        const TextStyle style{.smooth = {"Inter", size}};
        for (const char letter : {'R', 'e', 'g'}) {
            elements() = {{TextShape{{20, 20}, QString(letter), {}, style}},
                          {TextShape{{120, 20}, {}, "words", style}}};
            state.values["words"] = QString(letter);
            const QImage screen = toQImage(render());
            for (const int left : {20, 120}) {
                double best = 0;
                for (int x = 64 * (left - 1); x < 64 * (left + 2); ++x)
                    best = std::max(best, psnrAgainstFreeType(screen, face, letter, x, baseline));
                EXPECT_GE(best, 32) << letter << " of size " << size << " at " << left;
            }
        }
    }
    FT_Done_FreeType(library);
}

TEST_F(Baked, ANumberHasOnlyItsGlyphsAndSendsOnlyTheDigitThatChanges)
{
    add(NumberShape{.at = {200, 20},
                    .variable = "n",
                    .padding = Padding::None,
                    .style = {.smooth = {"Inter", 24}},
                    .across = Alignment::End});
    EXPECT_EQ(assets().catalog.baked.size(), 11);
    EXPECT_THAT(bytesToShow(118, 119), testing::AllOf(testing::Gt(0), testing::Le(64)));
    const Rect wide = elements()[0].shape.bounds(scene());
    state.values["n"] = Decimal{1};
    EXPECT_EQ(3 * elements()[0].shape.bounds(scene()).width(), wide.width());
    EXPECT_EQ(wide.right, 199);
    EXPECT_TRUE(wide.contains(extentOf(render(), white)));
}

TEST_F(Baked, NoStepOfAGaugeTakesOver120Bytes)
{
    for (const auto look : {GaugeShape::Look::Arc, GaugeShape::Look::Needle}) {
        elements() = {
            {GaugeShape{.range = {.variable = "n", .maximum = {40}}, .look = look, .zones = 2}}};
        for (int step = 0; step < 40; ++step)
            EXPECT_THAT(bytesToShow(step, step + 1),
                        testing::AllOf(testing::Gt(0), testing::Le(120)))
                << step;
        EXPECT_EQ(bytesToShow(40, 999), 0);
    }
}

TEST_F(Baked, TheKnobMovesASlider)
{
    project.variables[0].step = {50};
    add(SliderShape{.area = Rect::at({}, {124, 24}), .range = {.variable = "n"}, .thumb = {red}});
    const auto thumb = [this] { return extentOf(render(), red).left; };
    const int start = thumb();
    const PlayPosition adjusting = pressKnob({}, project, assets().catalog);
    state = pressKnob(turnKnob(adjusting, 2, project, assets().catalog), project, assets().catalog)
                .state;
    EXPECT_EQ(thumb(), start + 100);
}

TEST_F(Baked, ABoxIsBlendedWithWhatLiesBelowItAndItsMiddleIsAFill)
{
    add(RoundedRectangleShape{{0, 0, 199, 199}, 0, {red}});
    elements() << Element{.shape = RoundedRectangleShape{{0, 0, 199, 199}, 0, {green}},
                          .visibleIf = "n"};
    add(RoundedRectangleShape{{20, 20, 179, 179}, 10, {blue}, 0, {.opacity = 50}});
    const QImage screen = toQImage(render());
    const QColor middle = screen.pixelColor(100, 100);
    EXPECT_NEAR(middle.red(), 128, 8);
    EXPECT_EQ(middle.green(), 0);
    EXPECT_NEAR(middle.blue(), 128, 8);
    EXPECT_NEAR(screen.pixelColor(20, 20).red(), 255, 8);
    EXPECT_EQ(assets().catalog.baked.size(), 4);
}

TEST_F(Baked, AGradientIsDithered)
{
    add(RoundedRectangleShape{
        {0, 0, 79, 199},
        0,
        {black},
        0,
        {.gradient = Finish::Gradient::Down, .endColor = {Color::fromRgb(32, 32, 32)}}});
    const QImage screen = toQImage(render());
    // RGB565 has only five reds for it.
    std::set<int> means;
    for (int top = 0; top < 200; top += 8) {
        int sum = 0;
        for (int i = 0; i < 8 * 80; ++i)
            sum += screen.pixelColor(i % 80, top + i / 80).red();
        EXPECT_NEAR(sum / 640.0, (top + 4) * 33 / 200.0, 3);
        means.insert(sum / 640);
    }
    EXPECT_GT(means.size(), 10);
}

TEST_F(Baked, FixedTextIsShapedAndLiveTextSaysThatItIsNot)
{
    const TextStyle style = inFile(T5_FONT_PROPORTIONAL);
    const auto shown = [&](const QString& text) {
        elements() = {{TextShape{{0, 0}, text, {}, style}}};
        return render();
    };
    // The first of two Hebrew letters stands on the right, as if the two were forced from the left.
    EXPECT_TRUE(samePixels(shown("\u05D0\u05D1"), shown(QString(QChar(0x202D)) + "\u05D1\u05D0")));
    // Two Arabic letters take the forms that join them.
    EXPECT_TRUE(samePixels(shown("\u0628\u0628"), shown("\uFE91\uFE90")));
    EXPECT_THAT(assets().problems, IsEmpty());
    project.variables[1].initial = "\u0628";
    elements() = {{TextShape{{0, 0}, {}, "words", style}}};
    EXPECT_THAT(codesOf(check()), Contains("text-unshaped"));
}

TEST_F(Baked, AProjectCarriesItsTypefaceAndNamesOneThatIsWrong)
{
    add(TextShape{{0, 0}, "Ж", {}, inFile(T5_FONT_MONOSPACED)});
    EXPECT_THAT(project.sourceFiles(), Contains("fonts/face.ttf"));
    const Surface own = render();
    images.put("fonts/face.ttf", toBytes("no font"));
    EXPECT_THAT(check().at(0).toString().toStdString(),
                testing::AllOf(HasSubstr("face.ttf"), HasSubstr("outlines")));
    EXPECT_FALSE(own == render());
    elements() = {{TextShape{{0, 0}, "一", {}, {.smooth = {"Inter", 16}}}}};
    EXPECT_THAT(check(), IsEmpty());
    EXPECT_LT(extentOf(render(), white).height(), 3);
    EXPECT_GT(extentOf(render(), white).width(), 10);
    elements() = {{TextShape{{0, 0}, "\U00013000", {}, {.smooth = {"Inter"}}}}};
    EXPECT_THAT(codesOf(check()), Contains("missing-glyph"));
}

TEST_F(Baked, AFullCardNamesItsDearestElement)
{
    project.reservedBanks.set().reset(0).reset(15);
    add(TextShape{.style = {.smooth = {"Inter"}}});
    elements() << Element{GaugeShape{.range = {.variable = "n"}}, "Boiler"};
    EXPECT_THAT(check().at(0).message.toStdString(),
                HasSubstr("The dearest elements are Home: Boiler ("));
}

TEST_F(Baked, TooMuchToBakeIsRefused)
{
    for (int count = 0; count < 19'000; ++count)
        add(RoundedRectangleShape{{0, 0, 479, 271}, 0, {red}, 0, {.isSmooth = true}});
    EXPECT_EQ(assets().problems.at(0).diagnostic.code, codes::limitExceeded);
}

TEST_F(Baked, ABarChartHasABarForEachValue)
{
    add(BarChartShape{.area = {0, 0, 99, 100}, .variable = "days", .gap = 5, .color = {red}});
    EXPECT_EQ(extentOf(render(), red), (Rect{0, 0, 64, 99}));
    EXPECT_EQ(countOf(render(), red), 30 * 150);
}

TEST_F(Baked, AChoiceShowsTheOptionNearestToItsValue)
{
    add(ChoiceShape{
        .variable = "n",
        .options = {{"a", {}, {}, {white}, {red}}, {{}, {}, "blue", {white}, {green}}}});
    for (const auto& [value, fill] : {std::pair(-3, red), {0, red}, {1, green}, {9, green}}) {
        state.values["n"] = Decimal{value};
        EXPECT_GT(countOf(render(), fill), 1500) << value;
        EXPECT_EQ(countOf(render(), fill == red ? green : red), 0) << value;
        EXPECT_EQ(countOf(render(), blue), fill == red ? 0 : 16 * 8) << value;
    }
}

TEST_F(Baked, TheFirstColourRuleThatHoldsCountsAndTextIsBakedOnEach)
{
    elements() << Element{.shape = RectangleShape{{0, 0, 99, 49}, RectangleMode::Fill, {blue}},
                          .colorRules = {{"n > 80", {red}}, {"n > 50", {green}}}};
    add(NumberShape{.at = {10, 10}, .variable = "n", .style = {.smooth = {"Inter"}}});
    for (const auto& [value, fill] : {std::pair(0, blue), {60, green}, {90, red}}) {
        state.values["n"] = Decimal{value};
        // The blank before the digits is a baked glyph.
        EXPECT_EQ(render().at({14, 20}), fill) << value;
        EXPECT_EQ(render().at({90, 40}), fill) << value;
    }
    EXPECT_THAT(check(), IsEmpty());
    elements()[0].colorRules << ColorRule{"n", {red}, "track"};
    EXPECT_THAT(codesOf(check()), Contains("unknown-name"));
    for (int count = 0; count < 20; ++count)
        elements()[0].colorRules << ColorRule{fill("n == %1", count)};
    EXPECT_THAT(codesOf(check()), Contains("element-invalid"));
}

TEST_F(Baked, AProgressBarUncoversItsImage)
{
    add(ProgressShape{
        .area = {0, 0, 127, 15}, .range = {"n"}, .icon = "red", .trackIcon = "green", .steps = 4});
    state.values["n"] = Decimal{75};
    const QImage screen = toQImage(render());
    EXPECT_GT(screen.pixelColor(90, 8).red(), 240);
    EXPECT_GT(screen.pixelColor(100, 8).green(), 240);
    EXPECT_LT(screen.pixelColor(100, 8).red(), 16);
}

TEST_F(Baked, AMenuRowHasWordsForItsValuesWhichAreTranslated)
{
    project.languages << "de";
    add(MenuShape{
        .items = {{"Fan", {}, {{}, "n", Action::Effect::Toggle, {}}, {}, {"Off", "On"}}}});
    EXPECT_EQ(shownTexts(project), (QStringList{"Fan", "Off", "On"}));
    setTranslation(project, "On", "de", "An");
    EXPECT_TRUE(contains(encode(commands()), toBytes("Off")));
    state = pressKnob({{}, {.language = "de"}}, project, assets().catalog).state;
    EXPECT_TRUE(contains(encode(commands()), toBytes("An")));
    EXPECT_FALSE(contains(encode(commands()), toBytes("Off")));
}

TEST_F(Baked, APopupTakesTheKnobAndRestoresOnlyWhatItCovered)
{
    const Rect box{100, 100, 299, 199};
    add(ButtonShape{.action = {.also = {{"n", Change::Effect::Set, "7"}}}});
    add(ButtonShape{.area = {200, 0, 299, 39}, .action = {"Ask"}});
    project.screens << Page{
        .name = "Ask",
        .elements = {{ButtonShape{.area = {120, 120, 219, 159},
                                  .action = {{},
                                             "n",
                                             Action::Effect::Add,
                                             "1",
                                             {{"words", Change::Effect::Set, "yes"}},
                                             true}}}},
        .popup = {true, box}};
    const PlayPosition before = turnKnob({}, 1, project, assets().catalog);
    const PlayPosition open =
        turnKnob(pressKnob(before, project, assets().catalog), 5, project, assets().catalog);
    EXPECT_EQ(open.page.index, 1);
    EXPECT_EQ(open.state.focus, 0);
    const PlayPosition closed = pressKnob(open, project, assets().catalog);
    EXPECT_EQ(closed.page, before.page);
    EXPECT_EQ(closed.state.focus, 1);
    EXPECT_EQ(closed.state.values.at("n"), VariableValue(Decimal{1}));
    EXPECT_EQ(closed.state.values.at("words"), VariableValue("yes"));

    state = open.state;
    const Drawing over = drawing(1);
    state = closed.state;
    const auto repair = planRepair(over, drawing(0));
    ASSERT_TRUE(repair && !repair->empty());
    for (const DrawItem& item : *repair)
        EXPECT_TRUE(box.contains(item.area));
}

TEST_F(Baked, ElementsFollowTheirTextStyleAndKeepItsLookWhenItGoes)
{
    project.textStyles << NamedTextStyle{"title", {"Inter Bold", 30}};
    const ElementId id = add(TextShape{});
    const auto type = [this] { return elements()[0].shape.type(); };
    setElementProperty(project, {}, {id}, "textStyle", QString("title"));
    setItemProperty(project, {Target::TextStyle, "title"}, "size", 22);
    setItemProperty(project, {Target::TextStyle, "title"}, "name", QString("heading"));
    EXPECT_EQ(type(), (SmoothType{"Inter Bold", 22, "heading"}));
    const Bytes saved = serializeProject(project);
    EXPECT_EQ(toQByteArray(saved).count("Inter Bold"), 1);
    EXPECT_EQ(parseProject(saved, {}).value().project.screens[0].elements[0].shape.type(), type());
    removeItem(project, {Target::TextStyle, "heading"});
    EXPECT_EQ(type(), (SmoothType{"Inter Bold", 22}));
}

TEST_F(Baked, ALabelsFontIsCarriedAndGoesAlongWhenItIsPasted)
{
    add(LabelShape{.text = "Wide", .typeface = carryFont(QFont("DejaVu Sans"), images).value()});
    EXPECT_THAT(check(), IsEmpty());
    const Surface carried = render();
    Design other;
    other.project.screens[0].background = {navy};
    other.elements() =
        pasteElements(copyElements(elements(), project, images), other.project, other.images)
            .value();
    EXPECT_TRUE(samePixels(other.render(), carried));
    elements() = {{TextShape{
        {},
        "Wide",
        {},
        {.smooth = {images.add("own.ttf", contentsOf(T5_FONT_PROPORTIONAL), "fonts"), 24}}}}};
    EXPECT_TRUE(samePixels(render(), carried));
}

TEST(DraggedArt, ATextKeepsToItsAnchorUntilItIsBakedAgain)
{
    for (const Alignment across : {Alignment::Start, Alignment::Centre, Alignment::End}) {
        Design design;
        TextShape text{.at = {150, 20}, .style = {.smooth = {"Inter"}}, .across = across};
        design.add(text);
        const AssetCatalog old = design.assets().catalog;
        const auto box = [&] {
            return drawPage(design.project.screens[0], Scene(design.project, old, design.state))
                .items.back()
                .area;
        };
        const Rect before = box();
        text.at = {190, 30};
        design.elements()[0].shape = text;
        EXPECT_EQ(box(), before.translated({40, 10}));
    }
}

TEST(Numbers, AreScaledOrShownAsTimes)
{
    using enum NumberFormat;
    EXPECT_EQ(spelled({{}, 3, 1, Padding::Spaces, {1, 3}}, {-12'450}), "- 12.5");
    EXPECT_EQ(spelled({.format = MinutesSeconds}, {65}), "01:05");
    EXPECT_EQ(spelled({.format = MinutesSeconds}, {6000}), "100:00");
    EXPECT_EQ(spelled({.format = HoursMinutes}, {3719}), "1:01");
    EXPECT_EQ(spelled({.scale = {60}, .format = HoursMinutes}, {-5}), "0:00");
}

TEST_F(Baked, TheShowcaseFitsTwelveBanksAndEachScreenTakesUnder400Milliseconds)
{
    Design design = showcase();
    int banks = 0;
    for (const BankFile& file : design.assets().bankFiles)
        banks += file.banks ? file.banks->count() : 0;
    EXPECT_LE(banks, 12);
    for (qsizetype screen = 0; screen < design.project.screens.size(); ++screen) {
        Panel panel(setupFor(design.assets(), design.project.panel));
        Duration total{};
        panel.setObserver([&](const FrameReport& frame) { total += frame.processingTime; });
        const Bytes bytes = encode(design.commands(screen));
        panel.feed(bytes);
        EXPECT_LT(total + std::chrono::microseconds(bytes.size() * 10'000'000 / 115'200),
                  std::chrono::milliseconds(400));
    }
}

TEST_F(Baked, AfterAnyUpdatesTheShowcaseEqualsAFreshDraw)
{
    Design design = showcase();
    Randomizer random(1);
    Preview following(design.assets(), design.project.panel);
    for (int step = 0; step < 240; ++step) {
        const Variable variable = random.oneOf(design.project.variables);
        if (variable.isNumber())
            design.state.values[variable.name] = Decimal{
                std::int64_t{random.between(-1, 1)} * random.between(0, 400), variable.places()};
        design.state.focus = random.between(0, 7);
        design.state.adjusting = random.between(0, 3) == 0;
        following.panel().feed(following.updateBytes(design.drawing(step / 80)));
        ASSERT_TRUE(samePixels(following.screen(), design.render(step / 80))) << step;
    }
}

} // namespace

} // namespace t5::test
