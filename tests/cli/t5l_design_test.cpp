#include "engine/card/set_loader.h"
#include "engine/families/families.h"
#include "engine/pixels/qt_images.h"
#include "tests/cli/cli.h"
#include "tests/support/projects.h"
#include "tests/support/served_panel.h"
#include "tests/support/t5l_sets.h"

#include <QDir>
#include <QFileInfo>

namespace t5::test {
namespace {

class T5lProject : public Cli {
protected:
    /// With the card in "card", and without its program.
    Surface render(const QString& project, const QStringList& arguments)
    {
        EXPECT_TRUE(endsWith(cli({"export", project, "-o", scratch.path("card")}), 0));
        EXPECT_TRUE(endsWith(
            cli(QStringList{"compile", project, "-o", scratch.path("s.bin")} + arguments), 0));
        EXPECT_TRUE(endsWith(cli({"render", scratch.path("s.bin"), "--set", scratch.path("card"),
                                  "--no-program", "-o", scratch.path("s.png")}),
                             0));
        return toSurface(QImage(scratch.path("s.png")));
    }
};

TEST_F(T5lProject, IsConvertedScaledAndConvertedBack)
{
    const QString large = scratch.path("large/p.t5proj");
    const QString back = scratch.path("back/p.t5proj");
    ASSERT_TRUE(endsWith(cli({"convert", exampleFiles().back(), "--family", "t5l", "--size",
                              "960x544", "-o", large}),
                         0));
    EXPECT_TRUE(endsWith(cli({"check", large}), 0));
    EXPECT_EQ(loadProject(large)->project.screens.back().popup.area,
              Rect::at({200, 88}, {560, 340}));
    EXPECT_TRUE(
        endsWith(cli({"convert", large, "--family", "t5uic1", "-o", back}), 1, {"480x272"}));
    EXPECT_FALSE(QFileInfo::exists(back));
    ASSERT_TRUE(endsWith(
        cli({"convert", large, "--family", "t5uic1", "--size", "480x272", "-o", back}), 0));
    EXPECT_TRUE(endsWith(cli({"check", back}), 0));
    EXPECT_TRUE(
        endsWith(cli({"convert", large, "--family", "t5l", "--size", "big", "-o", back}), 2));
}

TEST_F(T5lProject, GivesItsAddressesAndTheWritesOfAChange)
{
    EXPECT_THAT(cli({"addresses", touchExample()}).out.toStdString(),
                testing::HasSubstr("beans,0x5010"));
    ASSERT_TRUE(endsWith(cli({"compile", touchExample(), "--from", "Roast", "--screen", "Setup",
                              "--var", "beans=200", "-o", scratch.path("s.bin")}),
                         0));
    EXPECT_EQ(toHex(contentsOf(scratch.path("s.bin"))),
              "5A A5 05 82 50 10 00 C8 5A A5 07 82 00 84 5A 01 00 02");
}

TEST_F(T5lProject, IsRefusedWhereOnlyAT5uic1Works)
{
    EXPECT_TRUE(endsWith(cli({"check", touchExample(), "--firmware", "marlin"}), 1,
                         {"touch.t5proj", "only for a T5UIC1"}));
    EXPECT_TRUE(scratch.snapshot().isEmpty());
}

TEST_F(T5lProject, IsUploadedAndPushedToAPanel)
{
    ServedPanel served(T5lSet({800, 480}).boot(), {});
    const Outcome uploaded = cli({"upload", touchExample(), "--port", served.port(), "--yes"});
    ASSERT_TRUE(endsWith(uploaded, 0, {"T5LCFG.CFG"}));
    EXPECT_TRUE(uploaded.out.contains("The panel was reset"));
    ASSERT_TRUE(endsWith(cli({"push", touchExample(), "--screen", "Curve", "--var", "beans=99",
                              "--port", served.port()}),
                         0));

    const AnyDevice device = served.device();
    EXPECT_EQ(device->as<t5l::Panel>().page(), 1);
    EXPECT_EQ(device->as<t5l::Panel>().ram().word(t5l::Vp{0x5010}), 99);
    EXPECT_TRUE(device->screen() ==
                render(touchExample(), {"--screen", "Curve", "--var", "beans=99"}));
}

TEST_F(T5lProject, IsImportedAndExported)
{
    T5lSet sample;
    sample.display(0, "10 @06 1000 000A 0014 F800 00 08 00 03 01 00");
    ASSERT_TRUE(
        endsWith(cli({"import", sample.save(scratch), "-o", scratch.path("p/p.t5proj")}), 0));
    ASSERT_TRUE(
        endsWith(cli({"export", scratch.path("p/p.t5proj"), "-o", scratch.path("card")}), 0));
    EXPECT_TRUE(
        cli({"addresses", scratch.path("p/p.t5proj")}).out.contains("int16,1,-3276.8,3276.7"));
    for (const SetFile& file : sample.files().files)
        EXPECT_TRUE(contentsOf(scratch.path("card/DWIN_SET/" + file.name)) == file.contents)
            << file.name.toStdString();
}

TEST_F(T5lProject, TheManometersProgramReadsAdDrivesTheGaugeAndAnswersTheButton)
{
    const QString project = scratch.write("manometer.t5proj", contentsOf(manometerExample()));
    // The project names a program that is not there yet.
    scratch.write("program/main.c",
                  contentsOf(QFileInfo(manometerExample()).dir().filePath("program/main.c")));
    ASSERT_TRUE(
        endsWith(cli({"codegen", project, "--lang", "t5l51", "-o", scratch.path("program")}), 0));
    ASSERT_TRUE(endsWith(run("make", {"-C", scratch.path("program"), "CFLAGS=--Werror"}), 0));

    // As it was just built, and as it comes with the example.
    for (const QString& each : {project, manometerExample()}) {
        const Surface wanted =
            render(each, {"--screen", "Home", "--var", "pressure=2.44", "--var", "peak=2.44"});
        t5l::Panel panel(
            t5l::Card::read(loadSet(scratch.path("card"), t5lFamily().rules).value()).value());
        for (const int reading : {4095, 1000}) {
            panel.operate(t5l::AnalogInputs{{static_cast<std::uint16_t>(reading)}}.operation());
            panel.advance(std::chrono::milliseconds(100));
        }
        EXPECT_EQ(panel.ram().word(t5l::Vp{0x5010}), 244);
        EXPECT_EQ(panel.ram().word(t5l::Vp{0x5012}), 1000);
        EXPECT_EQ(tap(panel, {380, 220}), "");
        panel.advance(std::chrono::milliseconds(100));
        EXPECT_TRUE(panel.screen() == wanted);
        EXPECT_THAT(panel.diagnostics({}), testing::IsEmpty());
    }
}

} // namespace
} // namespace t5::test
