#include "engine/link/hex_parser.h"
#include "engine/link/stream_reader.h"
#include "engine/t5uic1/host/sending.h"
#include "tests/support/panels.h"
#include "tests/support/pty_panel.h"

#include <QSerialPort>
#include <QStringEncoder>

namespace t5::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::IsEmpty;

Result<Bytes> readAll(const QByteArray& contents)
{
    const Scratch scratch;
    Bytes bytes;
    return readStream(scratch.write("stream.txt", contents),
                      [&](ByteView chunk) { append(bytes, chunk); })
        .map([&] { return bytes; });
}

const std::vector<QByteArray> hexForms{
    "AA 01 F8 00 CC 33 C3 3C",
    "aa01f800cc33c33c\r\n",
    "\xEF\xBB\xBF{0xAA, 0x1, 0xF8, 0x0,\r0xCC,0x33,0xC3,0x3C};",
    R"("\xAA\x01\xF8\x00\xCC\x33\xC3\x3C")",
    "# r\xF6t 12\nAA 01 /* 99\n*/ F800 // 77\nCC 33 C3 3C ; 55",
    "[12:00:01.250] Tx: AA 01 F8 00\nRx: AA 00 4F 4B\n2026-01-02 12:00:01.300 -> CC 33 C3 3C",
    ("2026-01-02 12:34:57,12 DEBUG tx: AA 01 F8 00\nDec 20 07:19:13 CC 33\n01/02/2026 1:34:56 PM "
     "[TX] - C3 3C"),
    "[12:34:56.789]发→◇AA 01 F8 00 □\r\n[12:34:56.800]收←◆AA 00 4F 4B\r\nTX：CC，33，C3，3C",
    "\x1B[32m[12:00:01]\x1B[0m AA 01 F8 00\nStep 2: CC 33 C3 3C",
    "[12:00:01][D][uart:114]: >>> AA:01:F8:00\n[12:00:01][D][uart:114]: <<< 4F:4B\nCC-33 $C3 3Ch",
    "const uint8_t clear[4] = {0xAA, 0x01, 0xF8, 0x00};\ntail = [0xCC, 0x33, 0xC3, 0x3C]",
    "00000000: aa01 f800 cc33 c33c                      .....3.<",
    "00000000  aa 01 f8 00 cc 33 c3 3c                           |.....3.<|\n00000008\n",
    "000000 aa 01 f8 00\n000004 cc 33 c3 3c\n000008\n",
    "AA01F800 CC 33 C3 3C"};

TEST(HexText, ReadsAsPeoplePasteIt)
{
    for (const QByteArray& text : hexForms)
        EXPECT_EQ(readAll(text), encode(Clear{red})) << text.toStdString();
    for (const auto encoding : {QStringConverter::Utf16LE, QStringConverter::Utf16BE})
        EXPECT_EQ(readAll(QStringEncoder(encoding).encode(u"AA 01 F8 00 CC 33 C3 3C")),
                  encode(Clear{red}));
}

TEST(HexText, ReadsWhatAnalysersTerminalsAndScriptsWrite)
{
    QByteArray saleae = "Time [s],Value,Parity Error,Framing Error\n";
    QByteArray saleae2 = "name,type,start_time,duration,data\n";
    QByteArray pulseView;
    for (const QByteArray& byte : QByteArray("AA 01 F8 00 CC 33 C3 3C").split(' ')) {
        saleae += "0.000125,0x" + byte + ",,\n";
        saleae2 += R"("Async Serial","data",1.5e-05,8e-05,0x)" + byte + '\n';
        pulseView += "120-190 UART: RX data: " + byte + '\n';
    }
    for (const QByteArray& text : std::vector<QByteArray>{
             saleae, saleae2, pulseView,
             "['0xaa', '0x1', '0xf8', '0x0', '0xcc', '0x33', '0xc3', '0x3c']",
             R"(b'\xaa\x01\xf8\x00\xcc3\xc3<')",
             R"(sent: bytearray(b"\xaa\x01\xf8\x00\xcc3\xc3<"))", "AA 1 F8 0 CC 33 C3 3C",
             "170 1 248 0 204 51 195 60", "[170, 1, 248, 0, 204, 51, 195, 60]",
             "```text\nAA 01 F8 00 CC 33 C3 3C\n```\n", "0000  AA 01 F8 00 CC 33 C3 3C   .....3.<",
             "[10:00:01] RX: AA 01 F8 00\n[10:00:02] RX: CC 33 C3 3C",
             ("1/2/2026 10:00:01.20 [TX] - AA 01 F8 00 CC 33 C3 3C\n"
              "1/2/2026 10:00:01.25 [RX] - AA 00 4F 4B CC 33 C3 3C")})
        EXPECT_EQ(readAll(text).value_or(Bytes()), encode(Clear{red})) << text.toStdString();
    EXPECT_TRUE(failsWith(readAll("# nothing\n[10:00:01]\n"), codes::hexInvalid, {"no bytes"}));
    EXPECT_TRUE(failsWith(readAll("AA 01 F 8 00 CC 33 C3 3C"), codes::hexInvalid, {"\"F\""}));
}

TEST(HexText, ChunkingChangesNothing)
{
    for (const QByteArray& text : hexForms) {
        HexParser parser("x");
        Bytes bytes;
        for (const QChar c : QString::fromUtf8(text))
            ASSERT_TRUE(parser.parse(QStringView(&c, 1), bytes));
        ASSERT_TRUE(parser.finish(bytes));
        EXPECT_EQ(bytes, encode(Clear{red}));
    }
    EXPECT_EQ(readAll(QByteArray("AB").repeated(100'000)), Bytes(100'000, 0xAB));
}

TEST(HexText, NamesTheLineThatIsNotHex)
{
    EXPECT_TRUE(
        failsWith(readAll("AA 00\r\nAA 0G"), codes::hexInvalid, {"stream.txt", "Line 2", "0G"}));
    EXPECT_TRUE(failsWith(readAll("12:00:01\r12:00:02\nAA 01 clear: F8 00"), codes::hexInvalid,
                          {"Line 3"}));
    EXPECT_TRUE(failsWith(readAll("AA 0 00"), codes::hexInvalid, {"Line 1"}));
}

TEST(HexText, RawBytesPassUnchanged)
{
    for (const Bytes& raw : {Bytes(), encode(DrawText{.text = toBytes("AA 00")}),
                             hex("00 CC33C33C"), hex("FFFE CC33C33C"), hex("0102030405")})
        EXPECT_EQ(readAll(toQByteArray(raw)), raw);
}

TEST(Pacing, WaitsOutSlowCommands)
{
    Panel model = panelWith(sampleSet());
    std::vector<Command> commands(100, DrawPoints{red, 1, 1, {{}}});
    commands[50] = ShowPicture{Bank{1}};
    const std::vector<Burst> bursts = pace(encode(commands), model, 115200);

    Bytes all;
    for (const Burst& burst : bursts) {
        append(all, burst.bytes);
        const bool endsWithPicture = contains(ByteView(burst.bytes).last(8), hex("AA 22"));
        EXPECT_GE(burst.duration,
                  transferTime(burst.bytes.size(), 115200) + (endsWithPicture ? 250ms : 0ms));
        EXPECT_EQ(contains(burst.bytes, hex("AA 22")), endsWithPicture);
    }
    EXPECT_EQ(all, encode(commands));
}

Diagnostics sendTo(const QString& port, Crc crc = Crc::Off)
{
    Panel model({.config = {.crc = crc}});
    PanelPort line;
    const auto found = line.connect({port, 115200, crc}, PanelPort::Search::AsGiven);
    return found ? sendStream(line, encode(std::vector<Command>(60, Clear{red}), crc), model)
                 : Diagnostics{found.error()};
}

TEST(Sending, ShakesHandsFirstWithOrWithoutCrc)
{
    for (const Crc crc : {Crc::Off, Crc::On}) {
        const PtyPanel panel(Panel({.config = {.crc = crc}}));
        EXPECT_THAT(sendTo(panel.port(), crc), IsEmpty());
        EXPECT_TRUE(startsWith(panel.received(), encode(Handshake{}, crc)));
        EXPECT_EQ(panel.screen().at({}), red);
    }
}

TEST(Sending, NamesACrcMismatchEitherWay)
{
    const PtyPanel with(Panel({.config = {.crc = Crc::On}}));
    const PtyPanel without{Panel()};
    EXPECT_TRUE(sendTo(with.port(), Crc::Off).at(0).message.contains("Switch CRC on"));
    EXPECT_TRUE(sendTo(without.port(), Crc::On).at(0).message.contains("Switch CRC off"));
}

TEST(Sending, SendsNoScreenToASilentPort)
{
    const PtyPanel silent(Panel(), PtyPanel::Manner::Silent);
    const Diagnostics result = sendTo(silent.port());
    ASSERT_THAT(codesOf(result), ElementsAre("port-silent"));
    EXPECT_EQ(result[0].file, silent.port());
    EXPECT_FALSE(contains(silent.received(), encode(Clear{red})));
}

TEST(Sending, TellsAnotherDeviceFromSilence)
{
    const PtyPanel printer(Panel(), PtyPanel::Manner::Chatty);
    EXPECT_TRUE(sendTo(printer.port()).at(0).message.contains("Something answers"));
}

TEST(Sending, ReportsAPanelThatGoesAway)
{
    EXPECT_THAT(codesOf(sendTo(PtyPanel(Panel(), PtyPanel::Manner::HangsUp).port())),
                ElementsAre("port-lost"));
    EXPECT_THAT(codesOf(sendTo(PtyPanel(Panel(), PtyPanel::Manner::AnswersOnce).port())),
                ElementsAre("port-unconfirmed"));
}

TEST(Sending, ExplainsAPortThatCannotBeOpened)
{
    const Scratch scratch;
    EXPECT_TRUE(sendTo(scratch.path("ttyNone")).at(0).message.contains("no such port"));
    EXPECT_THAT(codesOf(sendTo(scratch.write("file", QByteArray("keep")))),
                ElementsAre("port-unavailable"));
    EXPECT_EQ(contentsOf(scratch.path("file")), toBytes("keep"));

    const PtyPanel panel{Panel()};
    QSerialPort other;
    ASSERT_TRUE(openPort(other, {panel.port()}));
    EXPECT_TRUE(sendTo(panel.port()).at(0).message.contains("busy"));
}

TEST(Sending, NeverAdvisesJoiningAPowerfulGroup)
{
    EXPECT_TRUE(permissionAdvice("dialout").contains("usermod -aG dialout"));
    for (const char* group : {"root", "wheel", "sudo", "disk", ""})
        EXPECT_FALSE(permissionAdvice(group).contains("usermod")) << group;
}

} // namespace
} // namespace t5::test
