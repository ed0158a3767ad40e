#include "engine/t5l/codes.h"
#include "engine/t5l/formats/map_file.h"
#include "engine/t5l/formats/program.h"
#include "tests/support/t5l_sets.h"

#include <QStringEncoder>

namespace t5::test {
namespace {

std::vector<Bytes> waysToSave(const QString& text)
{
    return {copyOf(text.toUtf8()),
            copyOf("\xEF\xBB\xBF" + QString(text).replace("\n", " \r\n").toUtf8()),
            copyOf(QByteArray(
                QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(text)))};
}

TEST(T5lProgramFile, GetsItsMarkWhateverItsForm)
{
    const Bytes code = hex("020100 80FE");
    Bytes wanted = code;
    wanted.resize(0xF8, 0xFF);
    append(wanted, toBytes("\xFF\xFF"
                           "DWINT5"));
    for (const QString& text :
         {QString(intelHex(code)), QString(intelHex(code).toLower() + "\n\x1A")}) {
        for (const Bytes& file : waysToSave(text))
            EXPECT_EQ(t5l::programImage(file, "a.hex"), toQByteArray(wanted));
    }
    EXPECT_EQ(t5l::programImage(code, "a.bin"), toQByteArray(wanted));
    EXPECT_EQ(t5l::programImage(wanted, "a.bin"), toQByteArray(wanted));
}

TEST(T5lProgramFile, SaysWhatIsWrongWithIt)
{
    for (const auto& [contents, words] : {std::pair<QByteArray, QString>{"", "empty"},
                                          {":0100000000FE\n:00000001FF", "Line 1: Its checksum"},
                                          {":0100000000FF\n", "cut short"},
                                          {":0100000000FF\nhello", "Line 2"},
                                          {":0100100000EF\n:00000001FF", "no code at address 0"},
                                          {":020000040001F9\n:0100000000FF\n:00000001FF", "64 KB"},
                                          {intelHex(Bytes(0x100, 4)), "00F8"}})
        EXPECT_TRUE(failsWith(t5l::programImage(viewOf(contents), "a.hex"),
                              t5l::codes::programInvalid, {"a.hex", words}));
}

TEST(T5lMapFile, EachLinkerGivesTheSameNames)
{
    const t5l::Symbols wanted{
        {{0x06AD, "main"}, {0x18A1, "send"}}, {{0x30, "count"}}, {{0x800C, "buffer"}}};
    for (const char* text :
         {"RSEG   00000000  00000000 =  0. bytes (ABS,CON)\n     00000020  _other  a\nDSEG   "
          "00000000  0000006A =  106. bytes (REL,CON)\n     00000030  _count   a\n"
          "XSEG   00008000  00000002 =  2. bytes (REL,CON,XDATA)\nD:   0000800C  _buffer  a\nC:   "
          "000006AD  _main  a\nC:   000018A1  _send  a\nC:   00000100  s_CSEG\n",
          "  C:0000H  SYMBOL  _ICE_DUMMY_\n  D:0030H  PUBLIC  count\n  X:800CH  PUBLIC  buffer\n  "
          "C:06ADH  PUBLIC  main\n  C:18A1H  SYMBOL  _send\n  D:0007H  SYMBOL  b\n  C:18A1H  LINE# "
          " 47\n  B:00A8H.7  PUBLIC  EA\n",
          "  0200800CH  XDATA  WORD  buffer\n  01001029H  CODE  ---  ?C?CASTF\n  00000030H  PUBLIC "
          " IDATA  WORD  count\n  010006ADH  CODE  ---  main\n  010018A1H  SYMBOL  CODE  ---  "
          "_send\n"
          "  000000F1H  SFRSYM  DATA  BYTE  ADR_H\n  01000103H  BLOCK  CODE  ---  LVL=0\n  "
          "02008001H  SYMBOL  XDATA  ---  local\n"}) {
        for (const Bytes& file : waysToSave(text))
            EXPECT_TRUE(t5l::readMapFile(file, {}) == wanted) << text;
    }
    EXPECT_TRUE(
        failsWith(t5l::readMapFile(hex("00FF12"), "a.map"), t5l::codes::mapInvalid, {"a.map"}));
}

} // namespace
} // namespace t5::test
