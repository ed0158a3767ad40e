#include "engine/design/edit/bank_edits.h"
#include "engine/design/edit/font_edits.h"
#include "engine/design/edit/icon_edits.h"
#include "engine/design/edit/image_edits.h"
#include "engine/design/edit/item_edits.h"
#include "engine/design/elements/icon_shape.h"
#include "engine/design/elements/number_shape.h"
#include "engine/design/elements/qr_code_shape.h"
#include "engine/design/elements/text_shape.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/formats/set_files.h"
#include "tests/support/projects.h"
#include "tests/support/samples.h"

#include <QDir>

namespace t5::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

Design shippingItsFont()
{
    return Design({.font = FontSource::Project});
}

QString layoutOf(const LibraryAsset& library)
{
    QStringList parts;
    for (const IconAsset& icon : library.icons)
        parts << QString::number(icon.number) + icon.name;
    return parts.join(' ');
}

TEST(ProjectFont, AccentsShowInOneCellEach)
{
    Design design = shippingItsFont();
    design.add(TextShape{.text = "ä°Ж→|", .style = {FontSize::W8}});
    EXPECT_THAT(design.check(), IsEmpty());
    const Surface screen = design.render();
    EXPECT_EQ(extentOf(screen, white).right / 8, 4);
    std::set<Bytes> cells;
    for (int cell = 0; cell < 6; ++cell)
        cells.insert(Bitmap::generate({8, 16}, [&](Point p) {
                         return screen.at({8 * cell + p.x, p.y}) == white;
                     }).bits());
    EXPECT_EQ(cells.size(), 6);

    design.project.panel.font = FontSource::Panel;
    EXPECT_THAT(design.check().at(0).message.toStdString(),
                testing::AllOf(testing::HasSubstr("\"ä\""), testing::HasSubstr("Ship")));
    EXPECT_EQ(findFile(design.assets().set, FileRole::Font), nullptr);
}

TEST(ProjectFont, TakesCharactersFromTranslationsVariablesAndItsOwnList)
{
    Design design = shippingItsFont();
    design.add(TextShape{.text = "Size"});
    design.project.languages << "de";
    design.project.translations["Size"]["de"] = "Größe";
    design.project.variables << Variable{"city", Variable::Type::Text, "Łodz"};
    design.project.font.characters = "€";
    EXPECT_THAT(design.assets().catalog.glyphSlots.keys(),
                testing::UnorderedElementsAre(U'ö', U'ß', U'Ł', U'€'));

    design.add(TextShape{.at = {0, 40}, .text = "😀"});
    EXPECT_THAT(codesOf(design.check()), ElementsAre("missing-glyph"));
    for (char16_t letter = 0x100; letter < 0x140; ++letter)
        design.project.font.characters += QChar(letter);
    EXPECT_THAT(codesOf(design.check()), testing::Contains("font-slots-full"));
}

TEST(ProjectFont, SlotsAreSavedAndStay)
{
    const Scratch scratch;
    Design design = shippingItsFont();
    design.add(TextShape{.text = "ä"});
    const GlyphSlot before = design.assets().catalog.glyphSlots[U'ä'];
    ASSERT_TRUE(saveProject(design.project, design.images, scratch.path("a.t5proj")));

    Design later(loadProject(scratch.path("a.t5proj")).value());
    later.add(TextShape{.text = "Ä¤"});
    EXPECT_EQ(later.assets().catalog.glyphSlots[U'ä'], before);
}

TEST(ProjectFont, AnEditedGlyphFollowsItsCharacter)
{
    Design design = shippingItsFont();
    design.add(TextShape{.text = "ä", .style = {FontSize::W8}});
    const GlyphId id{tableOf(FontSize::W8), design.assets().catalog.glyphSlots[U'ä'].code};
    editGlyphs(design.project.font, design.assets(),
               {{id, inverted(Bitmap({8, 16}).view())},
                {Font::underQrTables, inverted(Bitmap({32, 64}).view())}});
    design.project.font.setGlyphSlots({{U'ä', {0x1F}}});
    EXPECT_EQ(countOf(design.render(), white), 8 * 16);
    ASSERT_EQ(design.project.font.glyphs.size(), 1);

    const GlyphId moved{id.table, 0x1F};
    editGlyphs(design.project.font, design.assets(),
               {{moved, design.assets().font.unedited->glyph(moved)}});
    EXPECT_THAT(design.project.font.glyphs, IsEmpty());
}

TEST(ProjectFont, QrCodesScanWhateverFontItStartsFrom)
{
    Design design = shippingItsFont();
    design.project.font.file = design.images.add("ascii.hzk", Bytes(Font::asciiBytes, 0x55));
    design.project.font.typeface.file = design.images.add("mono.ttf", contentsOf(monospacedTtf));
    design.add(QrCodeShape{.at = {20, 20}, .content = "intact"});
    EXPECT_THAT(design.check(), IsEmpty());
    EXPECT_EQ(scanWithZbar(design.render()), "intact");

    // It grows the GB2312 block only when that is needed.
    EXPECT_EQ(design.assets().font.contents.size(), Font::asciiBytes);
    design.project.font.characters = "한";
    EXPECT_EQ(design.assets().font.contents.size(), Font::fileBytes);

    design.project.font.typeface.file = "gone.ttf";
    design.project.font.wideTypeface.file = design.images.add("bad.ttf", Bytes(50));
    EXPECT_THAT(codesOf(design.check()),
                ElementsAre("missing-asset", "font-invalid", "font-digits"));
}

TEST(ProjectFont, BigDigitsNeedAFontAndAKernelThatHaveThem)
{
    Design design = shippingItsFont();
    design.add(NumberShape{.style = {FontSize::Digits44, {Color{0xCC33}}, true, {Color{0xC33C}}}});
    EXPECT_THAT(codesOf(design.check()), ElementsAre("element-invalid"));
    design.project.font.digits = BigDigits::Size44x80;
    EXPECT_THAT(design.check(), IsEmpty());
    EXPECT_EQ(extentOf(design.render(), Color{0xC33C}).size(), (Size{132, 80}));
    design.project.panel.kernel = Kernel::Ender;
    EXPECT_THAT(design.check().at(0).message.toStdString(), testing::HasSubstr("Ender"));
}

TEST(IconEdits, ElementsFollowAMovedIconAndOthersKeepTheirNumbers)
{
    Design design;
    design.add(IconShape{{}, "red"});
    Project& project = design.project;
    EXPECT_EQ(moveIcons(project, 0, {0, 2, 9}, {0, 200}), (IconNumbers{200, 202}));
    EXPECT_EQ(layoutOf(project.libraries[0]), "1green 200red 202blue");
    EXPECT_EQ(moveIcons(project, 0, {200, 202}, {0, 254}), std::nullopt);
    EXPECT_TRUE(moveIcons(project, 0, {1}, {0, 200}));
    EXPECT_EQ(layoutOf(project.libraries[0]), "1red 200green 202blue");
    EXPECT_TRUE(moveIcons(project, 0, {1}, {addLibrary(project), 7}));
    EXPECT_EQ(layoutOf(project.libraries[1]), "7red");
    EXPECT_EQ(design.render().at({}), red);
}

TEST(IconEdits, FilesSkipOrReplaceTakenSlots)
{
    Design design;
    Project& project = design.project;
    const QString file = design.images.add("cut.png", toPng(cutOutImage()));
    EXPECT_EQ(putIcons(project, design.images, {file, file}, {0, 1}, Taken::Skip),
              (IconNumbers{3, 4}));
    EXPECT_EQ(putIcons(project, design.images, {file}, {0, 0}, Taken::Replace), (IconNumbers{0}));
    EXPECT_EQ(layoutOf(project.libraries[0]), "0red 1green 2blue 3cut 4cut 2");
    EXPECT_EQ(project.findIcon("red")->file, file);
    EXPECT_TRUE(project.findIcon("red")->liftsDark);
    EXPECT_EQ(putIcons(project, design.images, {file, file}, {0, 255}, Taken::Skip), std::nullopt);
}

TEST(IconEdits, AReplacementFitsWhereTheOldImageDid)
{
    Design design;
    ASSERT_TRUE(putIcons(design.project, design.images,
                         {design.images.add("large.png", toPng(markedImage({200, 200})))}, {0, 0},
                         Taken::Replace));
    EXPECT_EQ(design.assets().catalog.icons["red"].size, (Size{16, 8}));

    PictureAsset& fromSet = design.project.pictures[0];
    fromSet = {.name = "boot",
               .file = "0.jpg",
               .turn = Rotation::Deg90,
               .cropSize = {9, 9},
               .keepsBytes = true};
    setItemProperty(design.project, {Target::Picture, "boot"}, "file", QString("new.jpg"));
    EXPECT_EQ(design.project.pictures[0], (PictureAsset{"boot", "new.jpg"}));
}

TEST(IconLibraries, KeepToTheirBudgetOrSayThatTheyCannot)
{
    Design design;
    const Bytes own = encodeJpeg(photograph({40, 40}), Sampling::Yuv420, 88);
    addIcon(design.project, design.images, design.images.add("own.jpg", own));
    const QString large = design.images.add("large.png", toPng(photograph({160, 160})));
    ASSERT_TRUE(
        putIcons(design.project, design.images, QStringList(8, large), {0, 10}, Taken::Skip));
    const auto library = [&] { return *design.assets().find(BankFile::Kind::Library, "icons"); };
    EXPECT_GT(library().banks->count(), 3);

    design.project.libraries[0].maxBanks = 3;
    EXPECT_THAT(design.check(), IsEmpty());
    EXPECT_EQ(library().banks->count(), 3);
    EXPECT_LT(library().quality, 95);
    EXPECT_TRUE(contains(library().contents, own));

    ASSERT_TRUE(
        putIcons(design.project, design.images, QStringList(60, large), {0, 20}, Taken::Skip));
    design.project.libraries[0].maxBanks = 1;
    EXPECT_THAT(codesOf(design.check()), testing::Contains("bank-overflow"));
}

TEST(Banks, ReservedOnesAreLeftAlone)
{
    Design design;
    design.project.reservedBanks = banksIn({0, 2}) | banksIn({9, 15});
    EXPECT_EQ(design.assets().catalog.pictures["marked"], Bank{3});
    EXPECT_EQ(design.assets().catalog.icons["red"].library, Bank{8});
    design.project.libraries[0].bank = 9;
    EXPECT_THAT(codesOf(design.check()), ElementsAre("bank-overlap"));
}

TEST(Banks, AMoveNeverMakesAnOverlap)
{
    Design design;
    design.project.reservedBanks.set(5);
    const auto move = [&](std::size_t file, int bank) {
        return moveToBank(design.project, design.assets(), design.assets().bankFiles[file], bank);
    };
    EXPECT_FALSE(move(0, 5));
    EXPECT_FALSE(move(0, 16));
    EXPECT_TRUE(move(1, 0));
    EXPECT_EQ(design.assets().catalog.pictures["marked"], Bank{1});
    EXPECT_TRUE(move(0, 7) && move(0, 0));
    EXPECT_EQ(design.project.libraries[0].bank, 7);
    placeAutomatically(design.project);
    EXPECT_EQ(design.project.libraries[0].bank, automaticBank);
    EXPECT_EQ(design.project.pictures[0].bank, 0);
}

TEST(Banks, ANameOnTheCardFollowsItsBankAndStaysInTheSet)
{
    Design design;

    for (const auto& [chosen, name] : {std::pair{"00 boot.JPG", "00 boot.JPG"},
                                       {"12_x.jpg", "0_x.jpg"},
                                       {"..", "0...jpg"},
                                       {"x.ICO", "0x.ICO.jpg"}}) {
        ASSERT_TRUE(setProperty(design.project.pictures[0], "cardName", QString(chosen)));
        EXPECT_EQ(design.assets().set.files[0].name, name);
    }

    EXPECT_FALSE(setProperty(design.project.pictures[0], "cardName", QString("0/../../x.jpg")));
    KernelAsset kernel;
    EXPECT_FALSE(setProperty(kernel, "name", QString("T5UIC1/../../x.BIN")));
}

TEST(ProjectConfig, MayBeLeftOutAndNeverCalibratesByAccident)
{
    Design design({.rotation = Rotation::Deg90, .baud = 2'500'000});
    design.project.config.otherBits = "00 00 00 00 FF 00 5A A5 00 00 00 77";
    EXPECT_EQ(findFile(design.assets().set, FileRole::Config)->contents,
              hex("54354331 9D 00 0000 0003 00 77"));
    EXPECT_THAT(codesOf(design.check()), ElementsAre("cfg-baud"));
    design.project.config.isShipped = false;
    EXPECT_EQ(findFile(design.assets().set, FileRole::Config), nullptr);
    EXPECT_EQ(design.render().size(), (Size{272, 480}));
}

TEST(AssetBuilder, RemembersPicturesBetweenRunsAndDistrustsDamage)
{
    const Scratch cache;
    Design design;
    design.project.libraries.clear();
    const auto encodedAnew = [&] {
        AssetBuilder builder{DiskCache(cache.path())};
        EXPECT_EQ(builder.build(design.project, design.images)->set.files,
                  design.assets().set.files);
        return builder.encodeCount();
    };
    EXPECT_EQ(encodedAnew(), 1);
    EXPECT_EQ(encodedAnew(), 0);
    Bytes entry = cache.snapshot().first();
    entry.back() ^= 1U;
    cache.write(cache.snapshot().firstKey(), entry);
    EXPECT_EQ(encodedAnew(), 1);
}

TEST(AssetBuilder, ACancelledBuildLeavesNothingHalfDone)
{
    Design design = shippingItsFont();
    design.project.font.typeface.file = design.images.add("mono.ttf", contentsOf(monospacedTtf));
    AssetBuilder builder;
    Progress progress;
    progress.cancel();
    EXPECT_EQ(builder.build(design.project, design.images, progress), nullptr);
    EXPECT_TRUE(builder.build(design.project, design.images)->set.files ==
                design.assets().set.files);
}

} // namespace
} // namespace t5::test
