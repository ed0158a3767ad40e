#include "engine/card/set_loader.h"
#include "engine/families/families.h"
#include "engine/link/panel/server_thread.h"
#include "engine/link/panel/virtual_panel.h"
#include "tests/cli/cli.h"
#include "tests/support/projects.h"
#include "tests/support/t5l_sets.h"

#include <QFileInfo>

namespace t5::test {
namespace {

using T5lProject = Cli;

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
    for (const QStringList& arguments :
         {QStringList{"upload", touchExample(), "--port", scratch.path("none")},
          {"check", touchExample(), "--firmware", "marlin"}})
        EXPECT_TRUE(endsWith(cli(arguments), 1, {"touch.t5proj", "only for a T5UIC1"}));
    EXPECT_TRUE(scratch.snapshot().isEmpty());
}

TEST_F(T5lProject, IsPushedToAPanelThatHasItsCard)
{
    ASSERT_TRUE(endsWith(cli({"export", touchExample(), "-o", scratch.path("card")}), 0));
    const AnyDevice device =
        t5lFamily().boot(loadSet(scratch.path("card"), t5lFamily().rules).value(), {}).value();
    const auto served =
        ServerThread::start([&]() -> Result<std::unique_ptr<LineServer>> {
            return std::make_unique<VirtualPanel>(openPseudoTerminal(scratch.path("port")).value(),
                                                  device, Realism());
        }).value();
    ASSERT_TRUE(endsWith(cli({"push", touchExample(), "--screen", "Curve", "--var", "beans=99",
                              "--port", scratch.path("port")}),
                         0));
    served->with([](LineServer& server) {
        const auto& panel = static_cast<VirtualPanel&>(server).timed().panel().as<t5l::Panel>();
        EXPECT_EQ(panel.page(), 1);
        EXPECT_EQ(panel.ram().word(t5l::Vp{0x5010}), 99);
    });
}

} // namespace
} // namespace t5::test
