#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/formats/dacai_files.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/cli/cli.h"
#include "tests/support/panels.h"
#include "tests/support/served_panel.h"

#include <QDir>

#include <gmock/gmock.h>

namespace t5::test {

namespace {

class ThemeCommands : public Cli {
protected:
    QImage preview(const QString& source, const QString& firmware, const QString& screen)
    {
        EXPECT_TRUE(endsWith(cli({"preview", source, "--firmware", firmware, "--screen", screen,
                                  "-o", scratch.path("p.png")}),
                             0));
        return QImage(scratch.path("p.png")).convertToFormat(QImage::Format_RGB32);
    }

    static double shareThatDiffers(const QImage& one, const QImage& other, int tolerance = 0)
    {
        int count = 0;
        for (int i = 0; i < one.width() * one.height(); ++i) {
            const QPoint at(i % one.width(), i / one.width());
            count += one.pixel(at) != other.pixel(at) &&
                             std::abs(qGray(one.pixel(at)) - qGray(other.pixel(at))) >= tolerance
                         ? 1
                         : 0;
        }
        return one.size() == other.size() ? 1.0 * count / (one.width() * one.height()) : 1;
    }

    const QString midnight = sourcePath("resources/themes/midnight.t5proj");
    const QString card = scratch.path("card");
};

TEST_F(ThemeCommands, EachThemeSuitsEveryFirmware)
{
    const QFileInfoList themes = QDir(sourcePath("resources/themes")).entryInfoList(QDir::Files);
    ASSERT_EQ(themes.size(), 3);
    for (const QFileInfo& theme : themes) {
        for (const char* firmware :
             {"creality", "marlin", "jyersui", "proui", "mriscoc", "marlinui"}) {
            const Outcome checked = cli({"check", theme.filePath(), "--firmware", firmware});
            EXPECT_EQ(checked.err, "") << firmware;
            EXPECT_EQ(checked.status, 0);
        }
    }
}

TEST_F(ThemeCommands, ASetForAnotherFirmwareIsToldInOneLineAndRenumbered)
{
    ASSERT_TRUE(endsWith(cli({"export", midnight, "-o", card}), 0));
    const Outcome checked = cli({"check", card, "--firmware", "marlin"});
    EXPECT_TRUE(endsWith(checked, 1, {"wants 7.ICO, and the card has 9.ICO"}));
    EXPECT_EQ(checked.err.count('\n'), 1);
    const QString stream =
        scratch.write("s.bin", encode(std::vector<Command>{DrawIcons{{}, {}, Bank{7}, {1}},
                                                           DrawIcons{{}, {}, Bank{7}, {2}}}));
    const Outcome streamed = cli({"check", card, "--stream", stream});
    EXPECT_TRUE(endsWith(streamed, 0, {"no 7.ICO", "9.ICO has these icons"}));
    EXPECT_EQ(streamed.err.count('\n'), 1);

    ASSERT_TRUE(
        endsWith(cli({"export", card, "--firmware", "marlin", "-o", scratch.path("marlin")}), 0));
    EXPECT_EQ(cli({"check", scratch.path("marlin"), "--firmware", "marlin"}).err, "");
    EXPECT_FALSE(QFile::exists(scratch.path("marlin/DWIN_SET/9.ICO")));
    ASSERT_TRUE(endsWith(cli({"ico", "unpack", scratch.path("marlin/DWIN_SET/7.ICO"), "--names",
                              "-o", scratch.path("icons")}),
                         0));
    EXPECT_TRUE(QFile::exists(scratch.path("icons/002_Print_selected.jpg")));
    ASSERT_TRUE(
        endsWith(cli({"ico", "pack", scratch.path("icons"), "-o", scratch.path("7.ICO")}), 0));
    EXPECT_TRUE(contentsOf(scratch.path("7.ICO")) ==
                contentsOf(scratch.path("marlin/DWIN_SET/7.ICO")));
}

TEST_F(ThemeCommands, APreviewIsOneScreenOrASheet)
{
    EXPECT_EQ(preview(midnight, "proui", "main").size(), QSize(272, 480));
    EXPECT_TRUE(endsWith(
        cli({"preview", midnight, "--firmware", "proui", "-o", scratch.path("all.png")}), 0));
    EXPECT_GT(QImage(scratch.path("all.png")).width(), 4 * 272);
    EXPECT_TRUE(endsWith(cli({"preview", midnight, "--firmware", "proui", "--screen", "x", "-o",
                              scratch.path("x.png")}),
                         1, {"main"}));
}

TEST_F(ThemeCommands, OneCardServesBothScreensInEveryForm)
{
    for (const char* name : {"card", "card.zip", "card.img"})
        ASSERT_TRUE(
            endsWith(cli({"export", midnight, "--for", "all", "-o", scratch.path(name)}), 0));
    EXPECT_EQ(cli({"check", card + "/private", "--firmware", "creality"}).err, "");
    EXPECT_LT(shareThatDiffers(preview(card + "/private", "creality", "power-on"),
                               preview(card, "creality", "power-on"), 16),
              0.01);

    ASSERT_TRUE(endsWith(run("unzip", {"-q", card + ".zip", "-d", scratch.path("unzipped")}), 0));
    QDir().mkpath(scratch.path("copied"));
    ASSERT_TRUE(
        endsWith(run("mcopy", {"-s", "-i", card + ".img@@1M", "::*", scratch.path("copied")}), 0));
    for (const char* other : {"unzipped", "copied"})
        EXPECT_TRUE(endsWith(run("diff", {"-r", "-x", ".t5studio*", card, scratch.path(other)}), 0))
            << other;

    // An export for one screen leaves the other's files alone, and clears away its own old ones.
    ASSERT_TRUE(endsWith(
        cli({"export", midnight, "--for", "dacai", "--firmware", "marlin", "-o", card}), 0));
    EXPECT_TRUE(QFile::exists(card + "/DWIN_SET/9.ICO"));
    EXPECT_THAT(QDir(card + "/private/icon").entryList(QDir::Files),
                testing::ElementsAre("7.zico"));
}

TEST_F(ThemeCommands, ADacaiSetSurvivesImportAndExportAndDamageIsNamed)
{
    ASSERT_TRUE(endsWith(cli({"export", midnight, "--for", "dacai", "-o", card}), 0));
    EXPECT_FALSE(QFile::exists(card + "/DWIN_SET"));
    ASSERT_TRUE(endsWith(cli({"import", card, "-o", scratch.path("p/p.t5proj")}), 0));
    ASSERT_TRUE(
        endsWith(cli({"export", scratch.path("p/p.t5proj"), "-o", scratch.path("again")}), 0));
    EXPECT_TRUE(endsWith(run("diff", {"-r", card, scratch.path("again")}), 0));

    Bytes library = contentsOf(card + "/private/icon/9.zico");
    library.pop_back();
    scratch.write("card/private/icon/9.zico", library);
    scratch.write("card/firmware.zlib", Bytes(9));
    EXPECT_TRUE(endsWith(cli({"check", card}), 1, {"9.zico", "cut short", "firmware.zlib"}));
}

TEST_F(ThemeCommands, ADacaiDrawsAsItsOwnersReport)
{
    scratch.write("card/private/icon/9.zico", dacai::writeLibrary({{0, Surface({4, 4}, green)}}));
    const Bytes stream = encode(std::vector<Command>{
        DrawIcons{{50, 50}, {}, Bank{9}, {0}}, DrawLines{red, {{0, 0}, {9, 9}}},
        DrawRectangle{RectangleMode::Outline, blue, {260, 0, 272, 9}}, SetRotation{Rotation::Deg0},
        Refresh{}});
    EXPECT_TRUE(endsWith(
        cli({"render", scratch.write("s.bin", stream), "--set", card, "-o", scratch.path("s.png")}),
        0, {"as an L", "past the edge", "cannot rotate", "not verified"}));
    const Surface screen = toSurface(QImage(scratch.path("s.png")));
    EXPECT_EQ(extentOf(screen, green), (Rect{50, 50, 53, 53}));
    EXPECT_EQ(screen.at({9, 0}), red);
    EXPECT_EQ(screen.at({5, 5}), black);
    EXPECT_EQ(screen.at({271, 5}), black);
}

TEST_F(ThemeCommands, TheProbeTellsADwinFromADacai)
{
    for (const auto& [clone, word] :
         {std::pair(Clone::None, "answers as a DWIN"), {Clone::Dacai, "DACAI"}}) {
        PanelSetup setup;
        setup.clone = clone;
        const ServedPanel served(setup);
        EXPECT_THAT(cli({"identify", "--port", served.port()}).out.toStdString(),
                    testing::HasSubstr(word));
    }
}

TEST_F(ThemeCommands, TheProfilesScreensAreThoseOfTheRealFirmwares)
{
    if (referencePath("captures").isEmpty())
        GTEST_SKIP() << withoutReferences;
    for (const auto& [firmware, prefix] : {std::pair("creality", "stock/marlin2072-creality-"),
                                           {"marlin", "unified/marlin-creality-"},
                                           {"jyersui", "stock/jyers-"},
                                           {"proui", "unified/marlin-proui-"},
                                           {"marlinui", "unified/marlin-marlinui-"}}) {
        const QString set = referencePath("sets/" + QString(prefix).section('/', 0, 0));
        const QString main = firmware == QString("marlinui") ? "status" : "main";
        for (const QString screen : {"main", "printing", "info"}) {
            const QImage real(referencePath(
                fill("captures/%1%2.png", QString(prefix), screen == "main" ? main : screen)));
            EXPECT_LT(shareThatDiffers(preview(set, firmware, screen), real), 0.04)
                << firmware << screen.toStdString();
        }
    }
}

TEST_F(ThemeCommands, ADacaisSpareLibraryMakesWayForThePicturesOfADwin)
{
    ASSERT_TRUE(endsWith(
        cli({"export", sourcePath("resources/themes/fern.t5proj"), "--for", "dacai", "-o", card}),
        0));
    ASSERT_TRUE(QFile::copy(card + "/private/icon/9.zico", card + "/private/icon/2.zico"));
    const QString both = scratch.path("both");
    const Outcome exported =
        cli({"export", card, "--firmware", "marlin", "--for", "all", "-o", both});
    ASSERT_TRUE(endsWith(exported, 0));
    EXPECT_TRUE(exported.err.contains("Library 2 was left out"));
    EXPECT_TRUE(endsWith(cli({"check", both, "--firmware", "marlin"}), 0));
}

TEST_F(ThemeCommands, TheStockSetBecomesCrealitysOwnDacaiSet)
{
    if (referencePath("dacai-set").isEmpty())
        GTEST_SKIP() << withoutReferences;
    ASSERT_TRUE(
        endsWith(cli({"export", referencePath("sets/stock"), "--for", "dacai", "-o", card}), 0));
    const auto libraryIn = [](const QString& folder) {
        return dacai::readLibrary(contentsOf(folder + "/private/icon/9.zico"), {}).value();
    };
    const dacai::Library ours = libraryIn(card);
    const dacai::Library theirs = libraryIn(referencePath("dacai-set"));
    QList<int> unlike;
    for (const auto& [number, icon] : ours) {
        if (shareThatDiffers(toQImage(icon), toQImage(theirs.at(number)), 16) >= 0.02)
            unlike << number;
    }
    EXPECT_EQ(ours.size(), 92);
    // Their progress bar is another drawing, and their unused cursor has another colour.
    EXPECT_EQ(unlike, (QList<int>{25, 77}));
    EXPECT_FALSE(
        cli({"import", card, "-o", scratch.path("o/o.t5proj")}).err.contains("stray-file"));

    ASSERT_TRUE(
        endsWith(cli({"import", referencePath("dacai-set"), "-o", scratch.path("p/p.t5proj")}), 0));
    ASSERT_TRUE(
        endsWith(cli({"export", scratch.path("p/p.t5proj"), "-o", scratch.path("again")}), 0));
    EXPECT_TRUE(endsWith(run("diff", {"-r", "-x", "font.ttf", referencePath("dacai-set/private"),
                                      scratch.path("again/private")}),
                         0));
}

} // namespace

} // namespace t5::test
