// A design as a T5L's set, seen through the emulator.

#include "engine/card/set_loader.h"
#include "engine/design/check/model_check.h"
#include "engine/design/edit/conversion.h"
#include "engine/design/file/project_reader.h"
#include "engine/design/file/project_writer.h"
#include "engine/families/designs.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/compile/card_files.h"
#include "engine/t5l/compile/keypads.h"
#include "engine/t5l/host/rehearsal.h"
#include "tests/support/projects.h"
#include "tests/support/t5l_sets.h"

namespace t5::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;

struct Built {
    explicit Built(const LoadedProject& loaded)
        : assets(DesignBuilder().build(loaded.project, loaded.images)),
          build(t5l::Build::in(*assets)),
          found(spelledOut(checkDesign(loaded.project, *assets, "p"), loaded.project))
    {
    }

    std::shared_ptr<const BuiltAssets> assets;
    std::shared_ptr<const t5l::Build> build;
    Diagnostics found;
};

const Built& roaster()
{
    static const Built built(loadProject(touchExample()).value());
    return built;
}

LoadedProject small(const QString& elements, const QString& variables)
{
    const QString text =
        R"({"format": "t5studio-project", "version": 3, "name": "P", "panel": {"family": "t5l", "width": 480, "height": 272}, "screens": [{"name": "Home", "elements": [)" +
        elements + R"(]}], "variables": [)" + variables + "]}";
    return {parseProject(viewOf(text.toUtf8()), "p").value().project};
}

/// By more than JPEG's noise.
int pixelsUnlike(const Surface& one, const Surface& other)
{
    int count = 0;
    for (int y = 0; y < one.size().height; ++y) {
        for (int x = 0; x < one.size().width; ++x) {
            const Color a = one.at({x, y});
            const Color b = other.at({x, y});
            count += std::max({std::abs(a.red5() - b.red5()), std::abs(a.green6() - b.green6()) / 2,
                               std::abs(a.blue5() - b.blue5())}) > 3
                         ? 1
                         : 0;
        }
    }
    return count;
}

Point keyOf(t5l::KeypadKind kind, Size screen, int code)
{
    const auto keys = t5l::KeypadPage::of(kind, screen).keys;
    const Rect area = std::ranges::find_if(keys, [code](const auto& key) {
                          return (key.second & 0xFF) == code;
                      })->first;
    return area.topLeft() + Point{4, 4};
}

std::string valueOf(t5l::Panel& panel, const t5l::Build& build, const QString& name)
{
    return peek(panel,
                static_cast<int>(
                    t5l::addressOf(*findNamed(build.project.variables, name)).value_or(t5l::Vp())));
}

TEST(T5lDesign, ConvertedExamplesHaveNoErrorsAndLookTheSame)
{
    for (const QString& file : exampleFiles()) {
        Design design(loadProject(file).value());
        const Size size = design.project.panel.screenSize();
        const Built built({converted(design.project, design.images, PanelFamily::T5l, size).value(),
                           design.images});
        ASSERT_FALSE(hasErrors(built.found)) << testing::PrintToString(built.found);
        t5l::Rehearsal rehearsal(built.build);
        for (qsizetype screen = 0; screen < design.project.screens.size(); ++screen) {
            rehearsal.show({{PageRef::Kind::Screen, screen}, {}});
            EXPECT_LT(pixelsUnlike(rehearsal.panel().screen(), design.render(screen)),
                      size.width * size.height / 50)
                << file.toStdString() << screen;
        }
    }
}

TEST(T5lDesign, RandomElementsLookAsSketchedOrHaveAProblem)
{
    const LoadedProject sample =
        loadProject(sourcePath("tests/data/format-1/sample.t5proj")).value();
    constexpr int seeds = 50;
    int compared = 0;
    for (int seed = 0; seed < seeds; ++seed) {
        LoadedProject loaded{converted(sample.project, sample.images, PanelFamily::T5l,
                                       sample.project.panel.screenSize())
                                 .value(),
                             sample.images};
        Project& project = loaded.project;
        Randomizer random(static_cast<unsigned>(seed), Randomizer::Baking::Wanted);
        for (Page& screen : project.screens)
            screen.elements.clear();
        for (int count = 0; count < 3; ++count)
            project.screens[0].elements << random.element(project);
        const Built built(loaded);
        if (!built.build->card) {
            EXPECT_TRUE(hasErrors(built.found)) << seed;
            continue;
        }
        t5l::Rehearsal rehearsal(built.build);
        rehearsal.show({});
        if (hasErrors(built.found) ||
            std::ranges::any_of(codesOf(built.found), [](const std::string& code) {
                return code == "family-limit" || code == "missing-glyph";
            }))
            continue;
        ++compared;
        EXPECT_LT(
            pixelsUnlike(rehearsal.panel().screen(),
                         PageCamera(project, *built.assets).take(project.screens[0], {}).screen),
            600)
            << seed << toQByteArray(serializeProject(project)).toStdString();
    }
    EXPECT_GT(compared, seeds / 5);
}

TEST(T5lDesign, TheExampleHasNoProblemsAndVersion3OpensWhole)
{
    EXPECT_THAT(roaster().found, IsEmpty());
    for (const QString& path :
         {touchExample(), manometerExample(), sourcePath("tests/data/format-3/touch.t5proj")}) {
        const LoadedProject loaded = loadProject(path).value();
        EXPECT_THAT(loaded.warnings, IsEmpty());
        EXPECT_EQ(loaded.project.panel.screenSize(),
                  path == manometerExample() ? (Size{480, 272}) : (Size{800, 480}));
        EXPECT_EQ(toQByteArray(serializeProject(loaded.project)), toQByteArray(contentsOf(path)));
    }
}

TEST(T5lDesign, ThePanelServesTouchesWithoutAHost)
{
    const t5l::Build& build = *roaster().build;
    t5l::Panel panel(build.card);
    tap(panel, {762, 262});
    EXPECT_EQ(valueOf(panel, build, "heat"), "00 64");
    tap(panel, {650, 430});
    EXPECT_EQ(panel.page(), 2);
    tap(panel, {445, 340});
    EXPECT_EQ(valueOf(panel, build, "drum"), "00 3C");
    tap(panel, {720, 225});
    EXPECT_EQ(valueOf(panel, build, "cooler"), "00 01");
    tap(panel, {200, 235});
    for (const int code : {int{'2'}, int{'.'}, int{'5'}, 0xF1})
        tap(panel, keyOf(t5l::KeypadKind::Numbers, {800, 480}, code));
    EXPECT_EQ(valueOf(panel, build, "weight"), "00 19");
    EXPECT_THAT(panel.diagnostics("p"), IsEmpty());
}

TEST(T5lDesign, ATextIsTypedOnAKeypad)
{
    const Built built(small(
        R"({"type": "button", "x": 0, "y": 0, "width": 60, "height": 30, "effect": "adjust", "variable": "name"})",
        R"({"name": "name", "type": "text", "initial": ""})"));
    t5l::Rehearsal rehearsal(built.build);
    rehearsal.show({});
    t5l::Heard heard;
    const auto key = [](int code) { return keyOf(t5l::KeypadKind::Letters, {480, 272}, code); };
    for (const Point at : {Point{5, 5}, key('h'), key('i'), key('x'), key(0xF2), key(0xF1)}) {
        rehearsal.touch(TouchPhase::Press, at);
        heard = rehearsal.touch(TouchPhase::Release, at);
    }
    EXPECT_EQ(std::get<QString>(heard.position.state.values.at("name")), "hi");
}

TEST(T5lDesign, AHostThatOnlyListensAgreesWithThePanel)
{
    const t5l::Build& build = *roaster().build;
    t5l::Panel panel(build.card);
    Randomizer random(1);
    PlayPosition known;
    for (int step = 0; step < 600; ++step) {
        const Point at{random.between(0, 790), random.between(0, 479)};
        panel.operate(panel.touch(TouchPhase::Press, at));
        panel.operate(panel.touch(TouchPhase::Move, at + Point{6, 0}));
        panel.operate(panel.touch(TouchPhase::Release, at + Point{6, 0}));
        known = t5l::hear(build, panel.takeReplies(), panel.page(), known.state).position;
        const t5l::Writes expected = t5l::writesFor(build, known);
        for (const Variable& variable : build.project.variables) {
            if (const auto address = t5l::addressOf(variable))
                ASSERT_EQ(toHex(panel.ram().bytes(*address, 2)), toHex(expected.at(*address)))
                    << step << variable.name.toStdString();
        }
    }
    EXPECT_GE(known.state.values.size(), 6);
}

TEST(T5lDesign, WhatFollowsANumberMovesWithItAndKeepsItsColour)
{
    const LoadedProject loaded = small(
        R"({"type": "text", "x": 20, "y": 20, "text": "{} %", "variable": "v", "colorIf": [{"if": "v < 40 || v > 85", "property": "color", "color": "#FF0000"}]})",
        R"({"name": "v", "type": "integer"})");
    const Built built(loaded);
    t5l::Rehearsal rehearsal(built.build);
    for (const int value : {5, 39, 40, 68, 86, 100}) {
        const ScreenState state{.values = {{"v", Decimal{value}}}};
        rehearsal.show({{}, state});
        EXPECT_LT(
            pixelsUnlike(rehearsal.panel().screen(), PageCamera(loaded.project, *built.assets)
                                                         .take(loaded.project.screens[0], state)
                                                         .screen),
            10)
            << value;
    }
}

TEST(T5lDesign, ALayerOverAPlotIsAProblem)
{
    const Built built(small(
        R"({"type": "bar-chart", "x": 0, "y": 0, "width": 90, "height": 90, "variable": "v"}, {"type": "rectangle", "x": 9, "y": 9, "width": 30, "height": 60})",
        R"({"name": "v", "type": "series", "initial": "90 90"})"));
    EXPECT_THAT(codesOf(built.found), ElementsAre("family-limit"));
}

TEST(T5lDesign, AddressesStayWhenOtherVariablesComeAndGo)
{
    Project project =
        small("", R"({"name": "a"}, {"name": "b", "address": "5020"}, {"name": "c"})").project;
    t5l::settleAddresses(project);
    const Project before = project;
    project.variables.removeFirst();
    project.variables.prepend(project.variables.last());
    project.variables.first().name = "copy";
    t5l::settleAddresses(project, &before);
    QStringList addresses;
    for (const Variable& variable : project.variables)
        addresses << variable.address;
    EXPECT_THAT(addresses, ElementsAre("5010", "5020", "5012"));
}

TEST(T5lDesign, AddressesThatCollideOrAreTheSystemsAreErrors)
{
    for (const char* variables :
         {R"({"name": "a", "address": "6000"}, {"name": "b", "address": "6000"})",
          R"({"name": "a", "address": "0084"})"})
        EXPECT_THAT(codesOf(Built(small("", variables)).found), Contains("address-invalid"))
            << variables;
}

TEST(T5lDesign, TooManyControlsOnAPageGiveNoSet)
{
    const QStringList numbers(256, R"({"type": "number", "x": 9, "y": 9, "variable": "v"})");
    const Built built(small(numbers.join(','), R"({"name": "v"})"));
    EXPECT_THAT(codesOf(built.found), Contains("limit-exceeded"));
    EXPECT_THAT(built.assets->set.files, IsEmpty());
}

TEST(T5lDesign, TooMuchForTheVariableSpaceOrTheFlashIsAnError)
{
    QStringList texts;
    for (int index = 0; index < 70; ++index)
        texts << fill(R"({"name": "t%1", "type": "text", "words": 1024})", index);
    const Built crowded(small({}, texts.join(',')));
    EXPECT_TRUE(hasErrors(crowded.found));
    EXPECT_THAT(crowded.found.at(0).message.toStdString(), testing::HasSubstr("variable"));

    LoadedProject full =
        small(R"({"type": "gauge", "x": 9, "y": 9, "width": 99, "height": 99, "variable": "v"})",
              R"({"name": "v"})");
    t5l::keepFile(full.project, full.images, {"23_large.HZK", Bytes(std::size_t{9} * 256 * 1024)});
    t5l::keepFile(full.project, full.images, {"33_large.HZK", Bytes(std::size_t{31} * 256 * 1024)});
    const Built built(full);
    EXPECT_TRUE(hasErrors(built.found));
    EXPECT_THAT(built.found.at(0).message.toStdString(), testing::HasSubstr("16 MB"));
}

TEST(T5lDesign, ItsProgramGoesOnTheCardAndStaysWithItsCompiler)
{
    const Scratch scratch;
    scratch.write("code/out.hex", intelHex(hex("80FE")));
    LoadedProject loaded = small({}, {});
    ASSERT_TRUE(saveProject(loaded.project, loaded.images, scratch.path("a/p.t5proj")));
    loaded.project.program = "../code/out.hex";
    loaded.project =
        saveProject(loaded.project, loaded.images, scratch.path("b/c/p.t5proj")).value();
    EXPECT_EQ(loaded.project.program, "../../code/out.hex");
    EXPECT_EQ(toQByteArray(*Built(loaded).build->card->program).right(6), "DWINT5");

    scratch.write("code/out.hex", QByteArray(":00"));
    EXPECT_THAT(codesOf(Built(loadProject(scratch.path("b/c/p.t5proj")).value()).found),
                ElementsAre("program-invalid"));
}

TEST(T5lDesign, TheCfgEndsBeforeTheGlassAndTheTouchPanel)
{
    const auto& files = roaster().assets->set.files;
    EXPECT_EQ(std::ranges::find(files, "T5LCFG.CFG", &SetFile::name)->contents.size(), 16);
}

class RealRecords : public testing::Test {
protected:
    void SetUp() override
    {
        if (referencePath("t5l-sets").isEmpty())
            GTEST_SKIP() << withoutReferences;
        for (const QString name : {"duritskiy-480x272", "klipper-dgus-480x800", "winch-800x480"})
            cards.push_back(
                t5l::Card::read(
                    loadSet(referencePath("t5l-sets/" + name), t5lFamily().rules).value())
                    .value());
    }

    static std::vector<t5l::DisplayRecord> displaysOf(const t5l::Card& card)
    {
        std::vector<t5l::DisplayRecord> all;
        for (const auto& [page, records] : card.displays)
            all.insert(all.end(), records.begin(), records.end());
        return all;
    }

    std::vector<t5l::CardRef> cards;
};

TEST_F(RealRecords, DisplaysOfTheKindsThatWeUseAreWrittenAsTheVendorsToolWroteThem)
{
    std::set<int> seen;
    for (const t5l::CardRef& card : cards) {
        for (const t5l::DisplayRecord& record : displaysOf(*card)) {
            if (!std::set{0x00, 0x01, 0x03, 0x11, 0x21}.contains(record.type()))
                continue;
            seen.insert(record.type());
            const auto pointer = record.pointer();
            EXPECT_EQ(
                toHex(t5l::DisplayRecord::of(record.display(),
                                             pointer ? std::optional(pointer->start) : std::nullopt)
                          .bytes),
                toHex(record.bytes));
        }
    }
    // These sets have no animated icon and no drawing area.
    EXPECT_THAT(seen, ElementsAre(0x00, 0x03, 0x11));
}

TEST_F(RealRecords, TouchesOfTheKindsThatWeUseAreWrittenAsTheVendorsToolWroteThem)
{
    std::set<int> seen;
    for (const t5l::CardRef& card : cards) {
        for (const t5l::TouchControl& control : card->touches) {
            const int type = control.type().value_or(0xFF);
            if (!std::set{0x00, 0x02, 0x03, 0x05, 0x06, 0x0B, 0xFF}.contains(type))
                continue;
            seen.insert(type);
            EXPECT_EQ(toHex(control.written()), toHex(control.bytes));
        }
    }
    EXPECT_THAT(seen, ElementsAre(0x00, 0x02, 0x03, 0x05, 0x06, 0x0B, 0xFF));
}

} // namespace
} // namespace t5::test
