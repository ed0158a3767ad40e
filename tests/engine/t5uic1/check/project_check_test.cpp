#include "engine/design/elements/animation_shape.h"
#include "engine/design/elements/button_shape.h"
#include "engine/design/elements/component_shape.h"
#include "engine/design/elements/graph_shape.h"
#include "engine/design/elements/icon_shape.h"
#include "engine/design/elements/label_shape.h"
#include "engine/design/elements/line_shape.h"
#include "engine/design/elements/menu_shape.h"
#include "engine/design/elements/number_shape.h"
#include "engine/design/elements/points_shape.h"
#include "engine/design/elements/qr_code_shape.h"
#include "engine/design/elements/rectangle_shape.h"
#include "engine/design/elements/text_shape.h"
#include "engine/t5uic1/check/project_check.h"
#include "tests/support/projects.h"

namespace t5::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

TEST(ProjectCheck, PointsAtTheElementThatIsAtFault)
{
    const MenuShape longLastRow{.items = {{"a"}, {"b"}, {"c"}, {"d"}, {QString(40, 'x')}}};
    for (const auto& [shape, code] : std::vector<std::pair<Shape, const char*>>{
             {RectangleShape{{470, 0, 480, 9}}, "off-screen"},
             {TextShape{.at = {900, 0}}, "off-screen"},
             {IconShape{}, "missing-asset"},
             {IconShape{.icon = "gone"}, "missing-asset"},
             {RectangleShape{.color = {black, "gone"}}, "unknown-name"},
             {ButtonShape{.action = {"Gone"}}, "unknown-name"},
             {GraphShape{.variable = "n"}, "value-invalid"},
             {ButtonShape{.action = {{}, "n", Action::Effect::Set, "many"}}, "value-invalid"},
             {TextShape{.text = "Größe"}, "missing-glyph"},
             {NumberShape{.value = {1000}}, "number-overflow"},
             {longLastRow, "text-overflow"},
             {LabelShape{.typeface = "No Such Face"}, "missing-typeface"},
             {LabelShape{.color = {black}}, "text-invisible"},
             {LabelShape{.text = "\U0010FFFD"}, "missing-glyph"},
             {QrCodeShape{.at = {50, 50}, .quietZone = 0}, "code-unreadable"}}) {
        Design design;
        design.project.variables << Variable{"n"};
        const ElementId id = design.add(shape);
        const Problems problems = checkProject(design.project, design.assets(), "p.t5proj");
        ASSERT_EQ(problems.size(), 1) << code;
        EXPECT_EQ(problems[0].diagnostic.code.name, code);
        EXPECT_EQ(problems[0].place, (Place{PageRef{}, id}));
    }
}

TEST(ProjectCheck, WarnsOfWhatAnAnimationWillCoverAndOfReversedRanges)
{
    Design design;
    design.project.variables << Variable{.name = "n", .minimum = {500}};
    design.add(RectangleShape{});
    design.add(AnimationShape{{}, "red", "blue"});
    design.add(TextShape{});
    EXPECT_THAT(codesOf(design.check()), ElementsAre("range-reversed", "under-animation"));
}

TEST(ProjectCheck, AComponentsUseMustBindVariablesOfTheRightType)
{
    Design design;
    design.project.variables = {{"n"}, {"word", Variable::Type::Text}};
    design.project.components << Page{"Readout", {}, {{NumberShape{.variable = "n"}}}};
    design.add(ComponentShape{.component = "Readout", .bindings = {{"n", "word"}}});
    EXPECT_THAT(codesOf(design.check()), ElementsAre("value-invalid"));
}

TEST(ProjectCheck, ACoveredCodeDoesNotScan)
{
    Design design;
    design.add(QrCodeShape{.content = "Größe 温度"});
    EXPECT_THAT(design.check(), IsEmpty());
    design.add(RectangleShape{{30, 30, 80, 80}});
    EXPECT_THAT(codesOf(design.check()), ElementsAre("code-unreadable"));
}

TEST(ProjectCheck, LooksAtEveryLanguageAndAtWhatShowsOnlySometimes)
{
    Design design;
    design.project.variables << Variable{"n"};
    design.project.languages << "de";
    design.project.translations["Go"]["de"] = "Eine sehr lange Beschriftung";
    design.elements() << Element{.shape = ButtonShape{.text = "Go"}, .visibleIf = "n > 5"};
    const Diagnostics found = design.check();
    ASSERT_THAT(codesOf(found), ElementsAre("text-overflow"));
    EXPECT_TRUE(found[0].toString().startsWith(
        R"(test.t5proj: warning [text-overflow]: screen "Home", "Go" (de): )"));
}

TEST(ProjectCheck, KnowsWhatEachCloneLacks)
{
    for (const auto& [clone, shape] :
         std::vector<std::pair<Clone, Shape>>{{Clone::Dacai, LineShape{{{0, 0}, {9, 4}}}},
                                              {Clone::Tjc, PointsShape{}},
                                              {Clone::Tjc, TextShape{.style = {FontSize::W20}}},
                                              {Clone::Synwit, QrCodeShape{}}}) {
        Design design({.rotation = Rotation::Deg90, .backlight = 63});
        design.add(shape);
        EXPECT_THAT(design.check(), IsEmpty());
        design.project.panel.clone = clone;
        EXPECT_THAT(codesOf(design.check()), ElementsAre("clone-command"));
    }
}

TEST(ProjectCheck, FindsWhatWouldSpoilTheCard)
{
    Design design({.kernel = Kernel::Ender, .crc = true});
    design.project.pictures[0].bank = 9;
    design.project.libraries[0].bank = 9;
    EXPECT_THAT(codesOf(design.check()), ElementsAre("bank-overlap", "kernel-crc"));

    Design full;
    for (int i = 0; i < 15; ++i)
        full.project.pictures << PictureAsset{QString::number(i), full.project.pictures[0].file};
    EXPECT_THAT(codesOf(full.check()), ElementsAre("bank-overflow"));
}

} // namespace
} // namespace t5::test
