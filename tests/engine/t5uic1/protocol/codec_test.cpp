#include "engine/t5uic1/protocol/decoder.h"
#include "engine/t5uic1/protocol/description.h"
#include "engine/t5uic1/protocol/number_format.h"
#include "tests/support/panels.h"

namespace t5::test {
namespace {

using namespace std::chrono_literals;

struct Example {
    const char* body;
    Command command;
};

// Each example frame of the vendor's guide, without head and tail.
const std::vector<Example> guideExamples{
    {"00", Handshake{}},
    {"30 80", SetBacklight{0x80}},
    {"31 5A 0000 31323334", WriteMemory{Memory::Sram, 0, toBytes("1234")}},
    {"32 5A 0000 04", ReadMemory{Memory::Sram, 0, 4}},
    {"33 5A A5 00", StoreSram{Bank{0}}},
    {"34 5A A5 02", SetRotation{Rotation::Deg180}},
    {"38 0330", SetExtensionBaud{0x330}},
    {"39 313233343536373839", SendExtension{toBytes("123456789")}},
    {"01 001F", Clear{blue}},
    {"02 F800 04 04 0008 0008 0100 0100", DrawPoints{red, 4, 4, {{8, 8}, {256, 256}}}},
    {"03 FFFF 0040 0040 0100 0100", DrawLines{white, {{64, 64}, {256, 256}}}},
    {"05 02 07E0 0040 0040 0100 0100",
     DrawRectangle{RectangleMode::Xor, green, {64, 64, 256, 256}}},
    {"08 0004 0004 0008 0000 FFFF 7CC6C6C67CC6C6C67C",
     DrawBitmap{{4, 4}, 8, black, white, hex("7CC6C6C67CC6C6C67C")}},
    {"09 00 0008 FFFF 0040 0040 0100 0100",
     MoveArea{false, Direction::Left, 8, white, {64, 64, 256, 256}}},
    {"11 41 FFFF 0000 0020 0080 4457494E20B5CFCEC4",
     DrawText{false, true, FontSize::W8, white, black, {32, 128}, hex("4457494E20B5CFCEC4")}},
    {"14 85 FFFF 0000 0A 02 0000 0000 499602D2",
     DrawNumber{
         true, false, false, false, FontSize::W16, white, black, 10, 2, {0, 0}, hex("499602D2")}},
    {"21 0008 0008 04 687474703A2F2F7777772E6477696E2E636F6D2E636E",
     DrawQrCode{{8, 8}, 4, toBytes("http://www.dwin.com.cn")}},
    {"22 00 00", ShowPicture{Bank{0}}},
    {"23 0010 0010 08 00010203", DrawIcons{{16, 16}, {false, false, false}, Bank{8}, {0, 1, 2, 3}}},
    {"24 0010 0010 00 0000", DrawSramIcon{{16, 16}, false, false, 0}},
    {"25 01 01", CachePicture{VirtualArea::One, Bank{1}}},
    {"26 0040 0040 0100 0100 0020 0020", CopyFromAreaOne{{64, 64, 256, 256}, {32, 32}}},
    {"27 01 0040 0040 0100 0100 0040 0040",
     CopyFromArea{{false, false, false}, VirtualArea::One, {64, 64, 256, 256}, {64, 64}}},
    {"28 0010 0010 80 09 00 09 0A", SetAnimation{{16, 16}, true, false, 0, Bank{9}, 0, 9, 10}},
    {"29 0005", SwitchAnimations{5}},
    {"2A 0008 0008 090708070503090908030204", DrawEan13{{8, 8}, hex("090708070503090908030204")}},
    {"3D", Refresh{}},
};

TEST(Codec, AgreesWithEachExampleInTheGuide)
{
    std::set<std::size_t> kinds;
    for (const auto& [body, command] : guideExamples) {
        SCOPED_TRACE(body);
        EXPECT_EQ(encode(command), hex((std::string("AA") + body + "CC33C33C").c_str()));
        EXPECT_EQ(decodeCommand(hex(body)).command, command);
        EXPECT_EQ(decodeCommand(hex(body)).fault, DecodeFault::None);
        EXPECT_EQ(decodeReply(hex(body)), std::nullopt);
        kinds.insert(command.index());
    }
    EXPECT_EQ(kinds.size(), std::variant_size_v<Command>);
}

TEST(Codec, ThePanelCarriesOutEachExampleInTheGuide)
{
    DwinSet set = sampleSet();
    set.files.push_back({"8.ICO", set.files[2].contents});
    for (const auto& [body, command] : guideExamples) {
        Panel panel = panelWith(set);
        send(panel, {command});
        // That example draws from SRAM, which is empty.
        EXPECT_EQ(warningsOf(panel).size(), std::holds_alternative<DrawSramIcon>(command) ? 1 : 0)
            << body;
    }
}

TEST(Codec, AgreesWithEachReply)
{
    const std::vector<std::pair<const char*, Reply>> replies{
        {"00 4F4B", HandshakeOk{}},
        {"31 A5 4F4B", FlashWritten{}},
        {"32 5A 0000 04 31323334", MemoryData{Memory::Sram, 0, 4, toBytes("1234")}},
        {"33 4F4B", SramStored{}},
        {"34 4F4B", RotationSet{}},
        {"3A 01 55", ExtensionReceived{1, {0x55}}},
        {"FF 01", CrcFailed{}}};
    for (const auto& [body, reply] : replies) {
        EXPECT_EQ(encodeReply(reply), wrapInFrame(hex(body), Crc::Off));
        EXPECT_EQ(decodeReply(hex(body)), reply);
    }
}

TEST(Codec, SaysWhyABodyIsNoCommand)
{
    EXPECT_EQ(decodeCommand({}).fault, DecodeFault::TooShort);
    EXPECT_EQ(decodeCommand(hex("01 00")).fault, DecodeFault::TooShort);
    EXPECT_EQ(decodeCommand(hex("03 FFFF 00")).fault, DecodeFault::TooShort);
    EXPECT_EQ(decodeCommand(hex("77")).fault, DecodeFault::UnknownOpcode);
    EXPECT_EQ(decodeCommand(hex("22 00 10")).fault, DecodeFault::BadValue);
    EXPECT_EQ(decodeCommand(hex("34 5A 00 01")).fault, DecodeFault::BadValue);
    EXPECT_EQ(decodeCommand(hex("31 00 0000 01")).fault, DecodeFault::BadValue);
    EXPECT_EQ(decodeCommand(hex("01 001F 99")).fault, DecodeFault::ExtraBytes);
    EXPECT_EQ(decodeCommand(hex("01 001F 99")).command, Command(Clear{blue}));
}

TEST(Codec, DescribesFieldsByName)
{
    const Description description = describe(DrawRectangle{RectangleMode::Xor, red, {1, 2, 3, 4}});
    EXPECT_EQ(description.name, "rectangle");
    ASSERT_EQ(description.fields.size(), 3);
    EXPECT_EQ(std::get<std::string_view>(description.fields[0].value), "xor");
    EXPECT_EQ(description.fields[2].name, "area");
    EXPECT_EQ(std::get<Rect>(description.fields[2].value), (Rect{1, 2, 3, 4}));
}

TEST(Frame, CarriesAModbusCrcLowByteFirst)
{
    EXPECT_EQ(crc16(toBytes("123456789")), 0x4B37);
    EXPECT_EQ(encode(Handshake{}, Crc::On), hex("AA 00 BF 40 CC 33 C3 3C"));
}

TEST(Frame, KnowsWhatDoesNotFit)
{
    EXPECT_TRUE(fitsOneFrame(Bytes(249, 0xAA), Crc::On));
    EXPECT_FALSE(fitsOneFrame(Bytes(250, 0xAA), Crc::Off));
    EXPECT_FALSE(fitsOneFrame(hex("39 CC33C33C 00"), Crc::Off));
    EXPECT_TRUE(fitsOneFrame(hex("39 CC33C3"), Crc::Off));
}

std::string shown(const char* value, int digits, int decimals, std::string_view flags)
{
    const auto has = [flags](char flag) { return flags.find(flag) != std::string_view::npos; };
    const FormattedNumber number = formatNumber({.isSigned = has('s'),
                                                 .padded = has('p'),
                                                 .padWithZeros = has('z'),
                                                 .digits = static_cast<std::uint8_t>(digits),
                                                 .decimals = static_cast<std::uint8_t>(decimals),
                                                 .value = hex(value)});
    return number.text + (number.overflowed ? "!" : "");
}

TEST(NumberFormat, FollowsThePanel)
{
    EXPECT_EQ(shown("07", 3, 0, "p"), "  7");
    EXPECT_EQ(shown("07", 3, 0, "pz"), "007");
    EXPECT_EQ(shown("07", 3, 0, "z"), "7");
    EXPECT_EQ(shown("00", 3, 1, "p"), "  0.0");
    EXPECT_EQ(shown("09", 0, 2, "p"), ".09");
    EXPECT_EQ(shown("499602D2", 10, 2, ""), "12345678.90");
    EXPECT_EQ(shown("FFF4", 2, 1, "sp"), "- 1.2");
    EXPECT_EQ(shown("FFF4", 5, 0, ""), "65524");
    EXPECT_EQ(shown("04D2", 3, 0, "p"), "234!");
    EXPECT_EQ(shown("8000000000000000", 20, 0, "s"), "-9223372036854775808");
    EXPECT_EQ(shown("FFFFFFFFFFFFFFFF", 20, 0, ""), "18446744073709551615");
}

TEST(NumberFormat, UsesTheFewestBytes)
{
    EXPECT_EQ(numberBytes(255), hex("FF"));
    EXPECT_EQ(numberBytes(-128), hex("80"));
    EXPECT_EQ(numberBytes(-129), hex("FF7F"));
    EXPECT_EQ(numberBytes(65536), hex("00010000"));
    EXPECT_EQ(numberBytes(INT64_MIN), hex("8000000000000000"));
}

TEST(Timing, GivesTheGuidesTimesAtBothClocks)
{
    struct Case {
        Command command;
        std::int64_t pixels;
        Duration time;
    };
    const std::vector<Case> cases{{Clear{}, 1, 1500us},
                                  {DrawPoints{}, 32, 12800ns},
                                  {DrawLines{}, 192, 96us},
                                  {DrawRectangle{}, 1000, 140us},
                                  {DrawBitmap{}, 100, 22us},
                                  {MoveArea{}, 1000, 200us},
                                  {DrawText{}, 256, 76us},
                                  {DrawNumber{}, 128, 38us},
                                  {DrawQrCode{}, Size{184, 184}.area(), 7500us},
                                  {ShowPicture{}, Size{480, 272}.area(), 250ms},
                                  {CachePicture{}, Size{480, 272}.area(), 240ms},
                                  {DrawIcons{}, Size{28, 45}.area(), 3200us},
                                  {DrawSramIcon{}, Size{28, 45}.area(), 3100us},
                                  {CopyFromAreaOne{}, 1000, 200us},
                                  {CopyFromArea{}, 1000, 200us},
                                  {DrawEan13{}, 1, 500us},
                                  {Handshake{}, 0, 0s},
                                  {WriteMemory{Memory::Sram}, 0, 0s}};
    for (const auto& [command, pixels, time] : cases) {
        EXPECT_EQ(processingTime(command, pixels, CpuClock::Mhz400), time)
            << describe(command).name;
        EXPECT_EQ(processingTime(command, pixels, CpuClock::Mhz250), time * 16 / 10)
            << describe(command).name;
    }
    for (const CpuClock clock : {CpuClock::Mhz250, CpuClock::Mhz400}) {
        EXPECT_EQ(processingTime(WriteMemory{Memory::Flash}, 0, clock), 1s);
        EXPECT_EQ(processingTime(ReadMemory{Memory::Flash}, 0, clock), 100us);
        EXPECT_EQ(processingTime(StoreSram{}, 0, clock), 2s);
    }
    EXPECT_EQ(transferTime(11520, 115200), 1s);
}

} // namespace
} // namespace t5::test
