#include "engine/card/set_loader.h"
#include "engine/fonts/built_in_font.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/t5uic1/formats/set_files.h"
#include "tests/cli/cli.h"
#include "tests/support/panels.h"
#include "tests/support/samples.h"

#include <QDir>

#include <zlib.h>

namespace t5::test {
namespace {

/// Sets as people publish them.
class FoundSets : public Cli {
protected:
    QString save(const QString& folder = "set/DWIN_SET")
    {
        for (const SetFile& file : set.files)
            scratch.write(folder + '/' + file.name, file.contents);
        return scratch.path(folder.section('/', 0, 0));
    }

    Bytes& library() { return std::ranges::find(set.files, "9.ICO", &SetFile::name)->contents; }

    /// What the imported project exports, of which the check must have nothing to say.
    DwinSet exported()
    {
        EXPECT_TRUE(endsWith(cli({"export", project, "-o", scratch.path("card")}), 0));
        EXPECT_EQ(cli({"check", scratch.path("card")}).err, "");
        return loadT5uic1Set(scratch.path("card")).value();
    }

    static IconLibrary iconsOf(const DwinSet& card)
    {
        return readIconLibrary(findFile(card, FileRole::IconLibrary)->contents, {}).value();
    }

    DwinSet set = sampleSet();
    QString project = scratch.path("project/p.t5proj");
};

/// Of format 4, with the files stored. No free program writes one.
Bytes rarOf(const std::vector<SetFile>& files)
{
    const auto little = [](std::size_t number, int count) {
        Bytes bytes;
        for (int i = 0; i < count; ++i)
            bytes.push_back(static_cast<std::uint8_t>(number >> 8 * i));
        return bytes;
    };
    const auto crcOf = [](const Bytes& bytes) { return crc32_z(0, bytes.data(), bytes.size()); };
    Bytes rar = hex("526172211A0700 CF90 73 0000 0D00 000000000000");
    for (const SetFile& file : files) {
        const Bytes name = copyOf(("DWIN_SET\\" + file.name).toLatin1());
        const Bytes size = little(file.contents.size(), 4);
        Bytes header = hex("74 0080");
        for (const Bytes& field :
             {little(32 + name.size(), 2), size, size, hex("02"), little(crcOf(file.contents), 4),
              hex("00002100 14 30"), little(name.size(), 2), hex("20000000"), name})
            append(header, field);
        for (const Bytes& part : {little(crcOf(header), 2), header, file.contents})
            append(rar, part);
    }
    return rar;
}

TEST_F(FoundSets, EveryKindOfArchiveIsRead)
{
    const QString folder = save();
    const auto isRead = [&](const QString& archive) {
        const auto loaded = loadT5uic1Set(archive);
        return loaded && std::ranges::is_permutation(loaded->files, set.files) &&
               cli({"check", archive}).status == 0;
    };
    for (const char* name : {"a.tar", "a.tar.gz", "a.tgz", "a.tar.xz"}) {
        ASSERT_EQ(run("tar", {"-C", folder, "-caf", scratch.path(name), "."}).status, 0);
        EXPECT_TRUE(isRead(scratch.path(name))) << name;
    }
    ASSERT_EQ(run("7z", {"a", scratch.path("a.7z"), folder}).status, 0);
    EXPECT_TRUE(isRead(scratch.path("a.7z")));
    EXPECT_TRUE(isRead(scratch.write("a.rar", rarOf(set.files))));

    for (const char* name : {"secret.7z", "secret.zip"}) {
        ASSERT_EQ(run("7z", {"a", "-pword", scratch.path(name), folder}).status, 0);
        EXPECT_TRUE(endsWith(cli({"check", scratch.path(name)}), 1, {name, "password"}));
    }
    const Bytes whole = contentsOf(scratch.path("a.tar.gz"));
    EXPECT_TRUE(endsWith(
        cli({"check", scratch.write("cut.tar.gz", ByteView(whole).first(whole.size() / 2))}), 1,
        {"archive-invalid", "cut short"}));
}

TEST_F(FoundSets, AZipMayListItsRootAndHaveNamesInAnOemCodePage)
{
    const Bytes& picture = set.files[0].contents;
    const auto loaded = loadT5uic1Set(
        writeZip(scratch, {{"/", {}}, {QString::fromLatin1("0_gr\x81n.jpg"), picture}}, true));
    ASSERT_TRUE(loaded);
    EXPECT_TRUE(loaded->files == (std::vector<SetFile>{{"0_grün.jpg", picture}}));
}

TEST_F(FoundSets, ADacaiSetIsRecognisedByAnyOfItsFolders)
{
    scratch.write("theme/private/image/0.jpg", set.files[0].contents);
    scratch.write("theme/private/icon/1.zico", Bytes(40));
    for (const char* folder :
         {"theme", "theme/private", "theme/private/image", "theme/private/icon"})
        EXPECT_TRUE(
            endsWith(cli({"import", scratch.path(folder), "-o", project}), 1, {"1.zico", "DACAI"}))
            << folder;
}

TEST_F(FoundSets, AnImportNamesEveryFileThatItLeavesOut)
{
    scratch.write("set/DWIN_SET/notes.txt", Bytes(3));
    scratch.write("set/DWIN_SET/spare/3.ICO", library());
    EXPECT_TRUE(endsWith(cli({"import", save(), "-o", project}), 0, {"notes.txt", "3.ICO"}));
}

TEST_F(FoundSets, APngInALibraryIsConvertedAndNamed)
{
    IconLibrary icons = iconsOf(set);
    icons[7] = {{16, 8}, contentsOf(scratch.writeImage("icon.png", flatImage({16, 8}, green)))};
    library() = writeIconLibrary(icons);
    EXPECT_TRUE(endsWith(cli({"check", save()}), 0, {"icon-not-jpeg", "numbered 7"}));
    EXPECT_TRUE(endsWith(cli({"render", "-", "--set", save(), "-o", scratch.path("s.png")}), 0));
    EXPECT_TRUE(
        endsWith(cli({"import", save(), "-o", project}), 0, {"import-changed", "numbered 7"}));
    const IconLibrary converted = iconsOf(exported());
    EXPECT_EQ(decodeJpeg(converted.at(7).jpeg)->at({}), green);
    EXPECT_EQ(converted.at(0).jpeg, icons[0].jpeg);
}

TEST_F(FoundSets, ALibraryThatIsTooLongIsFittedWhereItIs)
{
    IconLibrary icons;
    for (std::uint8_t number = 0; number < 14; ++number)
        icons[number] = {{128, 128}, encodeJpeg(noisyImage({128, 128}), Sampling::Yuv444, 93)};
    library() = writeIconLibrary(icons);
    const Outcome refused = cli({"export", save(), "-o", scratch.path("card")});
    EXPECT_TRUE(endsWith(refused, 1, {"bank-overflow", "Fit it", "--fit"}));
    EXPECT_FALSE(refused.err.contains("bank 8"));

    const auto expectFitted = [](const DwinSet& card) {
        EXPECT_EQ(findFile(card, FileRole::IconLibrary)->name, "9.ICO");
        EXPECT_LE(findFile(card, FileRole::IconLibrary)->contents.size(), 7 * bankBytes);
        EXPECT_EQ(iconsOf(card).size(), 14);
    };
    ASSERT_TRUE(endsWith(cli({"export", save(), "--fit", "-o", scratch.path("a.zip")}), 0));
    expectFitted(loadT5uic1Set(scratch.path("a.zip")).value());
    ASSERT_TRUE(endsWith(cli({"import", save(), "-o", project}), 0, {"--fit"}));
    ASSERT_TRUE(endsWith(cli({"export", project, "--fit", "-o", scratch.path("b.zip")}), 0));
    expectFitted(loadT5uic1Set(scratch.path("b.zip")).value());
    ASSERT_TRUE(endsWith(cli({"import", save(), "--fit", "-o", project}), 0));
    expectFitted(exported());
}

TEST_F(FoundSets, AFewDescriptorsAreEnoughForAnySave)
{
    IconLibrary icons = iconsOf(set);
    for (std::uint8_t number = 4; number < 100; ++number)
        icons[number] = icons[0];
    library() = writeIconLibrary(icons);
    EXPECT_TRUE(endsWith(run("sh", {"-c", "ulimit -n 32; exec \"$@\"", "-",
                                    programPath("t5studio-cli"), "import", save(), "-o", project}),
                         0));
    EXPECT_EQ(iconsOf(exported()).size(), 100);
}

TEST_F(FoundSets, ALoneFileIsChecked)
{
    const QString folder = save() + "/DWIN_SET/";
    for (const SetFile& file : {SetFile{"icons.ico", library()},
                                {"font.hzk", builtInFont()->bytes()},
                                {"mine.CFG", findFile(set, FileRole::Config)->contents}}) {
        const Outcome whole = cli({"check", scratch.write(file.name, file.contents)});
        EXPECT_TRUE(whole.status == 0 && whole.err.isEmpty()) << whole.err.toStdString();
        const Outcome cut =
            cli({"check", scratch.write(file.name, ByteView(file.contents).first(7))});
        EXPECT_TRUE(endsWith(cut, 1, {file.name}));
        EXPECT_FALSE(cut.err.contains("set-not-found"));
    }
}

TEST_F(FoundSets, CheckSaysWhatToMoveOrRename)
{
    EXPECT_EQ(cli({"check", save("a/DWIN_SET")}).err, "");
    EXPECT_TRUE(endsWith(cli({"check", save("b/theme/DWIN_SET")}), 0, {"set-place", "Move"}));
    EXPECT_TRUE(endsWith(cli({"check", save("c/DWIN_SET (Blue)")}), 0, {"set-place", "Rename"}));
}

TEST_F(FoundSets, ExportWarnsOfWhatIsLeftOnTheCard)
{
    scratch.write("card/DWIN_SET/._9.ICO", Bytes(9));
    scratch.write("card/DWIN_SET/32.icl", Bytes(9));
    EXPECT_TRUE(endsWith(cli({"export", save(), "-o", scratch.path("card")}), 0,
                         {"warning", "._9.ICO", "32.icl"}));
}

TEST_F(FoundSets, UnusualJpegsAreWarnedOfAndWrittenAnew)
{
    const QString source = scratch.path("source.ppm");
    ASSERT_TRUE(markedImage({480, 272}).save(source));
    const QString scans = scratch.write("scans", QByteArray("0;1;2;"));
    for (const QStringList& options : {QStringList{"-restart", "1"}, {"-rgb"}, {"-scans", scans}}) {
        SCOPED_TRACE(options.front().toStdString());
        ASSERT_EQ(
            run("cjpeg", options + QStringList{"-outfile", scratch.path("odd.jpg"), source}).status,
            0);
        set.files[0].contents = contentsOf(scratch.path("odd.jpg"));
        EXPECT_TRUE(endsWith(cli({"check", save()}), 0, {"jpeg-unusual"}));
        EXPECT_TRUE(endsWith(cli({"import", save(), "-o", project}), 0, {"import-changed"}));
        EXPECT_GT(decodeJpegToImage(exported().files[0].contents).pixelColor(4, 4).green(), 240);
    }
}

TEST_F(FoundSets, MetadataGoesBeforeAnyPixelChanges)
{
    const Bytes plain = encodeJpeg(photograph({48, 48}), Sampling::Yuv444, 90);
    Bytes laden = hex("FFD8 FFED 4E22");
    laden.resize(laden.size() + 20'000, 0x55);
    append(laden, ByteView(plain).subspan(2));
    for (const char* name : {"icons/0.jpg", "icons/1.jpg", "icons/2.jpg"})
        scratch.write(name, laden);
    const Outcome packed =
        cli({"ico", "pack", scratch.path("icons"), "--banks", "1", "-o", scratch.path("9.ICO")});
    EXPECT_EQ(packed.err, "");
    const IconLibrary icons = readIconLibrary(contentsOf(scratch.path("9.ICO")), {}).value();
    EXPECT_EQ(icons.size(), 3);
    for (const auto& [number, icon] : icons)
        EXPECT_EQ(decodeJpegToImage(icon.jpeg), decodeJpegToImage(plain));
}

TEST_F(FoundSets, AFontWhoseDigitsAMinusSignWouldCutIsWarnedOf)
{
    set.files.push_back({"0T5UIC1.HZK", builtInFont()->bytes()});
    EXPECT_EQ(cli({"check", save()}).err, "");
    set.files.back().contents = Bytes(Font::asciiBytes, 0xFF);
    EXPECT_TRUE(endsWith(cli({"check", save()}), 0, {"font-digits"}));
}

TEST_F(FoundSets, AStreamGetsOneFindingForEachCause)
{
    const auto render = [&](const Bytes& stream, const QStringList& more = {}) {
        return cli(QStringList{"render", "-", "-o", scratch.path("s.png")} + more,
                   toQByteArray(stream))
            .err;
    };
    const QString foreign =
        render(hex("AA 40 FFFF 0000 CC33C33C  AA 5B 0000 0000 0010 0010 CC33C33C  AA 97 0000 0000 "
                   "01 02 CC33C33C"
                   "AA 98 0000 0000 00 CC33C33C  AA 70 00 CC33C33C  AA 3D CC33C33C"));
    EXPECT_TRUE(foreign.contains("Ender-3 V3 SE") && foreign.count('\n') == 1)
        << foreign.toStdString();

    const Bytes guessing = encode(Commands{DrawLines{red, {{0, 0}, {9, 4}}}, Refresh{}});
    EXPECT_EQ(render(guessing).count('\n'), 1);
    EXPECT_EQ(render(guessing, {"--guesses"}).count('\n'), 2);

    for (const char* text : {"Düse", "25°C", "Привет", "打印"})
        EXPECT_TRUE(render(encode(DrawText{.text = toBytes(text)})).contains("text-utf8")) << text;
    EXPECT_FALSE(render(encode(DrawText{.text = hex("D7B4CCAC")})).contains("text-utf8"));
}

} // namespace
} // namespace t5::test
