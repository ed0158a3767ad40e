// Building blocks, variables, languages and the knob.

#include "engine/design/elements/button_shape.h"
#include "engine/design/elements/circle_shape.h"
#include "engine/design/elements/component_shape.h"
#include "engine/design/elements/graph_shape.h"
#include "engine/design/elements/label_shape.h"
#include "engine/design/elements/menu_shape.h"
#include "engine/design/elements/progress_shape.h"
#include "engine/design/elements/rounded_rectangle_shape.h"
#include "engine/design/elements/state_icon_shape.h"
#include "engine/design/elements/switch_shape.h"
#include "engine/design/elements/text_box_shape.h"
#include "engine/design/elements/text_shape.h"
#include "engine/design/model/condition.h"
#include "engine/design/primitives/player.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/support/projects.h"

#include <numbers>

namespace t5::test {
namespace {

using testing::ElementsAre;
using testing::Pair;
using Effect = Action::Effect;

class Blocks : public testing::Test, public Design {
protected:
    Blocks()
    {
        project.variables = {{"n", Variable::Type::Integer, "25"},
                             {"level", Variable::Type::FixedPoint, "1.5", 1, {0}, {2}, {2, 1}},
                             {"on", Variable::Type::Boolean, "false"},
                             {"trend", Variable::Type::Series, "0 100 50"}};
    }

    /// Each text command as its position and its text.
    std::vector<std::pair<Point, std::string>> texts()
    {
        std::vector<std::pair<Point, std::string>> found;
        for (const Command& command : commands()) {
            if (const auto* text = std::get_if<DrawText>(&command))
                found.emplace_back(text->at, std::string(text->text.begin(), text->text.end()));
        }
        return found;
    }

    void turn(int clicks) { moveTo(turnKnob({page, state}, clicks, project, assets().catalog)); }
    void press() { moveTo(pressKnob({page, state}, project, assets().catalog)); }
    void moveTo(const PlayPosition& position)
    {
        std::tie(page, state) = std::tie(position.page, position.state);
    }

    PageRef page;
};

TEST(Decimals, AreExactInAnyLocale)
{
    EXPECT_EQ(Decimal::parse(" -21,50 ")->toString(), "-21.50");
    EXPECT_EQ(Decimal::parse(".5")->toString(), "0.5");
    EXPECT_EQ((Decimal{-125, 2}.withPlaces(1).toString()), "-1.3");
    EXPECT_EQ((Decimal{150, 2}), (Decimal{15, 1}));
    EXPECT_LT((Decimal{-15, 1}), (Decimal{-1}));
    EXPECT_EQ(Decimal::parse("999999999999999999")->withPlaces(5).units, 999'999'999'999'999'999);
    for (const char* text : {"", "-", "1.2.3", "1e3", "1 000", "9999999999999999999"})
        EXPECT_EQ(Decimal::parse(text), std::nullopt) << text;
    EXPECT_EQ((Variable{"n"}.parse("1,000")), std::nullopt);
}

TEST(Conditions, CompareOneVariable)
{
    for (const auto& [text, holds] : std::vector<std::pair<const char*, bool>>{{"n", true},
                                                                               {"! n", false},
                                                                               {"n==2", true},
                                                                               {"n != 2.0", false},
                                                                               {"n <= 2", true},
                                                                               {"n < 2", false},
                                                                               {"n >= 2.1", false},
                                                                               {"n > -1", true}})
        EXPECT_EQ(Condition::parse(text)->holds([](const QString&) { return Decimal{2}; }), holds)
            << text;
    for (const char* text : {"", "2n", "n = 2", "n > m", "a b", "a &&", "(a", "a)", "a & b", "()",
                             "(a&&b)||(a&&b)||(a&&b)||(a&&b)||(a&&b)"})
        EXPECT_FALSE(Condition::parse(text)) << text;
}

TEST(Conditions, CombineAsInC)
{
    for (int bits = 0; bits < 8; ++bits) {
        const bool a = (bits & 1) != 0;
        const bool b = (bits & 2) != 0;
        const bool c = (bits & 4) != 0;
        const auto holds = [bits](const char* text) {
            return Condition::parse(text).value().holds([bits](const QString& name) {
                return Decimal{bits >> (name[0].unicode() - 'a') & 1};
            });
        };
        EXPECT_EQ(holds("a || b && c"), a || (b && c));
        EXPECT_EQ(holds("(a||b)&&!c"), (a || b) && !c);
        EXPECT_EQ(holds("!(a >= 1 && !(b || c < 1))"), !a || b || !c);
    }
    EXPECT_EQ(withVariablesRenamed("(a>2)||!ab && a",
                                   [](const QString& name) { return name == "a" ? "z" : name; }),
              "(z>2)||!ab && z");
}

TEST_F(Blocks, AProgressBarGrowsFourWays)
{
    const std::array filled{Rect{85, 10, 109, 49}, Rect{10, 10, 34, 49}, Rect{10, 40, 109, 49},
                            Rect{10, 10, 109, 19}};
    for (std::size_t i = 0; i < filled.size(); ++i) {
        elements() = {{ProgressShape{.area = {10, 10, 109, 49},
                                     .range = {"n"},
                                     .direction = static_cast<Direction>(i),
                                     .color = {red},
                                     .track = {blue}}}};
        EXPECT_EQ(extentOf(render(), red), filled.at(i));
        EXPECT_EQ(countOf(render(), blue), 3000);
    }
    state.values["n"] = Decimal{500};
    EXPECT_EQ(countOf(render(), red), 4000);
}

TEST_F(Blocks, AGraphSpansItsBox)
{
    add(GraphShape{.area = {10, 10, 110, 110}, .variable = "trend", .color = {red}});
    EXPECT_THAT(commands(),
                testing::Contains(Command(DrawLines{red, {{10, 110}, {60, 10}, {110, 60}}})));
}

TEST_F(Blocks, AValuePicksTheStateIcon)
{
    add(StateIconShape{.icons = {"red", "green", "blue"}, .variable = "n"});
    for (const auto& [value, color] : {std::pair{-1, red}, {0, red}, {1, green}, {9, blue}}) {
        state.values["n"] = Decimal{value};
        EXPECT_EQ(render().at({}), color);
    }
}

TEST_F(Blocks, CirclesAndRoundedBoxesAreRoundAndSymmetric)
{
    add(CircleShape{Rect::at({190, 86}, {100, 100}), {red}});
    EXPECT_NEAR(countOf(render(), red), std::numbers::pi * 50 * 50, 20);
    EXPECT_EQ(extentOf(render(), red), Rect::at({190, 86}, {100, 100}));
    add(CircleShape{Rect::at({190, 86}, {100, 100}), {green}, 10});
    EXPECT_NEAR(countOf(render(), red), std::numbers::pi * 40 * 40, 20);
    add(RoundedRectangleShape{Rect::at({140, 36}, {200, 200}), 20, {blue}, 1});
    EXPECT_EQ(render().at({140, 36}), black);
    EXPECT_EQ(render().at({160, 36}), blue);
    EXPECT_TRUE(samePixels(render().turnedClockwise(Rotation::Deg180), render()));
}

TEST_F(Blocks, ATextBoxAlignsWrapsAndCuts)
{
    add(TextBoxShape{.area = Rect::at({10, 10}, {80, 60}),
                     .text = "one two three",
                     .across = Alignment::End,
                     .down = Alignment::End});
    EXPECT_THAT(texts(), ElementsAre(Pair(Point{20, 30}, "one two"), Pair(Point{40, 50}, "three")));
    elements() = {
        {TextBoxShape{.area = Rect::at({}, {50, 20}), .text = "温度很高", .wrap = false}}};
    EXPECT_THAT(texts(), ElementsAre(Pair(Point{5, 0}, "\xCE\xC2\xB6\xC8")));
    EXPECT_THAT(codesOf(check()), ElementsAre("text-overflow"));
}

TEST_F(Blocks, VariablesLanguagesAndConditionsDecideWhatShows)
{
    project.languages << "de";
    project.translations["Level {}"]["de"] = "Stufe {}";
    add(TextShape{.text = "Level {}", .variable = "level"});
    elements() << Element{.shape = TextShape{.at = {0, 50}, .text = "On"}, .visibleIf = "on"};
    EXPECT_THAT(texts(), ElementsAre(Pair(Point{}, "Level 1.5")));
    state = {{{"on", Decimal{1}}, {"level", Decimal{-2, 1}}}, "de"};
    EXPECT_THAT(texts(), ElementsAre(Pair(Point{}, "Stufe -0.2"), Pair(Point{0, 50}, "On")));
}

TEST_F(Blocks, AComponentIsPlacedWithItsOwnTextsAndBindings)
{
    project.components << Page{
        "Row",
        {},
        {{TextShape{.text = "Title"}, "Caption"}, {TextShape{.at = {100, 0}, .variable = "n"}}}};
    add(ComponentShape{{5, 10}, "Row"});
    add(ComponentShape{{5, 40}, "Row", {{"Caption", "Other"}}, {{"n", "level"}}});
    EXPECT_THAT(texts(), ElementsAre(Pair(Point{5, 10}, "Title"), Pair(Point{105, 10}, "25"),
                                     Pair(Point{5, 40}, "Other"), Pair(Point{105, 40}, "1.5")));
}

TEST_F(Blocks, ALabelIsBakedForEachLanguage)
{
    project.languages << "de";
    project.translations["Go"]["de"] = "Größer";
    add(LabelShape{.at = {10, 10}, .text = "Go", .opaque = true, .background = {blue}});
    EXPECT_EQ(assets().catalog.baked.size(), 2);
    const Rect english = extentOf(render(), blue);
    EXPECT_EQ(english, elements()[0].shape.bounds(scene()));
    EXPECT_GT(countOf(render(), white), 10);
    state.language = "de";
    EXPECT_GT(extentOf(render(), blue).width(), english.width() + 20);
}

TEST_F(Blocks, ASwitchIsToggledByTheKnobInAtMost48Bytes)
{
    add(SwitchShape{.area = Rect::at({20, 20}, {56, 32}),
                    .toggle = {.variable = "on"},
                    .color = {red},
                    .track = {blue}});
    add(SwitchShape{.area = Rect::at({20, 80}, {56, 32}),
                    .toggle = {.variable = "on", .readOnly = true},
                    .color = {red}});
    // Whether each is red where the thumb is not, and white where it is.
    const auto isOn = [this](int y) {
        const QImage screen = toQImage(render());
        const QColor left = screen.pixelColor(34, y);
        return left.red() > 240 && left.green() < 16 && screen.pixelColor(62, y).green() > 240;
    };
    EXPECT_FALSE(isOn(36) || isOn(96));
    EXPECT_EQ(drawing().stops.size(), 1);
    press();
    EXPECT_TRUE(isOn(36) && isOn(96));

    elements().removeLast();
    Sequencer sequencer(project.panel);
    std::ignore = sequencer.draw(drawing());
    press();
    EXPECT_FALSE(isOn(36));
    EXPECT_THAT(encode(sequencer.update(drawing())).size(),
                testing::AllOf(testing::Gt(0), testing::Le(48)));
}

TEST_F(Blocks, TheKnobSelectsButtonsAndFollowsLinks)
{
    const SelectionColors colors{.fill = {blue}, .selectedFill = {red}};
    project.screens << Page{"Next"};
    add(ButtonShape{.area = {0, 0, 99, 39},
                    .radius = 0,
                    .colors = colors,
                    .action = {{}, "on", Effect::Toggle}});
    add(ButtonShape{.area = {0, 100, 99, 139},
                    .radius = 0,
                    .colors = {.selectedFill = {green}},
                    .selectedIf = "on"});
    add(ButtonShape{.area = {0, 50, 99, 89},
                    .radius = 0,
                    .colors = colors,
                    .action = {"Next", "n", Effect::Add, "100"}});
    EXPECT_EQ(extentOf(render(), red), (Rect{0, 0, 99, 39}));
    EXPECT_EQ(countOf(render(), green), 0);
    press();
    EXPECT_EQ(extentOf(render(), green), (Rect{0, 100, 99, 139}));
    turn(5);
    EXPECT_EQ(extentOf(render(), red), (Rect{0, 50, 99, 89}));
    press();
    EXPECT_EQ(page.index, 1);
    EXPECT_EQ(state.focus, 0);
    EXPECT_EQ(scene().number("n", {}), Decimal{100});
}

TEST_F(Blocks, TheKnobAdjustsAValueWithinItsRange)
{
    add(MenuShape{.items = {{"Level", {}, {{}, "level", Effect::Adjust}}, {"Other"}}});
    press();
    turn(2);
    EXPECT_EQ(texts().at(1).second, "1.9");
    turn(50);
    EXPECT_EQ(texts().at(1).second, "2.0");
    press();
    turn(1);
    EXPECT_EQ(state.focus, 1);
}

TEST_F(Blocks, AMenuScrollsWithCommand09)
{
    MenuShape menu{.area = Rect::at({10, 20}, {200, 165}), .items = {}};
    for (int row = 0; row < 8; ++row)
        menu.items << MenuItem{
            QString("Row %1").arg(row), "green", {{}, row % 2 == 0 ? "on" : "n"}};
    add(menu);
    Sequencer sequencer(project.panel);
    Panel panel(setupFor(assets(), project.panel));
    panel.feed(encode(sequencer.draw(drawing())));

    std::string moves;
    for (const int clicks : {1, 1, 1, 1, 1, -1, -1, -1, -1}) {
        turn(clicks);
        const Commands update = sequencer.update(drawing());
        const auto* move = std::get_if<MoveArea>(&update.front());
        moves += move == nullptr ? '.' : (move->direction == Direction::Up ? '^' : 'v');
        panel.feed(encode(update));
        ASSERT_TRUE(samePixels(panel.screen(), render()));
    }
    EXPECT_EQ(moves, "...^^...v");
}

} // namespace
} // namespace t5::test
