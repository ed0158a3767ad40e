#include "engine/card/folder_export.h"
#include "engine/card/set_loader.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/formats/set_files.h"
#include "tests/cli/cli.h"
#include "tests/support/projects.h"
#include "tests/support/pty_panel.h"
#include "tests/support/samples.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace t5::test {
namespace {

using testing::HasSubstr;

class ScreensAndStreams : public Cli {
protected:
    QString writeSet() const
    {
        EXPECT_TRUE(
            FolderExport(sampleSet(Rotation::Deg90), scratch.path("card"), t5uic1Rules()).write());
        return scratch.path("card");
    }

    /// A copy that a test may damage.
    QString copySample() const
    {
        Design design = sampleDesign();
        EXPECT_TRUE(
            saveProject(design.project, design.images, scratch.path("my project/样本.t5proj")));
        return scratch.path("my project/样本.t5proj");
    }

    Color pixel(int x, int y) const { return toColor(QImage(png).pixelColor(x, y)); }

    const QString png = scratch.path("out.png");
    const QString sample = sourcePath("tests/data/format-1/sample.t5proj");
};

TEST_F(ScreensAndStreams, RendersWithASetAKernelAndATime)
{
    const QString stream = scratch.write(
        "s.bin", encode(Commands{Handshake{}, Clear{white},
                                 SetAnimation{{}, true, true, 0, Bank{9}, 0, 2, 10}}));
    ASSERT_TRUE(endsWith(cli({"render", stream, "--set", writeSet(), "--at", "150", "--replies",
                              scratch.path("r.bin"), "-o", png}),
                         0, {"note [guess-animation]"}));
    EXPECT_EQ(QImage(png).size(), QSize(272, 480));
    EXPECT_EQ(pixel(0, 0), green);
    EXPECT_EQ(pixel(100, 100), white);
    EXPECT_EQ(contentsOf(scratch.path("r.bin")), encodeReply(HandshakeOk{}));
    ASSERT_TRUE(endsWith(cli({"render", stream, "--set", scratch.path("card/DWIN_SET"), "--kernel",
                              "ender", "-o", png}),
                         0, {"never-refreshed"}));
    EXPECT_EQ(pixel(100, 100), blue);
}

TEST_F(ScreensAndStreams, RendersHexTextFromStandardInputAndOnlyWarnsOfFaults)
{
    ASSERT_TRUE(endsWith(cli({"render", "-", "-o", png}, "AA 01 F8 00 CC 33 C3 3C\nAA 05"), 0,
                         {"standard input, offset 8: warning [frame-unfinished]"}));
    EXPECT_EQ(QImage(png).size(), QSize(480, 272));
    EXPECT_EQ(pixel(0, 0), red);
}

TEST_F(ScreensAndStreams, DecodesOneLineForEachFrame)
{
    const QByteArray stream =
        toQByteArray(
            encode(Commands{Clear{red}, DrawText{.at = {1, 2}, .text = hex("22 0A CEC4")}})) +
        QByteArray::fromHex("00 AA77CC33C33C AAFF01CC33C33C");
    const QStringList lines = cli({"decode", "-"}, stream).out.split('\n', Qt::SkipEmptyParts);
    ASSERT_EQ(lines.size(), 4);
    EXPECT_EQ(lines[0], "       0  01  clear color=0xF800");
    EXPECT_THAT(lines[1].toStdString(), HasSubstr(R"(at=[1,2] text="\"\n文")"));
    EXPECT_THAT(lines[2].toStdString(), HasSubstr("dropped=unknown-opcode"));
    EXPECT_THAT(lines[3].toStdString(), HasSubstr("crc-failed"));

    const QStringList objects =
        cli({"decode", "-", "--json"}, stream).out.split('\n', Qt::SkipEmptyParts);
    ASSERT_EQ(objects.size(), 4);
    EXPECT_EQ(
        objects[0],
        R"({"fields":{"color":"0xF800"},"hex":"01 F8 00","length":8,"microseconds":1500,"name":"clear","offset":0,"opcode":"01"})");
    EXPECT_EQ(QJsonDocument::fromJson(objects[1].toUtf8())["fields"]["text"], "\"\n文");
}

TEST_F(ScreensAndStreams, EveryExampleScreenCompilesAndRendersAsInTheStudio)
{
    for (const QString& file : exampleFiles()) {
        Design design(loadProject(file).value());
        ASSERT_TRUE(endsWith(cli({"export", file, "-o", scratch.path("card")}), 0));
        EXPECT_EQ(cli({"check", scratch.path("card")}).err, "");
        const QStringList screens = cli({"screens", file}).out.split('\n', Qt::SkipEmptyParts);
        ASSERT_EQ(screens, namesOf(design.project.screens));
        for (qsizetype i = 0; i < screens.size(); ++i) {
            EXPECT_EQ(
                cli({"compile", file, "--screen", screens[i], "-o", scratch.path("s.bin")}).err,
                "");
            EXPECT_FALSE(
                cli({"render", scratch.path("s.bin"), "--set", scratch.path("card"), "-o", png})
                    .err.contains("warning"));
            EXPECT_TRUE(samePixels(QImage(png), toQImage(design.render(i))));
        }
    }
}

TEST_F(ScreensAndStreams, CompilesValuesLanguagesAndUpdates)
{
    const auto compiled = [&](const QStringList& more) {
        EXPECT_TRUE(endsWith(
            cli(QStringList{"compile", sample, "--screen", "Blocks", "-o", scratch.path("s.bin")} +
                more),
            0));
        return contentsOf(scratch.path("s.bin"));
    };
    Design design = sampleDesign();
    design.state = {{{"count", Decimal{2}}, {"note", QString("a=b")}}, "zh", 1};
    const QStringList state{"--var",      "count=2", "--var",  "note=a=b",
                            "--language", "zh",      "--knob", "1"};
    EXPECT_EQ(compiled(state), encode(design.commands(1), Crc::On));

    Panel panel(setupFor(design.assets(), design.project.panel));
    panel.feed(compiled({"--var", "count=8", "--language", "zh"}));
    const Bytes update = compiled(state + QStringList{"--from", "Blocks", "--from-var", "count=8"});
    panel.feed(update);
    EXPECT_TRUE(samePixels(panel.screen(), design.render(1)));
    EXPECT_LT(update.size(), compiled(state).size());
    EXPECT_TRUE(compiled({"--from", "Blocks"}).empty());
}

TEST_F(ScreensAndStreams, ChecksSetsProjectsAndStreams)
{
    const auto codesIn = [](const Outcome& outcome) {
        QStringList codes;
        for (const QJsonValue each :
             QJsonDocument::fromJson(outcome.out.toUtf8())["diagnostics"].toArray())
            codes << each["severity"].toString() + ' ' + each["code"].toString();
        return codes.join(", ");
    };
    const QString set = writeSet();
    const QString stream = scratch.write(
        "s.bin",
        encode(Commands{DrawIcons{{}, {}, Bank{9}, {50}}, ShowPicture{Bank{4}}, Refresh{}}));
    const Outcome warned = cli({"check", set, "--stream", stream, "--json"});
    EXPECT_TRUE(endsWith(warned, 0));
    EXPECT_EQ(codesIn(warned), "warning missing-icon, warning missing-picture");

    scratch.write("card/DWIN_SET/9.ICO", Bytes(10));
    EXPECT_EQ(codesIn(cli({"check", set, "--json"})), "error ico-corrupt");
    EXPECT_TRUE(endsWith(cli({"check", set}), 1, {"9.ICO"}));
    EXPECT_TRUE(
        endsWith(cli({"render", stream, "--set", set, "-o", png}), 1, {"9.ICO", "cut short"}));
    EXPECT_EQ(codesIn(cli({"check", scratch.path("none.t5proj"), "--json"})), "error read-failed");
    EXPECT_TRUE(endsWith(cli({"check", sample}), 0));
}

TEST_F(ScreensAndStreams, PushesAScreenToAPort)
{
    Design design = sampleDesign();
    ASSERT_TRUE(endsWith(cli({"export", sample, "-o", scratch.path()}), 0));
    const PtyPanel panel(panelWith(loadT5uic1Set(scratch.path()).value()));
    QFile::link(panel.port(), scratch.path("link"));
    ASSERT_TRUE(endsWith(
        cli({"push", sample, "--screen", "Primitives", "--port", scratch.path("link")}), 0));
    EXPECT_TRUE(samePixels(panel.screen(), design.render()));

    const PtyPanel silent(Panel(), PtyPanel::Manner::Silent);
    EXPECT_TRUE(endsWith(
        cli({"push", sample, "--screen", "Blocks", "--port", silent.port(), "--baud", "9600"}), 1,
        {silent.port(), "No panel answers at 9600"}));
    EXPECT_TRUE(
        endsWith(cli({"push", sample, "--screen", "Blocks", "--port", scratch.path("gone")}), 1,
                 {"gone", "no such port"}));
}

TEST_F(ScreensAndStreams, ExportsAndImportsTexts)
{
    const QString project = copySample();
    ASSERT_TRUE(endsWith(cli({"texts", project, "--import",
                              scratch.write("t.csv", QByteArray("en;de\nHello;Hallo\n"))}),
                         0));
    EXPECT_THAT(cli({"texts", project, "-o", "-"}).out.toStdString(),
                HasSubstr("Hello,你好,Hallo\r\n"));
}

TEST_F(ScreensAndStreams, AFailureIsExplainedAndLeavesEarlierOutputAlone)
{
    const QString project = copySample();
    const QString out = scratch.write("out.bin", QByteArray("earlier"));
    ASSERT_TRUE(endsWith(cli({"export", project, "-o", scratch.path("card")}), 0));
    const QByteArray text = toQByteArray(contentsOf(project));
    const QString cut = scratch.write("cut.t5proj", text.left(500));
    const QString newer = scratch.write(
        "newer.t5proj", QByteArray(text).replace("\"version\": 3", "\"version\": 99"));
    QFile::remove(scratch.path("my project/images/two.png"));
    const auto before = scratch.snapshot();

    EXPECT_TRUE(endsWith(cli({"export", project, "-o", scratch.path("card")}), 1,
                         {"two.png", "missing-asset"}));
    EXPECT_TRUE(
        endsWith(cli({"export", cut, "-o", scratch.path("new")}), 1, {"cut.t5proj", "cut short"}));
    EXPECT_TRUE(endsWith(cli({"export", sample, "-o", out}), 1, {"out.bin", "write-failed"}));
    EXPECT_TRUE(endsWith(cli({"screens", newer}), 1, {"newer.t5proj", "version 99"}));
    EXPECT_TRUE(endsWith(cli({"compile", sample, "--screen", "Nope", "-o", out}), 1,
                         {"Nope", "Primitives, Blocks"}));
    EXPECT_TRUE(
        endsWith(cli({"compile", sample, "--screen", "Blocks", "--var", "count=x", "-o", out}), 1,
                 {"whole number"}));
    EXPECT_TRUE(
        endsWith(cli({"compile", sample, "--screen", "Blocks", "--var", "cnt=1", "-o", out}), 1,
                 {"cnt", "count"}));
    EXPECT_TRUE(
        endsWith(cli({"compile", sample, "--screen", "Blocks", "--language", "fr", "-o", out}), 1,
                 {"fr", "en, zh"}));
    EXPECT_TRUE(endsWith(cli({"render", scratch.path("none.bin"), "-o", out}), 1,
                         {"none.bin", "no such file"}));
    EXPECT_TRUE(endsWith(cli({"render", "-", "--replies", scratch.path("card"), "-o", out}), 1,
                         {"card", "folder"}));
    EXPECT_TRUE(endsWith(cli({"render", "-", "-o", "/dev/full"}), 1, {"write-failed"}));
    EXPECT_TRUE(endsWith(cli({"compile", sample, "--screen", "Blocks", "--knob", "99", "-o", out}),
                         1, {"5 buttons"}));
    EXPECT_TRUE(endsWith(cli({"texts", project, "-o", project}), 2, {"overwritten"}));
    EXPECT_TRUE(
        endsWith(cli({"render", out, "-o", scratch.path("./out.bin")}), 2, {"overwritten"}));
    EXPECT_EQ(scratch.snapshot(), before);
}

TEST_F(ScreensAndStreams, WrongUsageHasItsOwnStatus)
{
    for (const QStringList& arguments : std::vector<QStringList>{
             {},
             {"paint"},
             {"render", "-"},
             {"render", "-", "--kernel", "x", "-o", png},
             {"render", "-", "--at", "-5", "-o", png},
             {"texts", sample},
             {"export", sample, "-o", "-"},
             {"compile", sample, "--screen", "Blocks", "--var", "count", "-o", png}})
        EXPECT_TRUE(endsWith(cli(arguments), 2)) << arguments.join(' ').toStdString();
    EXPECT_THAT(cli({"push", "--help"}).out.toStdString(), HasSubstr("Example:"));
    EXPECT_THAT(cli({"--version"}).out.toStdString(), testing::StartsWith("t5studio-cli "));
    EXPECT_TRUE(scratch.snapshot().isEmpty());
}

} // namespace
} // namespace t5::test
