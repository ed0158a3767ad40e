#include "engine/design/edit/item_edits.h"
#include "engine/design/file/project_reader.h"
#include "engine/design/file/project_writer.h"
#include "engine/design/model/references.h"
#include "engine/design/theme/theme_edits.h"
#include "engine/design/theme/theme_painter.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/check/firmware_check.h"
#include "engine/t5uic1/compile/firmware_screens.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/import/set_import.h"
#include "tests/support/files.h"
#include "tests/support/panels.h"
#include "tests/support/projects.h"

#include <gmock/gmock.h>

namespace t5::test {

namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class Themes : public testing::Test, public Design {
protected:
    Themes() : Design(loadProject(sourcePath("resources/themes/midnight.t5proj")).value()) {}

    /// The card, opened as someone else's set.
    void reopenAsASet()
    {
        const LoadedProject imported = importSet(assets().set, "theirs").value();
        project = imported.project;
        images = imported.images;
        nameIcons(project, *recognizeFirmware(project, images));
    }

    Surface mainScreen()
    {
        return toSurface(viewsOf(*FirmwareProfile::of(project), setupFor(assets(), project.panel))
                             .front()
                             .image);
    }

    static int distance(Color a, Color b)
    {
        const QColor one = toQColor(a);
        const QColor other = toQColor(b);
        return std::max({std::abs(one.red() - other.red()), std::abs(one.green() - other.green()),
                         std::abs(one.blue() - other.blue())});
    }

    // On the main screen of Creality's firmware.
    static constexpr Point onPrepareTile{160, 180};
    static constexpr Point inPrepareCaption{176, 215};
    static constexpr Rect prepareCaption{175, 201, 224, 216};
};

TEST_F(Themes, EachProfileHasFiveScreensThatNameOnlyItsOwnImages)
{
    ASSERT_EQ(FirmwareProfile::names().size(), 6);
    for (const QString& name : FirmwareProfile::names()) {
        const FirmwareProfile::Ref profile = FirmwareProfile::load(name).value();
        EXPECT_GE(profile->design.screens.size(), 5);
        EXPECT_EQ(profile->design.screens.front().name, "main");
        for (const PageRef page : profile->design.allPages()) {
            for (const Reference& each : referencesIn(profile->design.page(page).elements)) {
                EXPECT_TRUE(each.target != Target::Icon ||
                            findNamed(profile->icons, each.name) != nullptr)
                    << each.name.toStdString();
                EXPECT_TRUE(each.target != Target::Picture ||
                            findNamed(profile->pictures, each.name) != nullptr)
                    << each.name.toStdString();
            }
        }
    }
}

TEST_F(Themes, AUsersProfileExtendsAnotherAndItsFaultsAreNamed)
{
    const Scratch scratch;
    const QByteArray start =
        R"({"format": "t5studio-firmware", "extends": "creality", "design": {"screens": [{"name": "main"}]}, )";
    const auto own =
        FirmwareProfile::load(
            scratch.write(
                "own.json",
                start +
                    R"("library": 8, "unused": "1-90", "icons": [{"number": 200, "name": "Mine", "width": 9, "height": 9}]})"))
            .value();
    EXPECT_EQ(own->icon(8, 1)->name, "Print");
    fitToFirmware(project, *own, images);
    EXPECT_THAT(namesOf(project, Target::Icon),
                ElementsAre("Logo", "Info selected", "Degrees Celsius", "Mine"));
    EXPECT_TRUE(failsWith(FirmwareProfile::load(scratch.write(
                              "a.json", start + R"("icons": [{"number": 1, "name": "A"}]})")),
                          codes::firmwareInvalid, {"a.json", "icons: width"}));
    EXPECT_TRUE(failsWith(FirmwareProfile::load(scratch.write(
                              "b.json", R"({"format": "t5studio-firmware", "extends": ")" +
                                            scratch.path("b.json").toUtf8() + "\"}")),
                          codes::firmwareInvalid, {"extends itself"}));
    EXPECT_TRUE(failsWith(FirmwareProfile::load("klipper"), codes::firmwareInvalid, {"mriscoc"}));
}

TEST_F(Themes, RecolouringKeepsContrastTakesTheCaptionsAlongAndSparesExemptIcons)
{
    reopenAsASet();
    const Color before = mainScreen().at(onPrepareTile);
    const Color wine = Color::fromRgb(0x73, 0x10, 0x18);
    project.theme = {.firmware = "creality", .recolors = true, .tile = {wine}, .accent = {red}};
    const Surface screen = mainScreen();
    EXPECT_LE(distance(screen.at(onPrepareTile), wine), 8);
    // One step of five bits is 8 or 9 in eight.
    EXPECT_LE(distance(screen.at(inPrepareCaption), wine), 9);
    int lightest = 0;
    for (const Color pixel :
         screen.run({prepareCaption.left, prepareCaption.top + 5}, prepareCaption.width()))
        lightest = std::max(lightest, toQColor(pixel).green());
    EXPECT_GT(lightest, 220);
    setItemProperty(project, {Target::Icon, "Prepare"}, "keepColors", true);
    EXPECT_EQ(mainScreen().at(onPrepareTile), before);
}

TEST_F(Themes, AnImageGoesOntoTheOldTileAndACaptionIsRetyped)
{
    reopenAsASet();
    const Surface before = mainScreen();
    setItemProperty(project, {Target::Icon, "Prepare"}, "motif",
                    images.add("red.png", toPng(flatImage({300, 300}, red))));
    const Surface screen = mainScreen();
    EXPECT_LE(distance(screen.at({200, 170}), red), 8);
    EXPECT_LE(distance(screen.at(onPrepareTile), before.at(onPrepareTile)), 8);
    EXPECT_LE(distance(screen.at({200, 198}), before.at(onPrepareTile)), 8);
    project.theme.captions = {{"Prepare", "Ж"}};
    const auto inkAt = [](const Surface& shown, int x) {
        return std::ranges::any_of(shown.run({x, prepareCaption.top + 5}, 12),
                                   [](Color pixel) { return toQColor(pixel).red() > 128; });
    };
    EXPECT_TRUE(inkAt(screen, prepareCaption.left));
    EXPECT_FALSE(inkAt(mainScreen(), prepareCaption.left));
    EXPECT_TRUE(inkAt(mainScreen(), prepareCaption.left + 19));
    EXPECT_EQ(parseProject(serializeProject(project), {}).value().project.theme, project.theme);
}

TEST_F(Themes, TheBootScreenIsTheSameForEachFirmwareAndLeavesItRoom)
{
    const auto bootScreenFor = [&](const QString& firmware) {
        const auto profile = FirmwareProfile::load(firmware).value();
        return ThemePainter(project.theme, *profile, *SmoothFace::bundled("Inter")).emptyPicture(0);
    };
    const QImage boot = bootScreenFor("creality");
    EXPECT_EQ(boot, bootScreenFor("marlinui"));
    EXPECT_EQ(boot.pixel(136, 220), boot.pixel(0, 0));
}

TEST_F(Themes, AChosenSymbolOutlastsAChangeOfFirmware)
{
    setItemProperty(project, {Target::Icon, "Back"}, "symbol", QString("rocket"));
    fitToFirmware(project, *FirmwareProfile::load("proui").value(), images);
    EXPECT_EQ(project.findIcon("Back")->symbol, "rocket");
    EXPECT_EQ(project.libraries.size(), 1);
    EXPECT_EQ(project.libraries[0].bank, 7);
    EXPECT_THAT(withOtherState(project, {0, 4}), ElementsAre(3, 4));
    EXPECT_THAT(check(), IsEmpty());
}

TEST_F(Themes, TheCheckNamesWhatTheFirmwareWouldMiss)
{
    reopenAsASet();
    removeItem(project, {Target::Icon, "Back"});
    removeItem(project, {Target::Picture, project.pictures[2].name});
    setItemProperty(project, {Target::Icon, "File"}, "width", 30);
    const Diagnostics found = checkForFirmware(assets().set, *FirmwareProfile::of(project));
    ASSERT_THAT(codesOf(found), ElementsAre("missing-icon", "icon-size", "missing-picture"));
    EXPECT_TRUE(found[0].message.contains("13 \"Back\"") &&
                found[1].message.contains("30x30 for 20x20"));
    fitToFirmware(project, *FirmwareProfile::of(project), images);
    EXPECT_THAT(checkForFirmware(assets().set, *FirmwareProfile::of(project)), IsEmpty());
}

} // namespace

} // namespace t5::test
