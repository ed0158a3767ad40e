#include "engine/t5l/check/set_check.h"
#include "engine/t5l/check/uses.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/formats/checksum_file.h"
#include "engine/t5l/formats/file_kinds.h"
#include "tests/support/t5l_sets.h"

#include <gmock/gmock.h>

namespace t5::test {
namespace {

using testing::ElementsAre;

std::vector<std::string> problemsOf(const T5lSet& set)
{
    return codesOf(t5l::checkSet(set.files()));
}

TEST(T5lFiles, IclKeepsNumbersAndJpegBytes)
{
    const t5l::Icl icons = T5lSet().icons;
    const Bytes file = t5l::writeIcl(icons);
    EXPECT_TRUE(t5l::readIcl(file, {}) == icons);
    EXPECT_FALSE(t5l::checksumFault(file, {}));
    for (std::size_t id = 0; id < 4; ++id) {
        const std::size_t record = readBigEndian(ByteView(file).subspan(0x10 + 4 * id, 4));
        EXPECT_EQ(record % 4, 0);
        EXPECT_EQ((record + 10 + readBigEndian(ByteView(file).subspan(record + 4, 2))) % 4, 0);
    }
}

TEST(T5lFiles, IclIndexIsNotSizedByItsHeader)
{
    const t5l::Icl icons = T5lSet().icons;
    Bytes file = t5l::writeIcl(icons);
    file[0x0E] = static_cast<std::uint8_t>(icons.size());
    EXPECT_TRUE(t5l::readIcl(file, {}) == icons);
}

TEST(T5lFiles, AJpegWithStrayBytesBetweenSegmentsIsEncodedAgain)
{
    const PackedIcon icon = T5lSet().icons.begin()->second;
    ASSERT_TRUE(t5l::toIclImage(icon.jpeg, {}) == icon);
    Bytes stray = icon.jpeg;
    const auto firstSegment = readBigEndian(ByteView(stray).subspan(4, 2));
    stray.insert(stray.begin() + 4 + static_cast<std::ptrdiff_t>(firstSegment), 2, 0);

    const auto image = t5l::toIclImage(stray, {});
    ASSERT_TRUE(image);
    EXPECT_EQ(image->size, icon.size);
    const t5l::Icl library{{0, *image}};
    EXPECT_TRUE(t5l::readIcl(t5l::writeIcl(library), {}) == library);
}

TEST(T5lFiles, WithoutACfgTheLargestImagesAreTheBackgrounds)
{
    DwinSet set = T5lSet({320, 240}).files();
    std::erase_if(set.files, [](const SetFile& file) { return file.name.endsWith("CFG"); });
    EXPECT_THAT(t5l::checkSet(set), testing::IsEmpty());
    std::ranges::find(set.files, "32.icl", &SetFile::name)->name = "23.icl";
    EXPECT_THAT(codesOf(t5l::checkSet(set)), ElementsAre("guess-backgrounds"));
    const t5l::CardRef card = t5l::Card::read(set).value();
    EXPECT_EQ(card->screenSize(), (Size{320, 240}));
    EXPECT_NE(card->background(1), nullptr);
}

TEST(T5lFiles, TheScreenHasTheSizeOfMostBackgrounds)
{
    T5lSet sample;
    sample.pages[0] = sample.icons[0];
    EXPECT_EQ(sample.boot().screen().size(), (Size{160, 128}));
    EXPECT_THAT(problemsOf(sample), ElementsAre("page-size"));
}

TEST(T5lFiles, EveryDamagedFileIsListed)
{
    DwinSet set = T5lSet().files();
    const auto contents = [&set](const char* name) -> Bytes& {
        return std::ranges::find(set.files, name, &SetFile::name)->contents;
    };
    contents("14ShowFile.bin").resize(7);
    contents("32.icl").resize(99);
    ++contents("40.icl")[6];
    EXPECT_THAT(codesOf(t5l::checkSet(set)),
                ElementsAre("layout-corrupt", "icl-corrupt", "icl-checksum"));
}

TEST(T5lFiles, AnOutdatedCrcFileIsPointedOut)
{
    DwinSet set = T5lSet().files();
    t5l::addChecksumFile(set);
    EXPECT_THAT(t5l::checkSet(set), testing::IsEmpty());
    t5l::putFile(set, "40.icl", t5l::writeIcl(T5lSet().pages));
    EXPECT_THAT(codesOf(t5l::checkSet(set)), ElementsAre("guess-crc-file"));
}

TEST(T5lFiles, ACutFileIsRefusedByName)
{
    T5lSet sample;
    sample.display(0, "10 @06 1000");
    sample.touch("0000 0000 0000 0063 0063 FF00 FF00 FE00", 64);
    const DwinSet whole = sample.files();
    for (std::size_t index = 0; index < whole.files.size(); ++index) {
        const std::size_t size = whole.files[index].contents.size();
        const bool isConfig = whole.files[index].name.endsWith("CFG");
        for (const std::size_t length :
             {std::size_t{0}, std::size_t{7}, isConfig ? 15 : size / 2, isConfig ? 4 : size - 40}) {
            DwinSet set = whole;
            set.files[index].contents.resize(length);
            const auto card = t5l::Card::read(set);
            ASSERT_FALSE(card) << set.files[index].name.toStdString() << ' ' << length;
            EXPECT_TRUE(card.error().file.endsWith(set.files[index].name));
            EXPECT_TRUE(card.error().message.contains("again"))
                << card.error().message.toStdString();
        }
    }
}

TEST(T5lFiles, EachConfigFieldChangesOnlyItself)
{
    const std::vector<t5l::ConfigField> fields = t5l::configFields();
    const t5l::Config before = t5l::Config::read(T5lSet().config, {}).value();
    for (const t5l::ConfigField& field : fields) {
        t5l::Config config = before;
        const int value = field.kind == t5l::ConfigField::Kind::Baud ? 9600
                          : before.value(field) == 0                 ? 1
                                                                     : 0;
        config.setValue(field, value);
        for (const t5l::ConfigField& each : fields)
            EXPECT_EQ(config.value(each), &each == &field ? value : before.value(each))
                << field.label.toStdString();
    }
}

TEST(T5lFiles, ChecksumFileListsTheSlotsAndFollowsTheirContents)
{
    DwinSet set = T5lSet().files();
    t5l::addChecksumFile(set);
    const auto checksums = [&] { return t5l::findFile(set, t5l::FileKind::Checksums)->contents; };
    const Bytes first = checksums();
    EXPECT_EQ(first.size(), 512);
    EXPECT_EQ(toHex(ByteView(first).subspan(0x50, 12)), "00 0C 0D 01 0E 01 20 01 28 01 00 00");
    set.files[0].contents[9] ^= 1U;
    t5l::addChecksumFile(set);
    EXPECT_NE(checksums(), first);
    EXPECT_EQ(set.files.size(), 7);
}

TEST(T5lCheck, PassesASoundSet)
{
    T5lSet set;
    set.display(0, "10 2000 @06 1000 0000 0000 F800 00 08 00 02 00 00");
    set.display(1, "00 @06 1000 0000 0000 0000 0002 0000 0002 28");
    set.touch("0000 0000 0000 0010 0010 0001 0002 0000");
    set.touch("0000 0010 0000 0020 0010 0001 0002 0000");
    EXPECT_THAT(problemsOf(set), testing::IsEmpty());
}

TEST(T5lCheck, FindsFaultsOfFiles)
{
    const auto withFile = [](const char* name, Bytes contents) {
        T5lSet set;
        set.others.push_back({name, std::move(contents)});
        return problemsOf(set);
    };
    Bytes library = t5l::writeIcl(T5lSet().icons);
    EXPECT_THAT(withFile("11.icl", library), ElementsAre("slot-overlap"));
    EXPECT_THAT(withFile("65.icl", library), ElementsAre("slot-overflow"));
    library[6] ^= 1U;
    EXPECT_THAT(withFile("41.icl", library), ElementsAre("icl-checksum"));
    for (const char* name : {"T5L51.bin", "DWINOS.bin"})
        EXPECT_THAT(withFile(name, {1}), ElementsAre("program-not-run")) << name;
    EXPECT_THAT(withFile("50.wae", {1}), ElementsAre("wae-corrupt"));
    EXPECT_THAT(withFile("22.bin", sparseHex("@800 5AA5 @868 0001", 0xA00)),
                ElementsAre("network-invalid"));
}

TEST(T5lCheck, FindsFaultsOfControls)
{
    const auto withDisplays = [](const QStringList& records) {
        T5lSet set;
        for (const QString& record : records)
            set.display(0, record);
        return problemsOf(set);
    };
    EXPECT_THAT(withDisplays({"00 @06 1000 @0C 0000 0004 0000 0004 28"}),
                ElementsAre("missing-icon"));
    EXPECT_THAT(withDisplays({"10 @06 1000 @0E 30 08 00 02"}), ElementsAre("missing-font"));
    EXPECT_THAT(withDisplays({"10 @06 1000 @13 01", "10 @06 1001"}),
                ElementsAre("variable-overlap"));
    EXPECT_THAT(withDisplays({"10 2000 @06 1000", "10 @06 2004"}), ElementsAre("variable-overlap"));
    EXPECT_THAT(withDisplays({"15 @06 1000"}), ElementsAre("guess-control"));
    EXPECT_THAT(withDisplays({"31 @06 1000"}), ElementsAre("not-emulated"));

    T5lSet set;
    set.touch("0000 0000 0000 0010 0010 0007 FF00 0000");
    set.touch("0000 0008 0008 0020 0020 FF00 FF00 FE07", 32);
    EXPECT_THAT(problemsOf(set), ElementsAre("missing-page", "not-emulated", "touch-overlap"));
}

TEST(T5lVariables, AreTypedAsTheyAreShown)
{
    T5lSet set;
    set.display(0, "10 @06 1000 @11 03 01 00");
    set.display(0, "11 @06 1010 @16 0004 @1C 02");
    t5l::Panel panel = set.boot();
    const std::vector<t5l::SetVariable> variables = t5l::variablesOf(panel.card());
    ASSERT_EQ(variables.size(), 2);
    EXPECT_EQ(variables[0].use.bytesFor("-2.5", panel.ram()), hex("FFE7"));
    EXPECT_EQ(variables[0].use.bytesFor("4000", panel.ram()), std::nullopt);
    EXPECT_EQ(variables[1].use.bytesFor("too long", panel.ram()), std::nullopt);
    poke(panel, 0x1010, variables[1].use.bytesFor("啊a", panel.ram()).value());
    EXPECT_EQ(peek(panel, 0x1010, 2), "B0 A1 61 FF");
    EXPECT_EQ(variables[1].use.valueIn(panel.ram()), "啊a");
}

TEST(T5lCheck, AnOverlapIsAnErrorOnlyIfAnEditCausedIt)
{
    T5lSet sample;
    const DwinSet sound = sample.files();
    sample.others.push_back({"40.bin", Bytes(64, 1)});
    const DwinSet spoilt = sample.files();
    const t5l::CardRef card = t5l::Card::read(spoilt).value();
    const Diagnostic old = t5l::findProblems(spoilt, spoilt, *card).at(0).diagnostic;
    EXPECT_EQ(old.code, t5l::codes::oldSlotOverlap);
    EXPECT_THAT(old.message.toStdString(), testing::HasSubstr("Images 0-3"));
    EXPECT_TRUE(t5l::findProblems(spoilt, sound, *card).at(0).diagnostic.isError());
}

TEST(T5lCheck, AMissingLibraryIsOneFinding)
{
    T5lSet set;
    for (int icon = 0; icon < 30; ++icon)
        set.display(icon % 3, QString("00 @06 10%1 @0C 0000 0000 00%1 00%1 29").arg(icon + 10));
    EXPECT_THAT(problemsOf(set), ElementsAre("missing-icon"));
}

} // namespace
} // namespace t5::test
