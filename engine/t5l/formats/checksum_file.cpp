#include "engine/t5l/formats/checksum_file.h"

#include "engine/t5l/formats/file_kinds.h"

#include <zlib.h>

namespace t5::t5l {
namespace {

struct Table {
    std::size_t offset = 0;
    std::size_t entries = 0;
    std::size_t unitBytes = 0;
    bool isForDatabases = false;
};

} // namespace

void addChecksumFile(DwinSet& set)
{
    constexpr std::size_t fileBytes = 512;
    constexpr int mostInByte = 255;
    Bytes contents = toBytes("CRC\x10");
    contents.resize(fileBytes);
    std::vector<const SetFile*> files;
    files.reserve(set.files.size());
    for (const SetFile& file : set.files)
        files.push_back(&file);
    std::ranges::stable_sort(files, {},
                             [](const SetFile* file) { return leadingNumber(file->name); });

    uLong crc = 0;
    for (const Table& table : {Table{0x10, 32, 4096, true}, Table{0x50, 128, slotBytes, false}}) {
        std::size_t used = 0;
        for (const SetFile* file : files) {
            const bool belongs = table.isForDatabases ? kindOf(file->name) == FileKind::Database
                                                      : slotsOf(file->name, 0).has_value();
            const std::size_t units =
                (file->contents.size() + table.unitBytes - 1) / table.unitBytes;
            if (!belongs || used == table.entries || units == 0 || units > mostInByte ||
                leadingNumber(file->name) > mostInByte)
                continue;
            Bytes padded = file->contents;
            padded.resize(units * table.unitBytes, 0xFF);
            crc = crc32_z(crc, padded.data(), padded.size());
            contents[table.offset + 2 * used] =
                static_cast<std::uint8_t>(*leadingNumber(file->name));
            contents[table.offset + 2 * used++ + 1] = static_cast<std::uint8_t>(units);
        }
    }
    for (std::size_t i = 0; i < 4; ++i)
        contents[4 + i] = static_cast<std::uint8_t>(crc >> (8 * i));
    const SetFile* earlier = findFile(set, FileKind::Checksums);
    putFile(set, earlier != nullptr ? QString(earlier->name) : "T5L.CRC", std::move(contents));
}

} // namespace t5::t5l
