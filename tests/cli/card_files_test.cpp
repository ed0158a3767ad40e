#include "engine/card/folder_export.h"
#include "engine/card/set_loader.h"
#include "engine/design/elements/text_shape.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/check/set_check.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/cli/cli.h"
#include "tests/support/projects.h"
#include "tests/support/samples.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>

namespace t5::test {
namespace {

using CardFiles = Cli;
using testing::HasSubstr;

TEST_F(CardFiles, TheStockSetImportsAndExportsUnchanged)
{
    const QString stock = referencePath("sets/stock");
    if (stock.isEmpty())
        GTEST_SKIP() << withoutReferences;
    const Outcome imported = cli({"import", stock, "-o", scratch.path("new/stock.t5proj")});
    EXPECT_EQ(imported.err, "");
    for (const QString& output : {scratch.path("card"), scratch.path("card.zip")}) {
        const Outcome exported = cli({"export", scratch.path("new/stock.t5proj"), "-o", output});
        EXPECT_THAT(exported.out.toStdString(),
                    testing::AllOf(HasSubstr("factory font"), HasSubstr("Switch off")));
        EXPECT_TRUE(loadT5uic1Set(output)->files == loadT5uic1Set(stock)->files);
    }
    EXPECT_TRUE(
        endsWith(cli({"import", referencePath("sets/unified"), "-o", scratch.path("u/u.t5proj")}),
                 0, {"import-changed"}));
    const Outcome checked = cli({"check", scratch.path("u/u.t5proj")});
    EXPECT_TRUE(endsWith(checked, 0, {"font-digits"}));
    EXPECT_EQ(checked.err.count('\n'), 1);
}

TEST_F(CardFiles, EveryReferenceLibraryAndFontUnpacksAndPacksUnchanged)
{
    if (referencePath("sets").isEmpty())
        GTEST_SKIP() << withoutReferences;
    int count = 0;
    for (QDirIterator files(referencePath("sets"), {"*.ICO", "*.HZK"}, QDir::Files,
                            QDirIterator::Subdirectories);
         files.hasNext(); ++count) {
        const QString file = files.next();
        const QString family = file.endsWith("ICO") ? "ico" : "font";
        const QString folder = scratch.path(QString::number(count));
        EXPECT_TRUE(endsWith(cli({family, "unpack", file, "-o", folder}), 0));
        EXPECT_TRUE(endsWith(cli({family, "pack", folder, "-o", scratch.path("packed")}), 0));
        EXPECT_TRUE(contentsOf(scratch.path("packed")) == contentsOf(file)) << file.toStdString();
    }
    EXPECT_GE(count, 6);
}

TEST_F(CardFiles, EachFormOfExportIsReproducibleAndSurvivesAFullDisk)
{
    const QString printer = sourcePath("resources/examples/printer/printer.t5proj");
    const QString thermostat = sourcePath("resources/examples/thermostat/thermostat.t5proj");
    const auto digests = [&] {
        return run("sh", {"-c", "cd \"$0\" && find . -type f | sort | xargs cksum", scratch.path()})
            .out;
    };
    for (const QString name : {"card", "card.zip", "card.img"}) {
        ASSERT_TRUE(endsWith(cli({"export", printer, "-o", scratch.path(name)}), 0));
        const QString before = digests();
        EXPECT_TRUE(endsWith(
            run("env", {"TZ=Asia/Tokyo", "XDG_CACHE_HOME=/dev/null/none",
                        programPath("t5studio-cli"), "export", printer, "-o", scratch.path(name)}),
            0));
        // A limit on the size of files makes writes fail part of the way, as a full disk does.
        EXPECT_TRUE(endsWith(run("sh", {"-c", "trap '' XFSZ; ulimit -f 16; exec \"$@\"", "-",
                                        programPath("t5studio-cli"), "export", thermostat, "-o",
                                        scratch.path(name)}),
                             1, {"write-failed", name, "File too large", "free space"}));
        EXPECT_EQ(digests(), before);
    }
}

TEST_F(CardFiles, ImportChoosesASetAndRefusesBadArchives)
{
    const Scratch downloads;
    const QString project = scratch.path("p.t5proj");
    const Bytes picture = sampleSet().files[0].contents;
    QString zip =
        writeZip(downloads, {{"DWIN_SET (A)/0_a.jpg", picture}, {"DWIN_SET (B)/0_b.jpg", picture}});
    EXPECT_TRUE(endsWith(cli({"import", zip, "-o", project}), 1, {"(A)", "(B)", "--pick"}));
    EXPECT_TRUE(endsWith(cli({"import", zip, "--pick", "(b)", "-o", project}), 0));
    EXPECT_EQ(cli({"screens", project}).out, "b\n");
    zip = writeZip(downloads, {{"DWIN_SET/0_b.jpg", picture}, {"DWIN_SET (old)/0_a.jpg", picture}});
    EXPECT_TRUE(endsWith(cli({"import", zip, "-o", project}), 0, {"other-sets", "(old)"}));
    EXPECT_TRUE(endsWith(cli({"import", zip, "--pick", "old", "-o", project}), 0,
                         {"kept as p.t5proj.bak"}));
    EXPECT_EQ(cli({"screens", project + ".bak"}).out, "b\n");

    const auto before = scratch.snapshot();
    EXPECT_TRUE(endsWith(
        cli({"import", writeZip(downloads, {{"DWIN_SET/../../0.jpg", picture}}), "-o", project}), 1,
        {"outside"}));
    EXPECT_TRUE(endsWith(
        cli({"import",
             writeZip(downloads, std::vector<SetFile>(18, {"DWIN_SET/x", Bytes(15'000'000)})), "-o",
             project}),
        1, {"256 MB"}));
    EXPECT_TRUE(endsWith(
        cli({"import", writeZip(downloads, {{"DWIN_SET/9.ICO", Bytes(100)}}), "-o", project}), 1,
        {"9.ICO", "cut short"}));
    EXPECT_TRUE(scratch.snapshot() == before);
}

TEST_F(CardFiles, CheckListsWhatAStreamAsksForInVain)
{
    ASSERT_TRUE(FolderExport(sampleSet(), scratch.path(), t5uic1Rules()).write());
    const QString stream = scratch.write(
        "s.bin", encode(Commands{ShowPicture{Bank{5}}, DrawIcons{{}, {}, Bank{9}, {77}},
                                 DrawIcons{{}, {}, Bank{9}, {78}}}));
    EXPECT_TRUE(endsWith(cli({"check", scratch.path(), "--stream", stream}), 0,
                         {"missing-picture", "77", "78"}));
}

TEST_F(CardFiles, PacksIconsFromEveryKindOfImage)
{
    scratch.writeImage("in/0 cut.PNG", cutOutImage());
    flatImage({9, 5}, red).save(scratch.path("in/007.bmp"));
    scratch.write("in/10_spin.gif", animatedGif());
    scratch.write("in/255.svg",
                  QByteArray(R"(<svg xmlns="http://www.w3.org/2000/svg" width="6" height="4"/>)"));
    scratch.write("in/20.jpeg", unusualJpeg(flatImage({8, 8}, red), JpegKind::Progressive));
    scratch.write("in/notes.txt", QByteArray("x"));
    const QString library = scratch.path("9.ICO");
    EXPECT_TRUE(
        endsWith(cli({"ico", "pack", scratch.path("in"), "--matte", "0000FF", "-o", library}), 0,
                 {"notes.txt"}));
    EXPECT_THAT(checkSet({{}, {{"9.ICO", contentsOf(library)}}}), testing::IsEmpty());
    EXPECT_THAT(cli({"ico", "list", library}).out.toStdString(),
                testing::MatchesRegex("0\t32x16\t[0-9]+\t4:4:4\n7\t9x5\t[0-9]+\t4:2:0\n10\t.*"
                                      "\n11\t.*\n12\t.*\n20\t.*\n255\t6x4.*\n"));
    EXPECT_EQ(QJsonDocument::fromJson(
                  cli({"ico", "list", library, "--json"}).out.toUtf8())["icons"][1]["width"],
              9);

    scratch.writeImage("out/99.png", cutOutImage());
    EXPECT_TRUE(endsWith(cli({"ico", "unpack", library, "-o", scratch.path("out")}), 0,
                         {"99.png", "foreign-file"}));
    EXPECT_EQ(decodeJpeg(contentsOf(scratch.path("out/000.jpg")))->at({}), blue);

    const Bytes before = contentsOf(library);
    scratch.writeImage("in/11.png", cutOutImage());
    EXPECT_TRUE(endsWith(cli({"ico", "pack", scratch.path("in"), "-o", library}), 1,
                         {"11.png", "10_spin.gif"}));
    scratch.writeImage("big/256.png", cutOutImage());
    EXPECT_TRUE(endsWith(cli({"ico", "pack", scratch.path("big"), "-o", library}), 1, {"255"}));
    EXPECT_TRUE(
        endsWith(cli({"ico", "pack", scratch.path("none"), "-o", library}), 1, {"no such folder"}));
    EXPECT_TRUE(
        endsWith(cli({"ico", "list", scratch.write("cut.ico", ByteView(before).first(5000))}), 1,
                 {"cut short"}));
    EXPECT_EQ(contentsOf(library), before);
}

TEST_F(CardFiles, PacksIconsWithinABudget)
{
    for (int number = 0; number < 9; ++number)
        scratch.writeImage(QString("in/%1.png").arg(number), photograph({120, 120}));
    EXPECT_TRUE(endsWith(cli({"ico", "pack", scratch.path("in"), "-o", scratch.path("15.ICO")}), 0,
                         {"bank-overflow"}));
    EXPECT_EQ(
        cli({"ico", "pack", scratch.path("in"), "--banks", "1", "-o", scratch.path("15.ICO")}).err,
        "");
    EXPECT_LE(contentsOf(scratch.path("15.ICO")).size(), bankBytes);
}

TEST_F(CardFiles, ConvertsAPicture)
{
    const QString source = scratch.writeImage("art.png", markedImage({272, 480}));
    const QString out = scratch.path("0.jpg");
    EXPECT_TRUE(
        endsWith(cli({"picture", source, "--size", "480x272", "--rotation", "90", "-o", out}), 0));
    EXPECT_EQ(decodeJpeg(contentsOf(out))->at({2, 269}), green);
    EXPECT_TRUE(endsWith(cli({"picture", source, "--size", "240X320", "--crop", "0,0,8,8", "--fit",
                              "stretch", "--turn", "180", "-o", out}),
                         0));
    EXPECT_EQ(countOf(*decodeJpeg(contentsOf(out)), green), 240 * 320);

    for (const QStringList& wrong : {QStringList{"--size", "480"},
                                     {"--size", "0x272"},
                                     {"--size", "480x272", "--rotation", "45"},
                                     {"--size", "480x272", "--crop", "1,2,x,4"},
                                     {}})
        EXPECT_TRUE(endsWith(cli(QStringList{"picture", source, "-o", out} + wrong), 2));
    EXPECT_TRUE(
        endsWith(cli({"picture", out, "--size", "480x272", "-o", out}), 2, {"overwritten"}));
    EXPECT_TRUE(
        endsWith(cli({"picture", scratch.write("cut.png", ByteView(contentsOf(source)).first(90)),
                      "--size", "480x272", "-o", out}),
                 1, {"cut.png"}));
}

TEST_F(CardFiles, BuildsAFont)
{
    const QString out = scratch.path(fontFileName);
    EXPECT_TRUE(endsWith(cli({"font", "build", monospacedTtf, "--cjk", universalOtf, "--threshold",
                              "40", "-o", out}),
                         0));
    const Font font = Font::read(contentsOf(out), out, Font()).value();
    EXPECT_TRUE(font.hasIntactQrTables());
    for (const GlyphId id :
         {GlyphId{tableOf(FontSize::W12), 'g'}, {tableOf(FontSize::Digits64), 3}})
        EXPECT_NE(font.glyph(id), builtInFont()->glyph(id));
    EXPECT_TRUE(endsWith(cli({"font", "build", monospacedTtf, "--cjk", monospacedTtf, "-o", out}),
                         1, {"no Chinese"}));
    EXPECT_TRUE(endsWith(cli({"font", "build", scratch.write("x.ttf", Bytes(99)), "-o", out}), 1,
                         {"x.ttf", "not a font"}));
    EXPECT_TRUE(endsWith(cli({"font"}), 2));
}

TEST_F(CardFiles, WritesAndShowsSettings)
{
    const QString out = scratch.path(configFileName);
    EXPECT_TRUE(endsWith(cli({"cfg", "write", "--rotation", "90", "-o", out}), 0));
    EXPECT_EQ(contentsOf(out), hex("54354331 81 00 0000 0044 000000000000"));

    scratch.write(configFileName, hex("54354331 11 00 5AA5 0044 00 12 34"));
    EXPECT_TRUE(endsWith(cli({"cfg", "show", out}), 0, {"cfg-calibration"}));
    EXPECT_TRUE(endsWith(
        cli({"cfg", "write", "--from", out, "--baud", "250000", "--crc", "--no-boot-picture",
             "--model", "4", "--apply-model", "--clock", "400", "-o", out}),
        0, {"does not"}));
    EXPECT_EQ(contentsOf(out), hex("54354331 F1 04 0000 001F 5A 12 34"));
    EXPECT_THAT(cli({"cfg", "show", out}).out.toStdString(),
                HasSubstr("baud: 250000\nrealBaud: 252696\nbaudErrorPercent: 1.08\n"));
    EXPECT_EQ(QJsonDocument::fromJson(cli({"cfg", "show", out, "--json"}).out.toUtf8())["size"],
              "320x480");

    EXPECT_TRUE(endsWith(cli({"cfg", "write", "--calibrate", "-o", out}), 2,
                         {"ruined", "--confirm-calibration"}));
    EXPECT_TRUE(endsWith(cli({"cfg", "write", "--calibrate", "--confirm-calibration", "--baud",
                              "921600", "-o", out}),
                         0, {"cfg-calibration", "cfg-baud"}));
    EXPECT_TRUE(endsWith(cli({"cfg", "write", "--baud", "300", "-o", out}), 2));
    EXPECT_TRUE(
        endsWith(cli({"cfg", "show", scratch.write("cut.cfg", Bytes(3))}), 1, {"cfg-invalid"}));
}

TEST_F(CardFiles, ExportsAndCodeKeepTheSlotsOfAProjectThatIsEditedAsText)
{
    Design design({.font = FontSource::Project});
    design.add(TextShape{{}, "FIRST SECOND"});
    const QString path = scratch.path("p.t5proj");
    for (const QStringList& job :
         {QStringList{"export", path, "-o", scratch.path("card")},
          QStringList{"codegen", path, "--lang", "c", "-o", scratch.path("c")}}) {
        ASSERT_TRUE(saveProject(design.project, design.images, path));
        // The two would take the same slot, and the capital has the first choice.
        const auto slotAfterTyping = [&](const char* before, const char* after) {
            scratch.write("p.t5proj", toQByteArray(contentsOf(path)).replace(before, after));
            EXPECT_TRUE(endsWith(cli(job), 0, {"font-slots-saved"}));
            return Design(loadProject(path).value()).assets().catalog.glyphSlots.value(U'ü');
        };
        const GlyphSlot first = slotAfterTyping("FIRST", "ü");
        EXPECT_EQ(slotAfterTyping("SECOND", "Ü"), first);
        EXPECT_EQ(cli(job).err, "");
    }
}

TEST_F(CardFiles, UnpackingKeepsACopyOfAnEditedFile)
{
    const DwinSet set = sampleSet();
    for (const auto& [family, contents, name] :
         {std::tuple<QString, Bytes, QString>{"ico", findFile(set, FileRole::IconLibrary)->contents,
                                              "001.jpg"},
          {"font", builtInFont()->bytes(), "8x16.png"}}) {
        const QStringList unpack{family, "unpack", scratch.write("packed", contents), "-o",
                                 scratch.path(family)};
        EXPECT_EQ(cli(unpack).err + cli(unpack).err, "");
        scratch.write(family + '/' + name, QByteArray("edited"));
        EXPECT_TRUE(endsWith(cli(unpack), 0, {name, "copies"}));
        EXPECT_EQ(contentsOf(scratch.path(family + "/replaced/" + name)), toBytes("edited"));
    }
}

TEST_F(CardFiles, SaysWhatAMistakenFileIs)
{
    const auto listed = [&](const QByteArray& start) {
        return cli({"ico", "list", scratch.write("9.ICO", start + QByteArray(5000, 'x'))});
    };
    EXPECT_TRUE(endsWith(listed("\n\n<!DOCTYPE html>"), 1, {"web page"}));
    EXPECT_TRUE(endsWith(listed("\xFF\xD8\xFF"), 1, {"single image"}));
    EXPECT_TRUE(endsWith(listed("DGUS_3"), 1, {"T5L"}));
    scratch.write("download/inner.zip", Bytes(9));
    EXPECT_TRUE(endsWith(cli({"check", scratch.path("download")}), 1, {"inner.zip", "Unpack"}));
    EXPECT_TRUE(
        endsWith(cli({"check", scratch.write("card.img", Bytes(9))}), 1, {"set-not-found"}));

    const QString wide = scratch.writeImage("icons/0.png", markedImage({600, 40}));
    EXPECT_TRUE(endsWith(cli({"ico", "pack", scratch.path("icons"), "-o", scratch.path("9.ICO")}),
                         0, {"icon-scaled", "600x40"}));
    EXPECT_TRUE(endsWith(cli({"picture", wide, "--size", "480x272", "-o", scratch.path("0.png")}),
                         2, {".jpg"}));
}

TEST_F(CardFiles, TakesChineseFromABitmapFontInGb2312)
{
    // 中 is D6D0, and X11 numbers it 5650.
    const QString chinese = scratch.write(
        "gb.bdf",
        blockBdf().replace("ISO10646", "GB2312.1980").replace("ENCODING 65", "ENCODING 22096"));
    const QString out = scratch.path(fontFileName);
    ASSERT_TRUE(endsWith(cli({"font", "build", monospacedTtf, "--cjk", chinese, "-o", out}), 0));
    const Font font = Font::read(contentsOf(out), out, Font()).value();
    const GlyphId middle{GlyphTable::Wide, WideCode{0xD6, 0xD0}.index()};
    EXPECT_NE(font.glyph(middle), builtInFont()->glyph(middle));
    EXPECT_NE(font.glyph(middle), Bitmap(font.glyph(middle).size()));
}

} // namespace
} // namespace t5::test
