#include "engine/card/archive.h"
#include "engine/card/card_image.h"
#include "engine/card/card_volume.h"
#include "engine/card/folder_export.h"
#include "engine/card/set_export.h"
#include "engine/card/set_loader.h"
#include "engine/files/files.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/import/set_import.h"
#include "engine/values/qt_bytes.h"
#include "tests/support/projects.h"
#include "tests/support/samples.h"

#include <QDir>
#include <QStandardPaths>

#include <fstream>

namespace t5::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::UnorderedElementsAreArray;

DwinSet setWithOddNames()
{
    DwinSet set = sampleSet();
    const Bytes picture = set.files[0].contents;
    for (const char* name : {"2开机画面.jpg", "3 4.jpg", "4_a rather long name, one.jpg",
                             "4_a rather long name, two.jpg", "5_thirtee.jpg"})
        set.files.push_back({name, picture});
    set.files.push_back({"T5UIC1_EMPTY.BIN", {}});
    // Enough for the folder to need a second cluster.
    for (int i = 0; i < 70; ++i)
        set.files.push_back(
            {QString("T5UIC1_%1.bin").arg(i), Bytes(4096, static_cast<std::uint8_t>(i))});
    return set;
}

QMap<QString, Bytes> asSnapshot(const DwinSet& set)
{
    QMap<QString, Bytes> files{{"DWIN_SET", {}}};
    for (const SetFile& file : set.files)
        files["DWIN_SET/" + file.name] = file.contents;
    return files;
}

Outcome runInUtf8(const QString& program, const QStringList& arguments)
{
    return run("env", QStringList{"LC_ALL=C.UTF-8",
                                  "PATH=/usr/sbin:/sbin:" + qEnvironmentVariable("PATH"), program} +
                          arguments);
}

TEST(CardImage, FsckAndMtoolsAcceptItAndReadTheSameFiles)
{
    const Scratch scratch;
    const DwinSet set = setWithOddNames();
    const QString image = scratch.path("card.img");
    ASSERT_TRUE(exportAsFile(set, image));

    const Bytes start = makeCardImage(set, {})->start;
    EXPECT_EQ(toHex(ByteView(start).subspan(446, 16)),
              "00 20 21 00 0C A7 06 21 00 08 00 00 00 38 08 00");
    EXPECT_EQ(toHex(ByteView(start).subspan(510, 2)), "55 AA");
    ASSERT_EQ(run("dd", {"if=" + image, "of=" + scratch.path("partition"), "bs=1M", "skip=1",
                         "conv=sparse"})
                  .status,
              0);
    const Outcome checked = runInUtf8("fsck.fat", {"-nv", scratch.path("partition")});
    EXPECT_EQ(checked.status, 0) << checked.out.toStdString();
    EXPECT_TRUE(checked.out.contains("4096 bytes per cluster") &&
                checked.out.contains("32 bit entries"));

    const Scratch copy;
    ASSERT_EQ(runInUtf8("mcopy", {"-s", "-i", image + "@@1M", "::DWIN_SET", copy.path()}).status,
              0);
    EXPECT_TRUE(copy.snapshot() == asSnapshot(set));
    // A reader that knows only short names must find the same bank.
    EXPECT_TRUE(
        runInUtf8("mdir", {"-i", image + "@@1M", "::DWIN_SET"}).out.contains("3_4~1    JPG"));
}

TEST(ZipExport, UnzipReadsTheSameFiles)
{
    const Scratch scratch;
    const Scratch copy;
    const DwinSet set = setWithOddNames();
    ASSERT_TRUE(exportAsFile(set, scratch.path("set.ZIP")));
    ASSERT_EQ(runInUtf8("unzip", {"-q", scratch.path("set.ZIP"), "-d", copy.path()}).status, 0);
    EXPECT_TRUE(copy.snapshot() == asSnapshot(set));
    EXPECT_THAT(loadT5uic1Set(scratch.path("set.ZIP"))->files,
                UnorderedElementsAreArray(set.files));
}

TEST(Export, DoesNotDependOnTheOrderOfTheFiles)
{
    DwinSet reversed = sampleSet();
    std::ranges::reverse(reversed.files);
    EXPECT_TRUE(zipOf(reversed) == zipOf(sampleSet()));
    EXPECT_TRUE(makeCardImage(reversed, {})->start == makeCardImage(sampleSet(), {})->start);
}

TEST(Export, LeavesUnchangedFilesAloneAndCanBeCancelled)
{
    const Scratch card;
    DwinSet set = sampleSet();
    ASSERT_TRUE(FolderExport(set, card.path(), t5uic1Rules()).write());
    const QDateTime longAgo({2001, 1, 1}, {0, 0});
    QFile library(card.path("DWIN_SET/9.ICO"));
    ASSERT_TRUE(library.open(QIODevice::ReadOnly) &&
                library.setFileTime(longAgo, QFile::FileModificationTime));
    const auto before = card.snapshot();

    set.files[0].contents = set.files[1].contents;
    Progress progress;
    progress.cancel();
    EXPECT_TRUE(
        failsWith(FolderExport(set, card.path(), t5uic1Rules()).write(progress), codes::cancelled));
    EXPECT_TRUE(card.snapshot() == before);
    ASSERT_TRUE(FolderExport(set, card.path(), t5uic1Rules()).write());
    EXPECT_EQ(QFileInfo(library.fileName()).lastModified(), longAgo);
    EXPECT_TRUE(loadT5uic1Set(card.path())->files == set.files);
}

TEST(CardVolume, WarnsOfWhatAPanelWouldIgnore)
{
    const auto faultsOf = [](const Volume& volume, const QString& folder = "/media/me/SD") {
        QString text;
        for (const Diagnostic& fault : cardFaults(volume, folder))
            text += fault.message;
        return text.toStdString();
    };
    constexpr std::int64_t gigabyte = 1024 * megabyte;
    EXPECT_EQ(faultsOf({"/media/me/SD", "vfat", 4096, 4 * gigabyte}), "");
    EXPECT_THAT(faultsOf({"/media/me/SD", "vfat", 32768, 4 * gigabyte}),
                testing::HasSubstr("32768"));
    EXPECT_THAT(faultsOf({"/media/me/SD", "vfat", 4096, 128 * megabyte}),
                testing::HasSubstr("FAT16"));
    EXPECT_THAT(faultsOf({"/media/me/SD", "vfat", 4096, 16 * gigabyte}),
                testing::HasSubstr("8 GB"));
    EXPECT_THAT(faultsOf({"/media/me/SD", "exfat", 4096, 4 * gigabyte}),
                testing::HasSubstr("exfat"));
    EXPECT_THAT(faultsOf({"/media/me/SD", "vfat", 4096, 4 * gigabyte}, "/media/me/SD/new"),
                testing::HasSubstr("top of the card"));
    EXPECT_EQ(faultsOf({"/home", "ext4", 4096, 500 * gigabyte}, "/home"), "");
    EXPECT_EQ(faultsOf({"/media/me/disk", "ext4", 4096, 500 * gigabyte}, "/media/me/disk/work"),
              "");

    const Scratch scratch;
    EXPECT_GT(Volume::of(scratch.path("not/yet")).totalBytes, 0);
}

TEST(SetLoader, OffersTheChoiceOfSeveralSets)
{
    const Scratch scratch;
    const QString zip = writeZip(scratch, {{"a/DWIN_SET (Blue)/0.jpg", {1}},
                                           {"a/DWIN_SET (Blue sky)/0.jpg", {2}},
                                           {"b/dwin_set/0.jpg", {3}},
                                           {"c/DWIN_SET/T5UID1.CFG", {4}},
                                           {"private/0.jpg", {5}}});
    EXPECT_THAT(findSets(zip, t5uic1Rules()).value(),
                ElementsAre("a/DWIN_SET (Blue sky)", "a/DWIN_SET (Blue)", "b/dwin_set"));
    EXPECT_EQ(loadT5uic1Set(zip, "SKY")->files[0].contents, Bytes{2});
    EXPECT_EQ(loadT5uic1Set(zip, "a/DWIN_SET (Blue)/")->files[0].contents, Bytes{1});
    EXPECT_TRUE(failsWith(loadT5uic1Set(zip, "blue"), codes::setNotFound, {"several", "--pick"}));
    EXPECT_TRUE(
        failsWith(loadT5uic1Set(zip, "red"), codes::setNotFound, {"\"red\"", "b/dwin_set"}));
}

TEST(SetLoader, ReadsGbkNamesInAZipAndOnTheDisk)
{
    // The last character's second byte is a backslash.
    const QByteArray gbk("0\xBF\xAA\xBB\xFA\xD5\x5C.jpg");
    const Scratch packed;
    EXPECT_THAT(
        loadT5uic1Set(writeZip(packed,
                               {{"\xC3\x96\xC3\x90/DWIN_SET/" + QString::fromLatin1(gbk), {1}}},
                               true))
            ->files,
        ElementsAre(SetFile{"0开机誠.jpg", {1}}));

    const Scratch unpacked;
    const std::string path = unpacked.path().toStdString() + '/' + gbk.toStdString();
    std::ofstream(path) << '\1';
    EXPECT_THAT(loadT5uic1Set(unpacked.path())->files, ElementsAre(SetFile{"0开机誠.jpg", {1}}));
    std::remove(path.c_str());
}

TEST(SetLoader, SaysWhatALoneForeignFileIs)
{
    const Scratch scratch;
    EXPECT_TRUE(failsWith(loadT5uic1Set(scratch.write("app.ico", hex("00000100 0100"))),
                          codes::icoCorrupt, {"Windows icon"}));
    EXPECT_TRUE(failsWith(loadT5uic1Set(scratch.write("a/ui.tft", Bytes(9))), codes::foreignPanel,
                          {"TJC"}));
    scratch.write("b/DWIN_SET/14ShowFile.bin", Bytes(9));
    EXPECT_TRUE(failsWith(loadT5uic1Set(scratch.path("b")), codes::foreignPanel, {"T5UID1"}));
    EXPECT_TRUE(failsWith(readPanelConfig(toBytes("T5D1 and so on"), "x.cfg"), codes::foreignPanel,
                          {"T5UID"}));
}

/// Through a saved project file.
Design importedAndSaved(const DwinSet& set, const Scratch& scratch)
{
    LoadedProject imported = importSet(set, "Imported").value();
    EXPECT_TRUE(saveProject(imported.project, imported.images, scratch.path("p.t5proj")));
    Design design(loadProject(scratch.path("p.t5proj")).value());
    design.warnings = imported.warnings;
    return design;
}

TEST(Import, ExportsToTheSameNamesAndBytes)
{
    DwinSet set = sampleSet(Rotation::Deg90);
    set.files.back().contents = hex("54354331 55 00 0102 001F 07 08 09 0A 0B 0C 0D 0E");
    set.files.push_back({"02 封面.Jpg", withExifTurn(set.files[0].contents)});
    set.files.push_back({fontFileName, builtInFont()->bytes()});
    set.files.push_back({"T5UIC1_V23.BIN", Bytes(999, 7)});
    const Scratch scratch;
    Design design = importedAndSaved(set, scratch);
    EXPECT_THAT(design.assets().set.files, UnorderedElementsAreArray(set.files));
    EXPECT_THAT(codesOf(design.warnings), ElementsAre("kernel-file"));
    EXPECT_EQ(design.project.panel.baud, 250000);
    EXPECT_EQ(design.render(1).at({2, 2}), green);

    // An edit leaves the other icons as they are.
    design.project.libraries[0].icons[1].size = {8, 4};
    const IconLibrary before =
        readIconLibrary(findFile(set, FileRole::IconLibrary)->contents, {}).value();
    const IconLibrary after =
        readIconLibrary(findFile(design.assets().set, FileRole::IconLibrary)->contents, {}).value();
    for (const auto& [number, icon] : before)
        EXPECT_EQ(after.at(number) == icon, number != 1);
}

TEST(Import, PutsRightWhatWouldNotWorkAndSaysSo)
{
    DwinSet set = sampleSet();
    set.files.back().contents = writePanelConfig({.calibratesClock = true});
    set.files.push_back(
        {"9_hidden.jpg", unusualJpeg(markedImage({480, 272}), JpegKind::Progressive)});
    set.files.push_back({fontFileName, Bytes(Font::asciiBytes)});
    set.files.push_back({"._9.ICO", {}});
    const Scratch scratch;
    Design design = importedAndSaved(set, scratch);
    EXPECT_THAT(codesOf(design.warnings),
                ElementsAre("import-changed", "import-changed", "import-changed", "import-changed",
                            "stray-file"));
    EXPECT_THAT(design.check(), IsEmpty());
    EXPECT_EQ(design.assets().catalog.icons["icon 9-0"].library, Bank{9});
}

TEST(Import, WithoutACfgShipsNoneAndRefusesCutFiles)
{
    DwinSet set = sampleSet(Rotation::Deg0, PanelModel{2});
    set.files.pop_back();
    Design design(importSet(set, "x").value());
    EXPECT_EQ(design.project.panel.screenSize(), (Size{320, 240}));
    EXPECT_THAT(design.assets().set.files, UnorderedElementsAreArray(set.files));
    for (SetFile& file : set.files) {
        const Bytes whole = file.contents;
        file.contents.resize(whole.size() - 40);
        EXPECT_THAT(importSet(set, "x").error().toString().toStdString(),
                    testing::AllOf(testing::HasSubstr(file.name.toStdString()),
                                   testing::HasSubstr("cut short")));
        file.contents = whole;
    }
}

TEST(Import, LeavesOutASecondDownloadAndMovesAFilePastTheLastBank)
{
    DwinSet set = sampleSet();
    set.files.push_back({"9 (1).ICO", findFile(set, FileRole::IconLibrary)->contents});
    set.files.push_back({"16.jpg", set.files[0].contents});
    Design design(importSet(set, "x").value());
    EXPECT_THAT(codesOf(design.warnings), ElementsAre("import-changed", "import-changed"));
    EXPECT_THAT(design.check(), IsEmpty());
    ASSERT_EQ(design.project.libraries.size(), 1);
    EXPECT_EQ(findFile(design.assets().set, FileRole::IconLibrary)->name, "9.ICO");
}

} // namespace
} // namespace t5::test
