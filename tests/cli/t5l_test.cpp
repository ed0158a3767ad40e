#include "engine/card/set_loader.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5l/formats/file_kinds.h"
#include "tests/cli/cli.h"
#include "tests/support/t5l_sets.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

#include <gmock/gmock.h>

namespace t5::test {
namespace {

class T5lCli : public Cli {
protected:
    T5lCli()
    {
        sample.display(0, "10 @06 1000 0000 0000 F800 00 08 00 03 00 00");
        sample.touch("0000 0000 0000 0063 0063 FF00 FF00 FE02 FE 1000 00 01 00 0001 0000 0064 00",
                     32);
    }

    /// Leaves screen.png, and returns the replies in hex.
    std::string render(const QString& set, const QByteArray& stream, const QStringList& more = {})
    {
        EXPECT_TRUE(
            endsWith(cli(QStringList{"render", "-", "--set", set, "-o", scratch.path("screen.png"),
                                     "--replies", scratch.path("replies")} +
                             more,
                         stream),
                     0));
        return toHex(contentsOf(scratch.path("replies")));
    }
    QImage screen() const { return QImage(scratch.path("screen.png")); }

    T5lSet sample;
};

TEST_F(T5lCli, RendersAStreamAndThenTaps)
{
    const QString set = sample.save(scratch);
    EXPECT_EQ(render(set, "5A A5 05 82 10 00 00 29", {"--tap", "5,5", "--tap", "150,5"}),
              "5A A5 03 82 4F 4B 5A A5 06 83 10 00 01 00 2A");
    EXPECT_EQ(lettersAt(toSurface(screen()), {}, 3), "42 ");
    render(set, "", {"--tap", "5,5,600"});
    EXPECT_EQ(lettersAt(toSurface(screen()), {}, 3), "3  ");

    const QString png = scratch.path("no.png");
    EXPECT_TRUE(endsWith(cli({"render", "-", "--set", set, "--tap", "500,5", "-o", png}), 2,
                         {"off the screen"}));
    EXPECT_TRUE(endsWith(cli({"render", "-", "--tap", "5,5", "-o", png}), 2, {"no touch"}));
}

TEST_F(T5lCli, RunsASetsProgramUnlessToldNotTo)
{
    // It sends P1 on UART2, and then echoes UART4.
    sample.others.push_back(
        {"T5L51.bin", markedProgram("75D880 75BA03 75AAE4 759850 859099 75E7E0 759680 759780 E597 "
                                    "30E0FB 859F9E E596 30E0FB 80EB")});
    const QString set = sample.save(scratch);
    const QByteArray read = "5A A5 04 83 00 34 01";
    EXPECT_EQ(render(set, read,
                     {"--at", "10", "--pin", "P1.3=0", "--uart",
                      "4=" + scratch.write("in.hex", QByteArray("31 32")), "--uart-replies",
                      "4=" + scratch.path("out")}),
              "F7");
    EXPECT_EQ(toHex(contentsOf(scratch.path("out"))), "31 32");
    EXPECT_EQ(render(set, read, {"--no-program", "--ad", "2=1800"}), "5A A5 06 83 00 34 01 07 08");
    EXPECT_TRUE(
        endsWith(cli({"render", "-", "--set", set, "--ad", "8=1", "-o", scratch.path("no.png")}), 2,
                 {"--ad"}));
}

TEST_F(T5lCli, WaePacksAndUnpacks)
{
    scratch.write("in/3_alarm.WAV", sampleWav());
    const QString file = scratch.path("40.wae");
    ASSERT_TRUE(endsWith(cli({"wae", "pack", scratch.path("in"), "-o", file}), 0));
    EXPECT_THAT(cli({"wae", "list", file}).out.toStdString(), testing::StartsWith("3\t500\t"));
    ASSERT_TRUE(endsWith(cli({"wae", "unpack", file, "-o", scratch.path("out")}), 0));
    EXPECT_EQ(
        run("python3", {"-c", "import sys, wave; print(*wave.open(sys.argv[1]).getparams()[:3])",
                        scratch.path("out/003.wav")})
            .out,
        "1 2 32000\n");
    ASSERT_TRUE(
        endsWith(cli({"wae", "pack", scratch.path("out"), "-o", scratch.path("41.wae")}), 0));
    EXPECT_EQ(t5l::decodeSound(t5l::readWae(contentsOf(scratch.path("41.wae")), {}).value()[3]),
              t5l::decodeSound(t5l::readWae(contentsOf(file), {}).value()[3]));
}

TEST_F(T5lCli, DecodesAndChecks)
{
    const QString set = sample.save(scratch);
    const QByteArray stream = "5A A5 07 82 00 84 5A 01 00 09";
    const QJsonObject frame =
        QJsonDocument::fromJson(cli({"decode", "-", "--set", set, "--json"}, stream).out.toUtf8())
            .object();
    EXPECT_EQ(frame["offset"], 0);
    EXPECT_TRUE(cli({"decode", "-", "--set", set}, stream).out.contains("page-switch"));
    EXPECT_EQ(cli({"check", set}).err, "");
    EXPECT_TRUE(
        endsWith(cli({"check", set, "--stream", "-"}, stream), 0, {"missing-page", "Page 9"}));
    scratch.write("set/DWIN_SET/40.icl", toBytes("DGUS_3"));
    EXPECT_TRUE(endsWith(cli({"check", set}), 1, {"40.icl", "icl-corrupt"}));
}

TEST_F(T5lCli, ExportsInEachFormWithTheSameBytes)
{
    const QString set = sample.save(scratch);
    scratch.write("set/DWIN_SET/source.bmp", hex("424D"));
    for (const char* target : {"out", "out.zip", "out.img"})
        ASSERT_TRUE(endsWith(cli({"export", set, "-o", scratch.path(target)}), 0));
    ASSERT_EQ(run("unzip", {"-q", scratch.path("out.zip"), "-d", scratch.path("zip")}).status, 0);
    QDir().mkpath(scratch.path("img"));
    ASSERT_EQ(run("mcopy",
                  {"-s", "-i", scratch.path("out.img") + "@@1M", "::DWIN_SET", scratch.path("img")})
                  .status,
              0);
    for (const QString folder : {"out", "zip", "img"}) {
        EXPECT_EQ(QDir(scratch.path(folder + "/DWIN_SET")).entryList(QDir::Files).size(), 6);
        for (const SetFile& file : sample.files().files)
            EXPECT_TRUE(contentsOf(scratch.path(folder + "/DWIN_SET/" + file.name)) ==
                        file.contents);
    }
    EXPECT_TRUE(endsWith(cli({"export", set, "--crc-file", "-o", scratch.path("out")}), 0));
    EXPECT_EQ(contentsOf(scratch.path("out/DWIN_SET/T5L.CRC")).size(), 512);
}

TEST_F(T5lCli, SpeaksOfTheRightPanel)
{
    sample.others.push_back({"24_old.ICO", Bytes(9)});
    const QString set = sample.save(scratch);
    EXPECT_TRUE(endsWith(cli({"check", set}), 0, {"stray-file", "24_old.ICO"}));
    EXPECT_TRUE(cli({"export", set, "-o", scratch.path("card")}).out.contains("END"));
    EXPECT_TRUE(endsWith(cli({"import", set, "-o", scratch.path("p.t5proj")}), 0, {"stray-file"}));
    EXPECT_EQ(cli({"check", set + "/DWIN_SET/40.icl"}).err, "");
    EXPECT_TRUE(endsWith(cli({"export", set + "/DWIN_SET/40.icl", "-o", scratch.path("lone")}), 1,
                         {"whole set"}));
}

TEST_F(T5lCli, ExportKeepsTheFactorysFilesAndAnOverlapThatTheSetCameWith)
{
    for (const char* name : {"T5L_TCON_SET_7.INI", "TPS07_2.bin", "32.bin", "notes.txt", "1.bmp"})
        sample.others.push_back({name, Bytes(9, 1)});
    EXPECT_TRUE(endsWith(cli({"export", sample.save(scratch), "-o", scratch.path("card")}), 0,
                         {"warning [slot-overlap]"}));
    EXPECT_THAT(QDir(scratch.path("card/DWIN_SET"))
                    .entryList({"T5L_*", "TPS*", "32.bin", "*.txt", "*.bmp"}),
                testing::ElementsAre("32.bin", "T5L_TCON_SET_7.INI", "TPS07_2.bin"));
}

TEST_F(T5lCli, RelativesAreNamedForWhatTheyAre)
{
    const auto check = [this](const QString& folder, const std::vector<SetFile>& files) {
        for (const SetFile& file : files)
            scratch.write(folder + "/DWIN_SET/" + file.name, file.contents);
        return cli({"check", scratch.path(folder)});
    };
    EXPECT_TRUE(endsWith(check("a", {{"T5UID1.CFG", Bytes(16)}, {"13.bin", Bytes(16)}}), 1,
                         {"foreign-panel", "T5UID1", "T5L"}));
    EXPECT_TRUE(endsWith(check("b", {{"T5LCFG.CFG", sample.config}, {"0.HZK", Bytes(329'360)}}), 1,
                         {"foreign-panel", "\"TA\""}));
    EXPECT_TRUE(
        endsWith(check("c", {{"T5LCFG.CFG", sample.config}, {"T5L_UI_TA_V50.BIN", Bytes(9)}}), 1,
                 {"foreign-panel", "\"TA\""}));
}

TEST_F(T5lCli, IclUnpacksAndPacks)
{
    const QString library = sample.save(scratch) + "/DWIN_SET/40.icl";
    EXPECT_THAT(cli({"icl", "list", library}).out.toStdString(),
                testing::ContainsRegex("21.*21x8"));
    ASSERT_TRUE(endsWith(cli({"icl", "unpack", library, "-o", scratch.path("icons")}), 0));
    EXPECT_EQ(QImage(scratch.path("icons/003.jpg")).size(), QSize(32, 8));
    ASSERT_TRUE(
        endsWith(cli({"icl", "pack", scratch.path("icons"), "-o", scratch.path("41.icl")}), 0));
    EXPECT_EQ(contentsOf(scratch.path("41.icl")), contentsOf(library));
}

class T5lReference : public T5lCli {
protected:
    void SetUp() override
    {
        if (referencePath("t5l-sets").isEmpty())
            GTEST_SKIP() << withoutReferences;
    }
    static QString set(const QString& name) { return referencePath("t5l-sets/" + name); }

    /// How the reference images were drawn.
    const QStringList asDrawn{"--no-layout-flags"};

    /// Those that differ by more than the step from 24-bit colour to RGB565 and another decoder.
    int pixelsUnlike(const QString& png) const
    {
        const QImage actual = screen();
        const QImage expected(png);
        int count = actual.size() == expected.size() ? 0 : std::numeric_limits<int>::max();
        for (int i = 0; actual.size() == expected.size() && i < actual.width() * actual.height();
             ++i) {
            const QColor a = actual.pixelColor(i % actual.width(), i / actual.width());
            const QColor b = expected.pixelColor(i % actual.width(), i / actual.width());
            count += std::max({std::abs(a.red() - b.red()), std::abs(a.green() - b.green()),
                               std::abs(a.blue() - b.blue())}) > 64
                         ? 1
                         : 0;
        }
        return count;
    }
};

TEST_F(T5lReference, Duritskiy)
{
    const QString folder = set("duritskiy-480x272");
    render(folder, "5A A5 05 82 50 20 00 32", asDrawn);
    EXPECT_EQ(pixelsUnlike(folder + "/render-page0.png"), 0);
    EXPECT_EQ(render(folder, "", {"--tap", "450,130"}), "5A A5 06 83 50 20 01 00 01");
    EXPECT_EQ(render(folder, "", {"--tap", "180,215"}), "5A A5 06 83 00 1A 01 00 02");
    const QImage second = screen();
    EXPECT_EQ(render(folder, "", {"--tap", "100,50", "--tap", "100,100"}),
              "5A A5 06 83 00 1D 01 00 02");
    EXPECT_EQ(render(folder, "", {"--tap", "70,215"}), "");
    EXPECT_TRUE(samePixels(screen(), second));
    render(folder, "5A A5 07 82 00 84 5A 01 00 02");
    EXPECT_TRUE(samePixels(screen(), second));
}

TEST_F(T5lReference, Klipper)
{
    const QString folder = set("klipper-dgus-480x800");
    render(folder,
           "5AA5 05 82 1000 00FF  5AA5 05 82 1010 0258  5AA5 05 82 1020 0256\n"
           "5AA5 05 82 1030 0258  5AA5 05 82 2020 002A  5AA5 09 82 2000 30313A3233 FF\n"
           "5AA5 09 82 2010 30303A3435 FF  5AA5 09 82 1060 7265616479 FF\n"
           "5AA5 0D 82 1080 7072696E74696E67 FFFF\n",
           asDrawn);
    EXPECT_EQ(pixelsUnlike(folder + "/render-page0.png"), 0);
    EXPECT_EQ(render(folder, "", {"--tap", "150,610"}), "5A A5 06 83 00 17 01 00 28");
    EXPECT_EQ(render(folder, "", {"--tap", "370,160", "--tap", "183,383", "--tap", "412,670"}),
              "5A A5 08 83 00 10 02 32 FF FF FF");
    const QByteArray tuning = "5AA5 07 82 0084 5A01 0003  5AA5 05 82 5001 0064";
    const std::string acknowledgements = render(folder, tuning);
    const QImage before = screen();
    EXPECT_EQ(render(folder, tuning, {"--tap", "66,496"}), acknowledgements);
    EXPECT_NE(screen(), before);
}

TEST_F(T5lReference, Winch)
{
    // The picture was made with another set's font.
    const DwinSet winch = loadSet(set("winch-800x480"), t5l::setRules()).value();
    for (const SetFile& file : winch.files)
        scratch.write("winch/" + file.name, file.contents);
    scratch.write("winch/0.HZK", contentsOf(set("klipper-dgus-480x800/DWIN_SET/0_DWIN_ASC.HZK")));
    render(scratch.path("winch"), "5AA5 07 82 0084 5A01 0001  5AA5 09 82 1001 0032 0064 0001",
           asDrawn);
    // Its icons were keyed in 24-bit colour, so a few pixels fall on the other side of the filter.
    EXPECT_LT(pixelsUnlike(set("winch-800x480/render-page1.png")), 100);
}

} // namespace
} // namespace t5::test
