#include "engine/fonts/built_in_font.h"
#include "engine/fonts/font_builder.h"
#include "engine/fonts/font_sheets.h"
#include "engine/fonts/gb2312.h"
#include "engine/fonts/stock_typefaces.h"
#include "engine/fonts/text_encoding.h"
#include "engine/pixels/qt_images.h"
#include "tests/support/panels.h"
#include "tests/support/samples.h"

#include <QFile>
#include <QStringEncoder>

#include <set>

namespace t5::test {
namespace {

Rect inkOf(const Bitmap& glyph)
{
    Rect box;
    for (const Rect area : rectanglesOf(glyph.view()))
        box = box.united(area);
    return box;
}

std::int64_t weightOf(const Bitmap& glyph)
{
    std::int64_t pixels = 0;
    for (const Rect area : rectanglesOf(glyph.view()))
        pixels += area.area();
    return pixels;
}

Font drawnFrom(const QString& path, const GlyphStyle& style = {})
{
    return drawFont(
        Font(), {StyledTypeface{Typeface::open(path).value(), style}, {}, BigDigits::Size64x120});
}

SlotAssignment slotsFor(const QStringList& texts, const GlyphSlots& earlier = {},
                        const Font& base = *builtInFont())
{
    CharacterUse use;
    for (const QString& text : texts)
        use.add(text);
    return assignSlots(use, earlier, base,
                       [](char32_t character) { return stockTypefaces().isFullWidth(character); });
}

QString runOf(char16_t first, int count)
{
    QString text;
    for (int i = 0; i < count; ++i)
        text += QChar(first + i);
    return text;
}

TEST(FontBuilder, DrawsEveryGlyphFromEachKindOfFile)
{
    for (const char* path : {monospacedTtf, proportionalTtf, universalOtf, terminusPcf}) {
        const Font font = drawnFrom(path);
        EXPECT_TRUE(font.hasIntactQrTables());
        EXPECT_EQ(font.bytes().size(), Font::fileBytes);
        for (int table = 0; table < textFontCount; ++table) {
            for (int code = '!'; code <= '~'; ++code)
                EXPECT_GT(weightOf(font.glyph({static_cast<GlyphTable>(table), code})), 0)
                    << path << ' ' << table << ' ' << code;
        }
        EXPECT_GT(inkOf(font.glyph({tableOf(FontSize::Digits64), 8})).height(), 60) << path;
    }
}

TEST(FontBuilder, APixelFontKeepsItsPixels)
{
    const Scratch scratch;
    const Font font = drawnFrom(scratch.write("block.bdf", blockBdf()));
    EXPECT_EQ(inkOf(font.glyph({tableOf(FontSize::W8), 'A'})), (Rect{1, 2, 6, 11}));
    EXPECT_EQ(inkOf(font.glyph({tableOf(FontSize::W16), 'A'})), (Rect{2, 4, 13, 23}));

    const QByteArray utf16 =
        QStringEncoder(QStringConverter::Utf16, QStringConverter::Flag::WriteBom)
            .encode(QString(blockBdf()));
    for (const QByteArray& saved : {utf16, "\xEF\xBB\xBF" + blockBdf(), blockBdf().trimmed()})
        EXPECT_TRUE(drawnFrom(scratch.write("saved.bdf", saved)) == font);

    const Font unifont = drawnFrom(universalOtf);
    const GlyphId hanzi{GlyphTable::Wide, gb2312CodeOf(U'温')->index()};
    EXPECT_EQ(unifont.glyph(hanzi), builtInFont()->glyph(hanzi));
}

TEST(FontBuilder, FollowsSizeBaselineAndThreshold)
{
    const GlyphId id{tableOf(FontSize::W24), 'o'};
    const Bitmap plain = drawnFrom(monospacedTtf).glyph(id);
    EXPECT_LT(inkOf(drawnFrom(monospacedTtf, {.size = 70}).glyph(id)).height(),
              inkOf(plain).height());
    EXPECT_EQ(inkOf(drawnFrom(monospacedTtf, {.baseline = 10}).glyph(id)),
              inkOf(plain).translated({0, -5}));
    EXPECT_GT(weightOf(drawnFrom(monospacedTtf, {.threshold = 10}).glyph(id)), weightOf(plain));
    EXPECT_LT(weightOf(drawnFrom(monospacedTtf, {.threshold = 90}).glyph(id)), weightOf(plain));
}

TEST(FontBuilder, AccentedLettersStandOnTheBaseline)
{
    const GlyphSlots glyphSlots{{U'Й', {1}}, {U'ä', {2}}};
    const auto bottomOf = [](const Font& font, int code) {
        return inkOf(font.glyph({tableOf(FontSize::W10), code})).bottom;
    };
    Font font = drawnFrom(proportionalTtf);
    Font withStockAccents = font;
    EXPECT_EQ(
        drawSlots(font, glyphSlots, {StyledTypeface{Typeface::open(proportionalTtf).value()}}),
        glyphSlots);
    EXPECT_EQ(bottomOf(font, 1), bottomOf(font, 'H'));
    std::ignore = drawSlots(withStockAccents, glyphSlots, {});
    EXPECT_EQ(bottomOf(withStockAccents, 2), bottomOf(font, 'x'));
}

TEST(FontBuilder, BigDigitsCostNoHanzi)
{
    for (const BigDigits digits : {BigDigits::Size64x120, BigDigits::Size44x80}) {
        const Font font = drawFont(*builtInFont(), {.digits = digits});
        EXPECT_GT(weightOf(font.glyph({tableOf(*sizeOf(digits)), 0})), 500);
        for (const auto& [code, character] : gb2312Characters())
            ASSERT_TRUE(std::ranges::equal(font.wideGlyph(code)->bits,
                                           builtInFont()->wideGlyph(code)->bits));
    }
}

TEST(FontBuilder, RefusesWhatIsNoUse)
{
    const Bytes whole = contentsOf(monospacedTtf);
    EXPECT_TRUE(failsWith(
        Typeface::fromBytes({whole.begin(), whole.begin() + std::ssize(whole) / 2}, "cut.ttf"),
        codes::fontInvalid, {"cut.ttf", "cut short"}));
    EXPECT_TRUE(failsWith(Typeface::fromBytes({}, "empty.ttf"), codes::fontInvalid));
    EXPECT_TRUE(failsWith(checkCoverage(Typeface::open(monospacedTtf).value(), true, "x"),
                          codes::fontInvalid, {"no Chinese"}));
}

TEST(GlyphSlots, AccentsAndSymbolsTakeOneCellAndWideScriptsTwo)
{
    const auto [glyphSlots, widened, homeless] = slotsFor({"ä°Ж→", "한", "體", "温度“”", "\x04"});
    EXPECT_EQ(widened + homeless, "");
    EXPECT_THAT(glyphSlots.keys(),
                testing::UnorderedElementsAre(U'ä', U'°', U'Ж', U'→', U'한', U'體'));
    for (const GlyphSlot slot : glyphSlots)
        EXPECT_TRUE(slot.isUsable() && slot.code != 4);
    EXPECT_EQ(encodePanelText("a\u0308°Ж→!", glyphSlots).bytes.size(), 5);
    EXPECT_EQ(encodePanelText("한體温", glyphSlots).bytes.size(), 6);
    EXPECT_FALSE(gb2312Characters().contains(glyphSlots[U'한'].wide()));
}

TEST(GlyphSlots, StayWhereTheyAre)
{
    // All of these would like the same slot best.
    const GlyphSlots first = slotsFor({"Ĥä한"}).glyphSlots;
    const GlyphSlots second = slotsFor({"Ää가한"}, first).glyphSlots;
    for (const char32_t character : first.keys())
        EXPECT_EQ(second[character], first[character]);
    EXPECT_EQ(std::set(second.begin(), second.end()).size(), 5);
}

TEST(GlyphSlots, SpareSymbolsThatTheFontHas)
{
    Font base = *builtInFont();
    const GlyphSlot liked = slotsFor({"ä"}).glyphSlots.first();
    base.setGlyph({tableOf(FontSize::W8), liked.code}, base.glyph({tableOf(FontSize::W8), '#'}));
    EXPECT_NE(slotsFor({"ä"}, {}, base).glyphSlots.first(), liked);
}

TEST(GlyphSlots, SayWhenTheyRunOut)
{
    const SlotAssignment crowded = slotsFor({runOf(0x100, 40)});
    EXPECT_EQ(crowded.widened.size(), 40 - narrowSlotCount);
    EXPECT_EQ(encodePanelText(runOf(0x100, 40), crowded.glyphSlots).missing, "");
    // Those that are no longer used make room.
    EXPECT_EQ(slotsFor({"äöß"}, crowded.glyphSlots).widened, "");

    const QString rare = QString(QChar(gb2312Characters().rbegin()->second));
    const SlotAssignment korean = slotsFor({runOf(0xAC00, 5000), rare});
    EXPECT_GT(korean.glyphSlots.size(), 3000);
    EXPECT_EQ(korean.glyphSlots.size() + korean.homeless.size(), 5000);
    EXPECT_EQ(encodePanelText(rare + "温", korean.glyphSlots).bytes, hex("F7FE CEC2"));
    EXPECT_EQ(
        encodePanelText(QString(QChar(gb2312Characters().at({0xF7, 0xFD}))), korean.glyphSlots)
            .bytes,
        toBytes("?"));
}

TEST(FontSheets, AnyFileComesBackByteForByte)
{
    Bytes odd = builtInFont()->bytes();
    odd[0] |= 1U;
    odd[0x1FC00] = 7;
    odd[Font::qrTablesOffset + 3] = 0;
    for (const Bytes& contents :
         {builtInFont()->bytes(), odd, Bytes(odd.begin(), odd.begin() + Font::asciiBytes),
          drawFont(Font(), {.digits = BigDigits::Size44x80}).bytes()}) {
        const Scratch folder;
        ASSERT_TRUE(unpackFont(contents, "x", folder.path(), BigDigits::Size44x80));
        EXPECT_TRUE(packFont(folder.path(), false) == contents);
    }
}

TEST(FontSheets, AChangedFontHasIntactQrTables)
{
    const Scratch folder;
    Bytes broken(builtInFont()->bytes().begin(), builtInFont()->bytes().begin() + Font::asciiBytes);
    std::fill(broken.begin() + Font::qrTablesOffset, broken.end(), 0);
    ASSERT_TRUE(unpackFont(broken, "x", folder.path(), BigDigits::None));
    EXPECT_TRUE(Font::read(*packFont(folder.path(), true), "x", Font())->hasIntactQrTables());

    QFile::remove(folder.path("32x64.png"));
    folder.writeImage("32X64.PNG", flatImage({512, 512}, white));
    const Font packed = Font::read(*packFont(folder.path(), false), "x", Font()).value();
    EXPECT_TRUE(packed.hasIntactQrTables());
    EXPECT_EQ(weightOf(packed.glyph({tableOf(FontSize::W32), 0x7E})), 32 * 64);
}

TEST(FontSheets, SayWhatIsWrong)
{
    const Scratch folder;
    EXPECT_TRUE(failsWith(packFont(folder.path(), false), codes::readFailed, {"6x12.png"}));
    EXPECT_TRUE(failsWith(unpackFont(Bytes(999), "cut.hzk", folder.path(), BigDigits::None),
                          codes::fontInvalid, {"cut short"}));
    ASSERT_TRUE(unpackFont(builtInFont()->bytes(), "x", folder.path(), BigDigits::None));
    folder.write("other-bits.bin", Bytes(9));
    EXPECT_TRUE(failsWith(packFont(folder.path(), false), codes::fontInvalid, {"other-bits.bin"}));
    folder.writeImage("8x16.png", flatImage({256, 256}, white));
    EXPECT_TRUE(failsWith(packFont(folder.path(), false), codes::fontInvalid,
                          {"8x16.png", "256x256", "128x128"}));
}

} // namespace
} // namespace t5::test
