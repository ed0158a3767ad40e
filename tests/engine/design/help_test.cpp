#include "engine/design/edit/bank_edits.h"
#include "engine/design/edit/cures.h"
#include "engine/design/elements/graph_shape.h"
#include "engine/design/elements/label_shape.h"
#include "engine/design/elements/menu_shape.h"
#include "engine/design/elements/number_shape.h"
#include "engine/design/elements/rectangle_shape.h"
#include "engine/design/elements/text_shape.h"
#include "engine/design/model/sum.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/t5uic1/check/choice_check.h"
#include "engine/t5uic1/check/project_check.h"
#include "engine/t5uic1/import/set_import.h"
#include "tests/support/projects.h"

namespace t5::test {
namespace {

TEST(Sums, AreWorkedOut)
{
    for (const auto& [text, result] : {std::pair{"130+10", "140"},
                                       {"(272 - 48)/2", "112"},
                                       {"2+3*-4", "-10"},
                                       {"0,1+0.2", "0.3"},
                                       {"10-4-3", "3"},
                                       {"1.50", "1.50"},
                                       {"5-5", "0"}})
        EXPECT_EQ(evaluateSum(text).value().toString(), result);
    for (const QString& text :
         QStringList{"", "1+", "(1", "1)", "1/0", "1 2", "x", "1.2.3", QString(99'999, '(')})
        EXPECT_FALSE(evaluateSum(text)) << text.left(9).toStdString();
}

TEST(Cures, EachLeavesNoProblem)
{
    const std::vector<std::pair<const char*, std::function<void(Design&)>>> ailments{
        {"off-screen",
         [](Design& d) {
             d.add(RectangleShape{{470, 300, 509, 319}});
         }},
        {"missing-glyph", [](Design& d) { d.add(TextShape{.text = "Maß"}); }},
        {"number-overflow",
         [](Design& d) {
             d.add(NumberShape{.value = {-999'996, 2}, .decimals = 1});
         }},
        {"element-invalid", [](Design& d) { d.add(NumberShape{.style = {FontSize::Digits44}}); }},
        {"unknown-name", [](Design& d) { d.add(GraphShape{.variable = "history"}); }},
        {"text-invisible", [](Design& d) { d.add(LabelShape{.color = {black}}); }},
        {"range-reversed",
         [](Design& d) { d.project.variables << Variable{.name = "v", .minimum = {200}}; }},
        {"kernel-crc", [](Design& d) { d.project.panel = {.kernel = Kernel::Ender, .crc = true}; }},
        {"cfg-baud", [](Design& d) { d.project.panel.baud = 921'600; }},
        {"cfg-calibration", [](Design& d) { d.project.config.calibratesClock = true; }},
        {"bank-moved", [](Design& d) { d.project.libraries[0].homeBank = 9; }},
        {"bank-overlap",
         [](Design& d) { d.project.libraries[0].bank = d.project.pictures[0].bank = 4; }},
        {"bank-overflow", [](Design& d) {
             d.project.libraries[0].bank = 15;
             for (IconAsset& icon : d.project.libraries[0].icons)
                 icon.file = d.images.add("noise.jpg",
                                          encodeJpeg(noisyImage({96, 96}), Sampling::Yuv444, 100));
         }}};
    for (const auto& [code, infect] : ailments) {
        SCOPED_TRACE(code);
        Design design;
        infect(design);
        const Problems problems = checkProject(design.project, design.assets(), {});
        ASSERT_FALSE(problems.empty());
        EXPECT_EQ(problems.front().diagnostic.code.name, code);
        design.project =
            cureFor(problems.front(), design.project, design.assets(), design.images).value().cured;
        EXPECT_THAT(design.check(), testing::IsEmpty());
    }
}

TEST(Cures, NoneIsOfferedThatWouldNotHelp)
{
    Design design({.kernel = Kernel::Ender});
    design.add(RectangleShape{{0, 0, 999, 9}});
    design.add(NumberShape{.style = {FontSize::Digits44}});
    const Problems problems = checkProject(design.project, design.assets(), {});
    EXPECT_EQ(problems.size(), 2);
    for (const Problem& problem : problems)
        EXPECT_FALSE(cureFor(problem, design.project, design.assets(), design.images));
}

TEST(Choices, ThoseThatThePanelCannotDrawAreRefused)
{
    const auto refused = [](const std::vector<PropertyRow>& rows, std::string_view key) {
        return std::ranges::find(rows, key, &PropertyRow::key)->refusals.keys();
    };
    Design design({.kernel = Kernel::Ender});
    const auto rows =
        checkedProperties({NumberShape{.style = {FontSize::Digits44}}}, design.scene());
    EXPECT_EQ(refused(rows, "font"), (QList{10, 11}));
    EXPECT_THAT(refused(rows, "padding"), testing::IsEmpty());
    EXPECT_EQ(refused(checkedProperties(design.project.panel), "crc"), QList{1});

    design.project.panel = {.clone = Clone::Tjc};
    EXPECT_EQ(refused(checkedProperties({TextShape{}}, design.scene()), "font"),
              (QList{0, 6, 7, 8, 9}));
    EXPECT_EQ(refused(checkedProperties(PanelSettings{.clone = Clone::Dacai}), "rotation"),
              (QList{0, 2, 3}));
}

TEST(Banks, FilesFromASetKeepTheirNumbersUnlessTheUserMovesThem)
{
    Design design(importSet(sampleSet(), "set").value());
    placeAutomatically(design.project);
    EXPECT_TRUE(design.assets().set.files == sampleSet().files);

    const BuiltAssets built = design.assets();
    ASSERT_TRUE(moveToBank(design.project, built, built.bankFiles.back(), 11));
    EXPECT_THAT(codesOf(design.check()), testing::ElementsAre("bank-moved"));
}

TEST(Menus, RowsThatAreOutOfSightAreChecked)
{
    Design design;
    MenuShape menu;
    menu.items = QList<MenuItem>(300, {"Row"});
    menu.items.back().text = QString(200, 'W');
    design.add(menu);
    EXPECT_THAT(codesOf(design.check()), testing::ElementsAre("text-overflow"));
}

} // namespace
} // namespace t5::test
