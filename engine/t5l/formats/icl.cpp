#include "engine/t5l/formats/icl.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/mistaken_files.h"
#include "engine/images/jpeg/jpeg_header.h"
#include "engine/panel/line.h"
#include "engine/t5l/codes.h"

#include <ranges>

namespace t5::t5l {
namespace {

constexpr std::string_view magic = "DGUS_3";
constexpr std::size_t checkedFrom = 8;
constexpr std::size_t indexStart = 0x10;
constexpr std::size_t recordHeaderBytes = 10;
/// The start-of-scan marker and segment of a JPEG with three components.
constexpr std::size_t scanHeaderBytes = 14;

std::size_t numberAt(ByteView bytes, std::size_t at, std::size_t length)
{
    return readBigEndian(bytes.subspan(at, length));
}

void appendNumber(Bytes& bytes, std::size_t value, std::size_t length)
{
    bytes.resize(bytes.size() + length);
    writeBigEndian(std::span(bytes).last(length), value);
}

std::optional<std::size_t> scanMarkerIn(ByteView jpeg)
{
    for (std::size_t at = 2; at + scanHeaderBytes <= jpeg.size() && jpeg[at] == 0xFF;) {
        if (jpeg[at + 1] == 0xDA)
            return at;
        at += jpeg[at + 1] == 0xFF ? 1 : 2 + numberAt(jpeg, at + 2, 2);
    }
    return std::nullopt;
}

std::optional<PackedIcon> readRecord(ByteView record)
{
    if (record.size() < recordHeaderBytes)
        return std::nullopt;
    const std::size_t headerBytes = numberAt(record, 4, 2);
    const std::size_t restBytes = numberAt(record, 6, 4);
    const ByteView stored = record.subspan(recordHeaderBytes);
    const auto scan = headerBytes + restBytes <= stored.size()
                          ? scanMarkerIn(stored.first(headerBytes))
                          : std::nullopt;
    if (!scan)
        return std::nullopt;
    Bytes jpeg(stored.begin(),
               stored.begin() + static_cast<std::ptrdiff_t>(*scan + scanHeaderBytes));
    writeBigEndian(std::span(jpeg).subspan(*scan + 2, 2), scanHeaderBytes - 2);
    append(jpeg, stored.subspan(headerBytes, restBytes));
    const auto header = inspectJpeg(jpeg);
    if (!header || !header->length)
        return std::nullopt;
    jpeg.resize(*header->length);
    if (!fitsRecord(jpeg))
        return std::nullopt;
    return PackedIcon{header->size, std::move(jpeg)};
}

/// The record and its scan both start on multiples of four.
void appendRecord(Bytes& file, const PackedIcon& image)
{
    const ByteView jpeg = image.jpeg;
    const std::size_t scan = scanMarkerIn(jpeg).value();
    const std::size_t padding = (4 - (recordHeaderBytes + scan + scanHeaderBytes) % 4) % 4;
    const ByteView rest = jpeg.subspan(scan + scanHeaderBytes);
    const std::size_t zeros = 8 + (4 - rest.size() % 4) % 4;
    appendNumber(file, static_cast<std::size_t>(image.size.width), 2);
    appendNumber(file, static_cast<std::size_t>(image.size.height), 2);
    appendNumber(file, scan + scanHeaderBytes + padding, 2);
    appendNumber(file, rest.size() + zeros, 4);
    append(file, jpeg.first(scan + 2));
    appendNumber(file, scanHeaderBytes - 2 + padding, 2);
    append(file, jpeg.subspan(scan + 4, scanHeaderBytes - 4));
    file.insert(file.end(), padding, 0xFF);
    append(file, rest);
    file.insert(file.end(), zeros, 0);
}

} // namespace

bool fitsRecord(ByteView jpeg)
{
    // The record has 16 bits for the length of the header, with up to 3 bytes of padding.
    const auto scan = scanMarkerIn(jpeg);
    return scan && *scan + scanHeaderBytes + 3 <= 0xFFFF;
}

Result<Icl> readIcl(ByteView contents, const QString& file)
{
    if (const auto explanation = explainMistakenFile(contents))
        return fail(codes::iclCorrupt, file, *explanation);
    if (contents.size() < indexStart || !startsWith(contents, toBytes(magic)))
        return fail(codes::iclCorrupt, file,
                    Tr::tr("It does not start as an ICL file does, so it is cut short or another "
                           "kind of file. Get or generate it again."));
    if (const std::size_t stated = numberAt(contents, 8, 4) + checkedFrom; stated > contents.size())
        return fail(
            codes::iclCorrupt, file,
            fill(Tr::tr("It is cut short: it has %1 of its %2 bytes. Get or generate it again."),
                 contents.size(), stated));

    // Tools disagree about the count in the header, so the index ends where the first record
    // starts.
    Icl images;
    std::size_t firstRecord = contents.size();
    std::size_t total = 0;
    for (std::size_t at = indexStart;
         at + 4 <= firstRecord && at <= indexStart + std::size_t{4} * highestImageId; at += 4) {
        const std::size_t offset = numberAt(contents, at, 4);
        const auto id = static_cast<int>((at - indexStart) / 4);
        if (offset == 0)
            continue;
        auto image = offset > at && offset < contents.size() ? readRecord(contents.subspan(offset))
                                                             : std::nullopt;
        total += image ? image->jpeg.size() : 0;
        if (!image || total > 16 * contents.size())
            return fail(codes::iclCorrupt, file,
                        fill(Tr::tr("Its image %1 is damaged or lies past its end. Get or generate "
                                    "the file again."),
                             id));
        firstRecord = std::min(firstRecord, offset);
        images[id] = std::move(*image);
    }
    return images;
}

std::vector<int> imagesWithin(ByteView contents, std::size_t begin, std::size_t end)
{
    std::vector<int> ids;
    for (const auto& [id, image] : readIcl(contents, {}).value_or(Icl())) {
        const std::size_t entry = indexStart + 4 * static_cast<std::size_t>(id);
        const std::size_t offset = numberAt(contents, entry, 4);
        if ((entry >= begin && entry < end) ||
            (offset < end && offset + recordHeaderBytes + image.jpeg.size() > begin))
            ids.push_back(id);
    }
    return ids;
}

std::optional<Diagnostic> checksumFault(ByteView contents, const QString& file)
{
    if (crc16(contents.subspan(checkedFrom, numberAt(contents, 8, 4))) ==
        (contents[6] | contents[7] << 8))
        return std::nullopt;
    return Diagnostic{codes::iclChecksum, file,
                      Tr::tr("Its checksum is wrong, so a panel keeps its old images. Get the file "
                             "again, or unpack and pack it if its images are right.")};
}

Bytes writeIcl(const Icl& images, ByteView old)
{
    const Result<Icl> read = readIcl(old, {});
    if (read && *read == images)
        return {old.begin(), old.end()};
    const Icl before = read.value_or(Icl());
    const auto highest = static_cast<std::size_t>(images.empty() ? 0 : images.rbegin()->first);
    Bytes file = toBytes(magic);
    file.resize(indexStart + 4 * (highest + 1));
    const auto put = [&file](std::size_t at, std::size_t length, std::size_t value) {
        writeBigEndian(std::span(file).subspan(at, length), value);
    };
    for (const auto& [id, image] : images) {
        put(indexStart + 4 * static_cast<std::size_t>(id), 4, file.size());
        const auto same = before.find(id);
        if (same == before.end() || same->second != image) {
            appendRecord(file, image);
            continue;
        }
        const ByteView record =
            old.subspan(numberAt(old, indexStart + 4 * static_cast<std::size_t>(id), 4));
        append(file,
               record.first(recordHeaderBytes + numberAt(record, 4, 2) + numberAt(record, 6, 4)));
        file.resize((file.size() + 3) / 4 * 4);
    }
    put(8, 4, file.size() - checkedFrom);
    put(0x0C, 1, 4);
    const bool hasSameIds =
        read && std::ranges::equal(std::views::keys(before), std::views::keys(images));
    put(0x0D, 2, hasSameIds ? numberAt(old, 0x0D, 2) : highest);
    const std::uint16_t crc = crc16(ByteView(file).subspan(checkedFrom));
    put(6, 1, crc);
    put(7, 1, crc >> 8U);
    return file;
}

} // namespace t5::t5l
