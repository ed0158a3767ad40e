#include "engine/t5l/formats/display_file.h"

#include "engine/diagnostics/tr.h"
#include "engine/t5l/codes.h"
#include "engine/values/qt_bytes.h"

#include <QMap>

namespace t5::t5l {
namespace {

constexpr std::size_t descriptionOffset = 6;
constexpr std::size_t indexOffset = 0x10;
constexpr std::size_t recordsOffset = 0x4000;

template <class... Kinds>
Display decode(ByteView record, const std::variant<OtherControl, Kinds...>& /*any*/)
{
    if (record[1] == DialClock::type && record[7] == 1)
        return readFields<DialClock>(record);
    using Reader = std::pair<std::uint8_t, Display (*)(ByteView)>;
    constexpr std::array readers{
        Reader{Kinds::type, [](ByteView bytes) { return Display(readFields<Kinds>(bytes)); }}...};
    const auto reader = std::ranges::find(readers, record[1], &Reader::first);
    if (reader == readers.end())
        return OtherControl{record[1]};
    return reader->second(record);
}

/// Each record in the place of the one that the file has there.
Bytes withRecords(Bytes file, const DisplayFile& pages)
{
    for (const auto& [page, records] : pages) {
        const std::size_t entry = indexOffset + 4 * static_cast<std::size_t>(page);
        const std::size_t first = readBigEndian(ByteView(file).subspan(entry + 1, 3));
        for (std::size_t index = 0; index < std::min<std::size_t>(records.size(), file[entry]);
             ++index)
            std::ranges::copy(records[index].bytes,
                              &file[first + index * records[index].bytes.size()]);
    }
    return file;
}

} // namespace

DisplayRecord DisplayRecord::read(ByteView bytes)
{
    DisplayRecord record;
    std::ranges::copy(bytes.first(record.bytes.size()), record.bytes.begin());
    return record;
}

DisplayRecord DisplayRecord::of(const Display& display, std::optional<Vp> pointer)
{
    // In words, by type. The others have 13.
    static const QMap<int, std::uint16_t> lengths{
        {0x00, 10}, {0x02, 12}, {0x03, 9},  {0x04, 4},  {0x05, 12}, {0x07, 9},
        {0x08, 7},  {0x09, 6},  {0x14, 11}, {0x15, 12}, {0x18, 11}, {0x20, 11},
        {0x21, 8},  {0x22, 12}, {0x24, 7},  {0x25, 5},  {0x26, 5},  {0x31, 8}};
    DisplayRecord record{{0x5A}};
    const FieldWriter write(record.bytes);
    std::visit(
        [&]<class Kind>(const Kind& control) {
            if constexpr (requires { Kind::type; })
                record.bytes[1] = Kind::type;
            if constexpr (std::is_same_v<Kind, DialClock>)
                record.bytes[7] = 1;
            Kind::fields(control, write);
        },
        display);
    write(2, "", pointer.value_or(Vp{0xFFFF}));
    write(4, "", lengths.value(record.type(), 13));
    return record;
}

std::optional<VpRange> DisplayRecord::pointer() const
{
    const auto start = static_cast<Vp>(readBigEndian(ByteView(bytes).subspan(2, 2)));
    return start == Vp{0xFFFF}
               ? std::nullopt
               : std::optional(VpRange{start, static_cast<int>(description().size() / 2)});
}

ByteView DisplayRecord::description() const
{
    const ByteView all = ByteView(bytes).subspan(descriptionOffset);
    const std::size_t stated = 2 * readBigEndian(ByteView(bytes).subspan(4, 2));
    return all.first(stated == 0 ? all.size() : std::min(all.size(), stated));
}

Display DisplayRecord::display() const
{
    return decode(bytes, Display());
}

DisplayRecord DisplayRecord::in(const Ram& ram) const
{
    DisplayRecord changed = *this;
    if (const auto range = pointer())
        std::ranges::copy(ram.bytes(range->start, description().size()),
                          changed.bytes.begin() + descriptionOffset);
    return changed;
}

std::optional<Display> DisplayRecord::display(const Ram& ram) const
{
    const auto range = pointer();
    return range && ram.word(range->start) >= 0xFF00 ? std::nullopt
                                                     : std::optional(in(ram).display());
}

Result<DisplayFile> readDisplayFile(ByteView contents, const QString& file)
{
    if (!startsWith(contents, toBytes("\x14"
                                      "DGUS_2")))
        return fail(
            codes::layoutCorrupt, file,
            Tr::tr("It does not start as the display file of DGUS II does, so it is cut short, "
                   "scrambled or for an older panel. Generate it again with DWIN's DGUS tool."));
    const auto cut = [&] {
        return fail(codes::layoutCorrupt, file,
                    Tr::tr("It is cut short or damaged: its controls are not all there. Get or "
                           "generate it again."));
    };
    if (contents.size() < recordsOffset)
        return cut();

    DisplayFile pages;
    std::size_t total = 0;
    for (std::size_t entry = indexOffset; entry < recordsOffset; entry += 4) {
        std::size_t at = readBigEndian(contents.subspan(entry + 1, 3));
        for (int count = contents[entry]; count > 0; --count) {
            total += sizeof(DisplayRecord);
            if (at < recordsOffset || at + sizeof(DisplayRecord) > contents.size() ||
                total > contents.size() || (contents[at] != 0x5A && contents[at] != 0x5F))
                return cut();
            pages[static_cast<int>((entry - indexOffset) / 4)].push_back(
                DisplayRecord::read(contents.subspan(at)));
            at += sizeof(DisplayRecord);
        }
    }
    return pages;
}

Bytes writeDisplayFile(DisplayFile pages, int highestPage, ByteView old)
{
    std::erase_if(pages, [](const auto& page) { return page.second.empty(); });
    const bool hasOld = readDisplayFile(old, {}).has_value();
    if (Bytes patched = hasOld ? withRecords({old.begin(), old.end()}, pages) : Bytes();
        hasOld && readDisplayFile(patched, {}).value_or(DisplayFile()) == pages)
        return patched;

    Bytes file = hasOld ? Bytes(old.begin(), old.begin() + indexOffset)
                        : toBytes("\x14"
                                  "DGUS_2\x10");
    file.resize(recordsOffset);
    const std::span highest = std::span(file).subspan(8, 2);
    writeBigEndian(highest,
                   std::max(readBigEndian(highest), static_cast<std::uint64_t>(highestPage)));
    // The tool gives every page the running offset, whether it has records or not.
    for (std::size_t entry = indexOffset; entry < recordsOffset; entry += 4) {
        writeBigEndian(std::span(file).subspan(entry + 1, 3), file.size());
        const auto page = pages.find(static_cast<int>((entry - indexOffset) / 4));
        for (const DisplayRecord& record :
             page != pages.end() ? std::span(page->second) : std::span<const DisplayRecord>()) {
            ++file[entry];
            append(file, record.bytes);
        }
    }
    file.insert(file.end(), DisplayRecord().bytes.size(), 0xFF);
    return file;
}

QString displayTitle(std::uint8_t type)
{
    const QMap<int, QString> titles{{0x00, Tr::tr("Icon")},
                                    {0x01, Tr::tr("Animated icon")},
                                    {0x02, Tr::tr("Slider")},
                                    {0x03, Tr::tr("Icon digits")},
                                    {0x04, Tr::tr("Page animation")},
                                    {0x05, Tr::tr("Needle")},
                                    {0x06, Tr::tr("Bit icons")},
                                    {0x07, Tr::tr("Panning icon")},
                                    {0x08, Tr::tr("JPEG from variables")},
                                    {0x09, Tr::tr("Batch icons")},
                                    {0x10, Tr::tr("Number")},
                                    {0x11, Tr::tr("Text")},
                                    {0x12, Tr::tr("Clock")},
                                    {0x13, Tr::tr("Hex digits")},
                                    {0x14, Tr::tr("Scrolling text")},
                                    {0x15, Tr::tr("Value wheel")},
                                    {0x16, Tr::tr("Grey text")},
                                    {0x17, Tr::tr("Roller")},
                                    {0x18, Tr::tr("GTF text")},
                                    {0x20, Tr::tr("Curve")},
                                    {0x21, Tr::tr("Drawing")},
                                    {0x22, Tr::tr("Table")},
                                    {0x23, Tr::tr("Progress bar")},
                                    {0x24, Tr::tr("Area scroll")},
                                    {0x25, Tr::tr("QR code")},
                                    {0x26, Tr::tr("Area brightness")},
                                    {0x30, Tr::tr("Data transfer")},
                                    {0x31, Tr::tr("Video")}};
    return toQString(toHex(std::array{type})) + ' ' + titles.value(type, Tr::tr("Unknown"));
}

} // namespace t5::t5l
