#include "tests/fuzz/seeds.h"

#include "engine/design/edit/text_table.h"
#include "engine/design/file/project_writer.h"
#include "engine/fonts/built_in_font.h"
#include "engine/t5l/formats/file_kinds.h"
#include "engine/t5uic1/formats/panel_config.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/support/projects.h"
#include "tests/support/samples.h"

namespace t5::test {
namespace {

constexpr std::array t5lFileNames{"13TouchFile.bin", "14ShowFile.bin", "T5LCFG.CFG", "48.DZK",
                                  "22.bin"};

} // namespace

const T5lSet& busyT5lSet()
{
    static const T5lSet busy = [] {
        T5lSet set({96, 64});
        set.others.clear();
        // Their descriptions are in the variable space, so that frames can change them too.
        int pointer = 0x2000;
        for (const char* record :
             {"00 %1 @06 1000 0002 0002 0000 0002 0000 0002 28",
              "01 %1 @06 1000 @10 0001 0002 0000 0001 28",
              "02 %1 @06 1000 0000 0064 0000 0040 0003 0020 @16 28",
              "03 %1 @06 1000 0010 0010 000A 28 00 03 01",
              "05 %1 @06 1000 0003 0000 0000 0020 0020 0000 0064 0000 0168 00 28",
              "06 %1 @06 1000 1001 0015 02 00 01 28 0000 0000 0001 0002 @1C 0008",
              "10 %1 @06 1000 @0C F800 00 08 01 03 01 00 01 41",
              "11 %1 @06 1010 @0C F800 0000 0000 005F 003F 0020 30 30 10 10 02",
              "12 %1 @0C F800 00 08 593A4D57",
              "12 %1 @06 0001 0020 0020 0003 @1E 28",
              "13 %1 @06 1000 @0C F800 03 00 08 3A",
              "14 %1 @06 1010 00 02 @0C F800 0000 0000 001F 000F 00 00 08 10 02",
              "20 %1 @08 0000 0000 003F 003F 0020 0064 F800 0100 00 02",
              "21 %1 @06 1020 0000 0000 003F 003F",
              "25 %1 @06 1040 @0C 0001",
              "26 %1 @06 1000 0000 0000 0009 0009",
              "07 %1 @06 1000 28 01 00 00 0003 0000 0000 0010 0008",
              "08 %1 @06 1050 0000 0000 0008 0008 FF",
              "09 %1 @06 1060 1062 1066 0002 01 28",
              "15 %1 @06 1000 0000 0009 01 00 03 04 0014 0028 0001 08 10 001F 08 10",
              "16 %1 @06 1010 @14 005F 003F 0010 0030 10",
              "17 %1 @06 1000 01 10 0001 0000 0009 @12 0030",
              "22 %1 @06 1010 02 02 00 00 01 02 0000 0000 005F 003F @1C 10 10",
              "23 %1 @06 1000 0000 0000 0040 0008 @16 0064 @1A 80 @1E 1070",
              "24 %1 @08 0000 0000 0040 0008 0002",
              "30 %1 @06 1080 FF 00 1234"})
            set.display(0, QString(record).arg(pointer += 0x10, 0, 16));
        set.display(2, "04 @08 0000 0001 02");
        int x = 0;
        for (const auto& [record, length] :
             {std::pair{"FE05 FE 1000 00 0001", 32U},
              {"FE02 FE 1000 00 01 01 0001 0000 0064", 32U},
              {"FE03 FE 1000 00 0000 0000 005F 003F 0000 0064", 32U},
              {"FE09 FE 1000 00 0020 0020 0000 0040 00B4 0000 FE 021C 0064", 48U},
              {"FE08 FE 01 1000 1010 00 02", 48U},
              {"FE0B FE 0001 0002 @1A 0004 01", 32U},
              {"FE01 FE 1000 00 0001 0000 0000 005F 003F", 48U},
              {"FE00 FE 1000 00 03 01 @1D 08 @21 01 0001 0000 0000 005F 003F", 64U},
              {"FE06 FE 1010 04 01 00 08 10 @25 01 0001 0000 0000 005F 003F", 64U},
              {"FE0A FE 1000 01 0A", 32U},
              {"FE0C FE 1000", 32U},
              {"FE0D FE 1000 03 02", 32U}}) {
            set.touch(QString::asprintf("0000 %04X 0000 %04X 003F FF00 0001 %s", x, x + 7, record),
                      length);
            x += 8;
        }
        set.touch("0001 0000 0000 005F 001F FF00 0002 0031");
        set.touch("0001 0000 0020 005F 003F FF00 0002 00F1");
        return set;
    }();
    return busy;
}

DwinSet withT5lFile(ByteView input)
{
    static const DwinSet sound = busyT5lSet().files();
    DwinSet set = sound;
    if (!input.empty())
        t5l::putFile(set, t5lFileNames.at(input[0] % t5lFileNames.size()),
                     {input.begin() + 1, input.end()});
    return set;
}

namespace seeds {

std::vector<Bytes> frames()
{
    Design design = sampleDesign();
    std::vector<Bytes> streams;
    for (qsizetype screen = 0; screen < design.project.screens.size(); ++screen)
        streams.push_back(encode(design.commands(screen)));
    for (int opcode = 0; opcode <= 0x3D; ++opcode) {
        Bytes frame = hex("AA 00  0001 0002 0010 0020 0009 0100 0030 4142  CC33C33C");
        frame[1] = static_cast<std::uint8_t>(opcode);
        streams.push_back(frame);
    }
    return streams;
}

std::vector<Bytes> hexTexts()
{
    return {toBytes("AA 00 CC 33 C3 3C\r\n"),
            toBytes("0xAA, 0x01, 0xF8, 0x00, // red\n0xCC,0x33,0xC3,0x3C"),
            toBytes("[12:00:01.250] TX: aa00cc33c33c # hello\n"),
            hex("FFFE 4100 4100 2000 3000 3000"),
            toBytes("00000000  aa 00 cc 33 c3 3c  |...3.<|\n/* x */ \\xAA\\x3D")};
}

std::vector<Bytes> iconLibraries()
{
    return {findFile(sampleSet(), FileRole::IconLibrary)->contents};
}

std::vector<Bytes> fonts()
{
    const Bytes& whole = builtInFont()->bytes();
    return {whole, {whole.begin(), whole.begin() + Font::asciiBytes}};
}

std::vector<Bytes> configs()
{
    return {writePanelConfig({}), writePanelConfig({.rotation = Rotation::Deg90, .crc = Crc::On})};
}

std::vector<Bytes> projects()
{
    return {contentsOf(sourcePath("tests/data/format-1/sample.t5proj")),
            contentsOf(sourcePath("tests/data/format-2/sample.t5proj")),
            serializeProject(Design().project)};
}

std::vector<Bytes> textTables()
{
    return {exportTextTable(sampleDesign().project),
            toBytes("sep=;\nTitle\nen;de\n\"a\"\"b\";'=1\n")};
}

std::vector<Bytes> archives()
{
    DwinSet set = sampleSet();
    // Small ones, since the fuzzer must get past the zip's checksums.
    std::erase_if(set.files, [](const SetFile& file) { return file.contents.size() > 8192; });
    std::vector<SetFile> nested{{"__MACOSX/._9.ICO", {0}}};
    for (const SetFile& file : set.files)
        nested.push_back({"theme/DWIN_SET (red)/" + file.name, file.contents});
    const Scratch flat;
    const Scratch deep;
    return {contentsOf(writeZip(flat, set.files)), contentsOf(writeZip(deep, nested))};
}

std::vector<Bytes> t5lFrames()
{
    std::vector<Bytes> streams;
    for (const char* frames :
         {"5AA5 05 82 1000 0001 5AA5 04 83 1000 02", "5AA5 05 80 00 10 ABCD 5AA5 04 81 00 10 02",
          "5AA5 07 82 0084 5A01 0002", "5AA5 07 82 0004 55AA 5AA5",
          "5AA5 0B 82 0008 A500 0100 1000 0002", "5AA5 0B 82 009C 5AA5 1802 1C17 3B3B",
          "5AA5 0B 82 00B0 5AA5 0000 0105 0003",
          "5AA5 0B 82 00D4 5AA5 0004 003A 0002 5AA5 0B 82 00D4 5AA5 0004 003A 0002",
          "5AA5 0D 82 0310 5AA5 0100 0002 0064 0070",
          "5AA5 11 82 1020 0004 0001 0000 0000 0009 0009 F800",
          "5AA5 0F 82 1010 4142 B0A1 0D0A 4344 4546 4748", "5AA5 07 82 1040 4142 FFFF",
          "5AA5 0D 82 2071 0000 0000 F800 0010 4105", "5AA5 07 82 0080 5A00 003C"})
        streams.push_back(hex(frames));
    return streams;
}

std::vector<Bytes> imageLibraries()
{
    const t5l::Icl& icons = busyT5lSet().icons;
    return {t5l::writeIcl({icons.begin(), icons.find(2)}), t5l::writeIcl({{5, icons.at(3)}})};
}

std::vector<Bytes> t5lFiles()
{
    const DwinSet set = busyT5lSet().files();
    std::vector<Bytes> inputs;
    for (std::uint8_t index = 0; const char* name : t5lFileNames) {
        const auto file = std::ranges::find(set.files, QString(name), &SetFile::name);
        append(inputs.emplace_back(1, index++),
               file != set.files.end()
                   ? file->contents
                   : sparseHex("444755535F32 @40 5A08 1001 00000050 @195 08 F0000010", 0x2100));
    }
    return inputs;
}

std::vector<Bytes> programs()
{
    // Timers with interrupts, a serial port, the variables and the arithmetic unit.
    return {
        markedProgram("758911 758850 75C871 75A8BA 759850 759941 75F208 75F8CF 75E5C8 75E688 "
                      "75C902 80F0 @2B 53C0BF 32"),
        hex("030A5A11 03000F00 010A0002 11140101 23150582 0E101800 28020A0C 26040000 25000000")};
}

} // namespace seeds

} // namespace t5::test
