#include "engine/design/model/panel_settings.h"
#include "engine/fonts/gb2312.h"
#include "engine/fonts/text_encoding.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/t5uic1/formats/panel_config.h"
#include "engine/t5uic1/formats/set_files.h"
#include "tests/support/panels.h"

#include <QCryptographicHash>

namespace t5::test {
namespace {

TEST(Ico, HasADirectoryAndThenTheIcons)
{
    const IconLibrary library{{1, {{130, 17}, hex("010203")}}, {255, {{2, 3}, hex("04")}}};
    const Bytes file = writeIconLibrary(library);
    ASSERT_EQ(file.size(), 4100);
    EXPECT_EQ(Bytes(file.begin(), file.begin() + 16), Bytes(16));
    EXPECT_EQ(Bytes(file.begin() + 16, file.begin() + 32),
              hex("0082 0011 00001000 000003 0000000000"));
    EXPECT_EQ(iconEntry(file, 255).offset, 0x1003);
    EXPECT_EQ(readIconLibrary(file, "9.ICO"), library);
}

TEST(Ico, CutAndForeignFilesAreNamed)
{
    Bytes file = writeIconLibrary({{7, {{2, 2}, Bytes(100)}}});
    file.pop_back();
    EXPECT_TRUE(failsWith(readIconLibrary(file, "9.ICO"), codes::icoCorrupt,
                          {"9.ICO", "Icon 7", "cut short"}));
    EXPECT_TRUE(failsWith(readIconLibrary(Bytes(100), "9.ICO"), codes::icoCorrupt, {"100 bytes"}));
    EXPECT_TRUE(failsWith(readIconLibrary(hex("00000100 0100"), "9.ICO"), codes::icoCorrupt,
                          {"Windows icon"}));
}

TEST(Cfg, TheEnderPresetIsTheEnders)
{
    EXPECT_EQ(writePanelConfig(configOf(panelPresets().front().settings)),
              hex("54354331 81 00 0000 0044 000000000000"));
}

TEST(Cfg, EveryFieldIsReadAndUnknownBitsAreKept)
{
    const Bytes file = hex("54354331 7B 08 5AA5 0330 5A 0102030405 06");
    const PanelConfig config = readPanelConfig(file, "x").value();
    EXPECT_EQ(config,
              (PanelConfig{PanelModel{8}, Rotation::Deg270, CpuClock::Mhz250, false, Crc::On, 0x330,
                           true, true, hex("00000000 18 00 0000 0000 00 0102030405 06")}));
    EXPECT_EQ(config.baud(), 9600);
    EXPECT_EQ(writePanelConfig(config), file);
    EXPECT_EQ(baudDivisorFor(250000), 31);
}

TEST(Cfg, BadFilesAreExplained)
{
    EXPECT_TRUE(failsWith(readPanelConfig(hex("54354331 81"), "T5UIC1.CFG"), codes::cfgInvalid,
                          {"T5UIC1.CFG", "cut short"}));
    EXPECT_TRUE(
        failsWith(readPanelConfig(toBytes("54 35 43 31 81 00"), "x"), codes::cfgInvalid, {"T5C1"}));
    EXPECT_TRUE(failsWith(readPanelConfig(hex("54354331 81 09 0000 0044"), "x"), codes::cfgInvalid,
                          {"screen 9"}));
    EXPECT_TRUE(failsWith(readPanelConfig(hex("54354331 81 00 0000 0000"), "x"), codes::cfgInvalid,
                          {"divisor 0"}));
}

TEST(Hzk, GlyphsLieAtTheirOffsets)
{
    const std::array offsets{0x0,    0x600,  0xE00,  0x2200, 0x3A00,
                             0x5600, 0x7600, 0xB200, 0xFA00, 0x16A00};
    const auto corner = [](Size size) {
        return Bitmap::generate(size, [](Point p) { return p == Point{}; });
    };
    Font font;
    for (std::size_t i = 0; i < offsets.size(); ++i) {
        const auto size = static_cast<FontSize>(i);
        font.setGlyph({tableOf(size), 0}, corner(cellSize(size)));
        EXPECT_EQ(font.bytes().at(offsets.at(i)), 0x80);
    }
    font.setGlyph({GlyphTable::Wide, WideCode{0xB0, 0xA2}.index()}, corner({16, 16}));
    EXPECT_EQ(font.bytes().at(0x20000 + (15 * 94 + 1) * 32), 0x80);
    EXPECT_EQ(font.bytes().size(), 392769);
    EXPECT_EQ(Font::read(font.bytes(), "x", *builtInFont()), font);

    font.setGlyph({tableOf(FontSize::W32), 0x7F}, corner({32, 64}));
    EXPECT_TRUE(font.hasIntactQrTables());
}

TEST(Hzk, AShortFileKeepsTheRestAndACutOneIsRefused)
{
    const Font font = Font::read(Bytes(125440), "x", *builtInFont()).value();
    EXPECT_TRUE(rectanglesOf(font.glyph(FontSize::W8, 'A')).empty());
    EXPECT_FALSE(rectanglesOf(*font.wideGlyph({0xB0, 0xA1})).empty());
    EXPECT_FALSE(font.hasIntactQrTables());
    EXPECT_TRUE(failsWith(Font::read(Bytes(200000), "0T5UIC1.HZK", font), codes::fontInvalid,
                          {"0T5UIC1.HZK", "200000"}));
}

TEST(BuiltInFont, HasEveryAsciiAndGb2312Glyph)
{
    const Font& font = *builtInFont();
    for (int size = 0; size < textFontCount; ++size) {
        for (std::uint8_t code = ' '; code <= '~'; ++code)
            ASSERT_EQ(rectanglesOf(font.glyph(static_cast<FontSize>(size), code)).empty(),
                      code == ' ')
                << size << ' ' << code;
    }
    EXPECT_EQ(gb2312Characters().size(), 7445);
    for (const auto& [code, character] : gb2312Characters())
        ASSERT_EQ(rectanglesOf(*font.wideGlyph(code)).empty(), character == u'\u3000')
            << int{character};
}

TEST(BuiltInFont, HasTheQrTablesOfTheFactoryFont)
{
    // The SHA-256 of bytes 1E900 to 1FAD5 of the Ender-3 V2's 0T5UIC1.HZK.
    EXPECT_EQ(QCryptographicHash::hash(QByteArrayView(builtInFont()->qrTables()),
                                       QCryptographicHash::Sha256)
                  .toHex()
                  .toStdString(),
              "1ca642492efd5c8ba7c3fabc3401f2e56406a74a4aff2469b80889dc8db5c355");
}

TEST(Gb2312, EncodesWhatItCanAndNamesTheRest)
{
    EXPECT_EQ(encodePanelText("DWIN 迪文").bytes, hex("4457494E20 B5CF CEC4"));
    EXPECT_EQ(decodePanelText(hex("4457494E20 B5CF CEC4")), "DWIN 迪文");
    const EncodedText accents = encodePanelText("ä\u00A0e\u0301😀ä");
    EXPECT_EQ(accents.bytes, hex("3F 20 A8A6 3F 3F"));
    EXPECT_EQ(accents.missing, "ä😀");
}

TEST(Set, NamesGiveRolesAndBanks)
{
    EXPECT_EQ(roleOf("12 开机.jpg"), FileRole::Picture);
    EXPECT_EQ(roleOf("09.ico"), FileRole::IconLibrary);
    EXPECT_EQ(roleOf("t5uic1.cfg"), FileRole::Config);
    EXPECT_EQ(roleOf("T5UIC1_V20.BIN"), FileRole::Kernel);
    for (const char* name : {"._0_start.jpg", "start.jpg", "0.png", "1.HZK"})
        EXPECT_EQ(roleOf(name), FileRole::Stray) << name;
    EXPECT_EQ(banksOf({"9.ICO", Bytes(32769)}), (BankRange{9, 10}));
}

TEST(Set, LaterFilesOverwriteAndTheEndIsCutOff)
{
    const Bytes memory = pictureMemoryOf({{},
                                          {{"3.ICO", Bytes(1, 2)},
                                           {"3.jpg", Bytes(2, 1)},
                                           {"15.ICO", Bytes(40000, 3)},
                                           {"99.jpg", {4}}}});
    ASSERT_EQ(memory.size(), 16 * 32768);
    EXPECT_EQ(toHex(ByteView(memory).subspan(3 * bankBytes, 3)), "02 01 FF");
    EXPECT_EQ(memory.back(), 3);
}

TEST(ReferenceFiles, TheFactoryFilesSurviveReadingAndWriting)
{
    const QString folder = referencePath("sets/stock/DWIN_SET");
    if (folder.isEmpty())
        GTEST_SKIP() << withoutReferences;
    const Bytes icons = contentsOf(folder + "/9.ICO");
    const Bytes config = contentsOf(folder + "/T5UIC1.CFG");
    const Bytes font = contentsOf(folder + "/0T5UIC1.HZK");
    EXPECT_TRUE(writeIconLibrary(readIconLibrary(icons, "x").value()) == icons);
    EXPECT_EQ(writePanelConfig(readPanelConfig(config, "x").value()), config);
    EXPECT_EQ(readPanelConfig(config, "x"), configOf(panelPresets().front().settings));
    EXPECT_TRUE(Font::read(font, "x", Font())->bytes() == font);
    EXPECT_TRUE(
        std::ranges::equal(Font::read(font, "x", Font())->qrTables(), builtInFont()->qrTables()));
}

} // namespace
} // namespace t5::test
