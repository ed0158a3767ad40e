#include "engine/card/folder_export.h"
#include "engine/card/set_loader.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/t5uic1/check/set_check.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/t5uic1/formats/set_files.h"
#include "tests/support/panels.h"
#include "tests/support/samples.h"

#include <QDir>

namespace t5::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

Diagnostics checkWith(const SetFile& file)
{
    DwinSet set = sampleSet();
    std::erase_if(set.files, [&](const SetFile& each) { return each.name == file.name; });
    set.files.push_back(file);
    return checkSet(set);
}

/// A JPEG with one byte of its frame header changed, counted from the marker.
Bytes patchedJpeg(Size size, std::size_t offset, std::uint8_t value)
{
    Bytes jpeg = encodeJpeg(flatImage(size, red), Sampling::Yuv444, 90);
    std::ranges::search(jpeg, hex("FF C0")).begin()[static_cast<std::ptrdiff_t>(offset)] = value;
    return jpeg;
}

TEST(SetCheck, FindsEachFault)
{
    const Size screen{480, 272};
    Bytes cut = encodeJpeg(noisyImage(screen), Sampling::Yuv420, 30);
    cut.resize(cut.size() / 2);
    const auto libraryOf = [](const Bytes& jpeg) {
        return writeIconLibrary({{4, {{8, 8}, jpeg}}});
    };
    Bytes zeroedTables = Font().bytes();
    zeroedTables[Font::qrTablesOffset + 5] = 0;

    EXPECT_THAT(checkSet(sampleSet()), IsEmpty());
    for (const auto& [file, code] : std::vector<std::pair<SetFile, const char*>>{
             {{"9_clash.jpg", sampleSet().files[0].contents}, "bank-overlap"},
             {{"16.jpg", sampleSet().files[0].contents}, "bank-overflow"},
             {{"3.jpg", encodeJpeg(noisyImage(screen), Sampling::Yuv444, 90)}, "jpeg-too-large"},
             {{"3.jpg", patchedJpeg(screen, 1, 0xC2)}, "jpeg-progressive"},
             {{"3.jpg", patchedJpeg(screen, 11, 0x21)}, "jpeg-sampling"},
             {{"3.jpg", encodeJpeg(flatImage({272, 480}, red), Sampling::Yuv420, 90)},
              "picture-size"},
             {{"3.jpg", cut}, "jpeg-corrupt"},
             {{"3.ICO", Bytes(100)}, "ico-corrupt"},
             {{"3.ICO", libraryOf(Bytes(50))}, "ico-corrupt"},
             {{"3.ICO", libraryOf(patchedJpeg({8, 8}, 1, 0xC2))}, "jpeg-progressive"},
             {{"3.ICO", libraryOf(encodeJpeg(flatImage({9, 8}, red), Sampling::Yuv444, 90))},
              "icon-odd-width"},
             {{configFileName, {1, 2}}, "cfg-invalid"},
             {{configFileName, writePanelConfig({.calibratesClock = true})}, "cfg-calibration"},
             {{fontFileName, Bytes(1000)}, "font-invalid"},
             {{fontFileName, zeroedTables}, "font-qr-tables"},
             {{"._9.ICO", {}}, "stray-file"},
             {{"T5UIC1_V23.BIN", {}}, "kernel-file"}})
        EXPECT_THAT(codesOf(checkWith(file)), ElementsAre(code)) << file.name.toStdString();
}

TEST(SetCheck, SaysWhichIconsRunOffTheEnd)
{
    IconLibrary library;
    const Bytes jpeg = encodeJpeg(noisyImage({160, 160}), Sampling::Yuv444, 80);
    for (std::uint8_t number = 0; number < 8; ++number)
        library[number] = {{160, 160}, jpeg};
    const auto fitting = static_cast<int>((bankBytes - iconDirectoryBytes) / jpeg.size());
    const QString message = checkWith({"15.ICO", writeIconLibrary(library)}).at(0).toString();
    EXPECT_THAT(message.toStdString(),
                testing::HasSubstr("Icons " + std::to_string(fitting) + "-7 would be lost"));
    EXPECT_TRUE(message.startsWith("15.ICO: error [bank-overflow]"));
}

TEST(SetCheck, JudgesTheReferenceSets)
{
    if (referencePath("sets").isEmpty())
        GTEST_SKIP() << withoutReferences;
    EXPECT_THAT(checkSet(loadT5uic1Set(referencePath("sets/stock")).value()), IsEmpty());
    EXPECT_THAT(codesOf(checkSet(loadT5uic1Set(referencePath("sets/unified")).value())),
                testing::IsSupersetOf(
                    {"bank-overlap", "jpeg-progressive", "font-qr-tables", "stray-file"}));
}

TEST(SetLoader, FindsTheSetAsItWasDownloaded)
{
    const std::vector<SetFile> files = sampleSet().files;
    for (const QString folder : {"", "DWIN_SET/", "dwin_set/", "Theme/DWIN_SET (Blue) 中文/"}) {
        const Scratch unpacked;
        const Scratch packed;
        std::vector<SetFile> entries;
        for (const SetFile& file : files) {
            entries.push_back({folder + file.name, file.contents});
            entries.push_back({"__MACOSX/DWIN_SET/._" + file.name, {1}});
        }
        for (const SetFile& entry : entries)
            unpacked.write(entry.name, entry.contents);
        EXPECT_TRUE(loadT5uic1Set(unpacked.path())->files == files) << folder.toStdString();
        EXPECT_TRUE(loadT5uic1Set(writeZip(packed, entries))->files == files)
            << folder.toStdString();
    }
}

TEST(SetLoader, SaysWhyThereIsNoSet)
{
    const auto loadWith = [](const QStringList& names) {
        const Scratch scratch;
        for (const QString& name : names)
            scratch.write(name, Bytes{1});
        return loadT5uic1Set(scratch.path());
    };
    EXPECT_TRUE(failsWith(loadT5uic1Set("/no/such/place"), codes::setNotFound, {"/no/such/place"}));
    EXPECT_TRUE(failsWith(loadWith({"notes.txt"}), codes::setNotFound, {"no DWIN_SET"}));
    EXPECT_TRUE(failsWith(loadWith({"DWIN_SET (A)/0.jpg", "DWIN_SET (B)/0.jpg"}),
                          codes::setNotFound, {"several", "(B)"}));
    EXPECT_TRUE(failsWith(loadWith({"private/image/0.jpg"}), codes::foreignPanel, {"DACAI"}));
    EXPECT_TRUE(failsWith(loadWith({"TJC_SET/tjc.tft"}), codes::foreignPanel, {"TJC"}));
    EXPECT_TRUE(failsWith(loadWith({"DWIN_SET/T5UID1.CFG"}), codes::foreignPanel, {"T5UID1"}));
    EXPECT_TRUE(failsWith(loadWith({"DWIN_SET/32.icl"}), codes::foreignPanel, {"T5L"}));
    EXPECT_TRUE(loadWith({"private/image/0.jpg", "DWIN_SET/0.jpg"}));
}

TEST(SetLoader, RefusesBadArchives)
{
    const Scratch scratch;
    EXPECT_TRUE(failsWith(loadT5uic1Set(writeZip(scratch, {{"../0.jpg", {1}}})),
                          codes::archiveInvalid, {"../0.jpg"}));
    EXPECT_TRUE(failsWith(loadT5uic1Set(writeZip(scratch, {{"0.jpg", Bytes(17'000'000)}})),
                          codes::limitExceeded));
    EXPECT_TRUE(failsWith(loadT5uic1Set(writeZip(scratch, std::vector<SetFile>(4097, {"x", {}}))),
                          codes::limitExceeded, {"4,096"}));
    Bytes zip = contentsOf(writeZip(scratch, {sampleSet().files[1]}));
    zip[100] ^= 0xFF;
    EXPECT_TRUE(failsWith(loadT5uic1Set(scratch.write("flipped.zip", zip)), codes::archiveInvalid,
                          {"flipped.zip"}));
    EXPECT_TRUE(failsWith(loadT5uic1Set(scratch.write("cut.zip", ByteView(zip).first(200))),
                          codes::archiveInvalid, {"cut short"}));
}

TEST(Export, RemovesItsOwnStaleFilesAndNobodyElses)
{
    const Scratch card;
    DwinSet set = sampleSet();
    ASSERT_TRUE(FolderExport(set, card.path(), t5uic1Rules()).write());
    EXPECT_TRUE(loadT5uic1Set(card.path())->files == set.files);

    card.write("DWIN_SET/notes.txt", QByteArray("mine"));
    card.write("DWIN_SET/1.JPG", QByteArray("touched up by hand"));
    set.files.erase(set.files.begin(), set.files.begin() + 2);
    const FolderExport again(set, card.path("DWIN_SET"), t5uic1Rules());
    EXPECT_THAT(codesOf(again.diagnostics()), ElementsAre("foreign-file"));
    ASSERT_TRUE(again.write());
    EXPECT_THAT(QDir(card.path("DWIN_SET")).entryList(QDir::Files | QDir::Hidden),
                ElementsAre("1.JPG", "9.ICO", "notes.txt", "T5UIC1.CFG"));
}

TEST(Export, RefusesToShareBanksWithAForeignFile)
{
    const Scratch card;
    card.write("DWIN_SET/8.ICO", Bytes(40000));
    card.write("DWIN_SET/t5uic1.cfg", Bytes(16));
    const auto before = card.snapshot();
    const FolderExport target(sampleSet(), card.path(), t5uic1Rules());
    EXPECT_THAT(target.foreignFilesReplaced(), ElementsAre("t5uic1.cfg"));
    EXPECT_TRUE(failsWith(target.write(), codes::bankOverlap, {"8.ICO", "9.ICO"}));
    EXPECT_EQ(card.snapshot(), before);
}

TEST(Export, AnEqualFileThatWasThereBeforeStaysItsOwners)
{
    const Scratch card;
    DwinSet set = sampleSet();
    const SetFile theirs = set.files.front();
    card.write("DWIN_SET/" + theirs.name, theirs.contents);
    ASSERT_TRUE(FolderExport(set, card.path(), t5uic1Rules()).write());
    set.files.erase(set.files.begin());
    const FolderExport again(set, card.path(), t5uic1Rules());
    EXPECT_THAT(codesOf(again.diagnostics()), ElementsAre("foreign-file"));
    ASSERT_TRUE(again.write());
    EXPECT_EQ(contentsOf(card.path("DWIN_SET/" + theirs.name)), theirs.contents);
}

TEST(Export, KeepsACopyOfEachForeignFileThatItReplaces)
{
    const Scratch card;
    for (const QString folder : {"replaced", "replaced-2"}) {
        card.write("DWIN_SET/9.ICO", folder.toUtf8());
        const FolderExport target(sampleSet(), card.path(), t5uic1Rules());
        ASSERT_TRUE(target.write());
        EXPECT_TRUE(target.aboutReplacedFiles().at(0).message.contains(card.path(folder)));
        EXPECT_EQ(contentsOf(card.path(folder + "/9.ICO")), copyOf(folder.toUtf8()));
    }
}

TEST(Export, PointsOutAFolderThatDiffersOnlyInCase)
{
    const Scratch card;
    card.write("dwin_set/9.ICO", Bytes(1));
    EXPECT_THAT(codesOf(FolderExport(sampleSet(), card.path(), t5uic1Rules()).diagnostics()),
                ElementsAre("foreign-file"));
}

} // namespace
} // namespace t5::test
