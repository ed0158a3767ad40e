#include "engine/t5uic1/formats/icon_library.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/mistaken_files.h"

namespace t5 {
namespace {

constexpr std::size_t entryBytes = 16;

bool isWindowsIcon(ByteView contents)
{
    constexpr std::array<std::uint8_t, 4> signature{0, 0, 1, 0};
    return startsWith(contents, signature);
}

} // namespace

IconEntry iconEntry(ByteView library, std::uint8_t number)
{
    const ByteView entry = library.subspan(number * entryBytes, entryBytes);
    return {{static_cast<int>(readBigEndian(entry.subspan(0, 2))),
             static_cast<int>(readBigEndian(entry.subspan(2, 2)))},
            readBigEndian(entry.subspan(4, 4)),
            readBigEndian(entry.subspan(8, 3))};
}

void writeIconEntry(std::span<std::uint8_t> library, std::uint8_t number, const IconEntry& icon)
{
    const std::span entry = library.subspan(number * entryBytes, entryBytes);
    writeBigEndian(entry.subspan(0, 2), static_cast<std::uint64_t>(icon.size.width));
    writeBigEndian(entry.subspan(2, 2), static_cast<std::uint64_t>(icon.size.height));
    writeBigEndian(entry.subspan(4, 4), icon.offset);
    writeBigEndian(entry.subspan(8, 3), icon.length);
}

Result<IconLibrary> readIconLibrary(ByteView contents, const QString& file)
{
    if (isWindowsIcon(contents)) {
        return fail(codes::icoCorrupt, file,
                    Tr::tr("This is a Windows icon, and the panel's icon libraries only share its "
                           "file extension. Add the image to a project as an icon instead."));
    }
    if (const auto explanation = explainMistakenFile(contents))
        return fail(codes::icoCorrupt, file, *explanation);
    if (startsWith(contents, toBytes("DGUS_3")))
        return fail(
            codes::icoCorrupt, file,
            Tr::tr("It is the ICL file of a T5L panel. Name it .icl, and use the command icl."));
    if (contents.size() < iconDirectoryBytes) {
        return fail(codes::icoCorrupt, file,
                    fill(Tr::tr("It has %1 bytes, but an icon library starts with a directory of "
                                "4096. It is cut short or not a library: copy it again."),
                         contents.size()));
    }

    IconLibrary library;
    for (int slot = 0; slot < iconSlotCount; ++slot) {
        const auto number = static_cast<std::uint8_t>(slot);
        const IconEntry entry = iconEntry(contents, number);
        if (entry.isEmpty())
            continue;
        if (!entry.liesWithin(contents.size())) {
            return fail(codes::icoCorrupt, file,
                        fill(Tr::tr("Icon %1 is said to lie at bytes %2 to %3 of a file of %4. The "
                                    "file is cut short or damaged: copy it again."),
                             slot, entry.offset, entry.offset + entry.length, contents.size()));
        }
        const ByteView jpeg = contents.subspan(entry.offset, entry.length);
        library[number] = {entry.size, {jpeg.begin(), jpeg.end()}};
    }
    return library;
}

Bytes writeIconLibrary(const IconLibrary& library)
{
    Bytes contents(iconDirectoryBytes);
    for (const auto& [number, icon] : library) {
        writeIconEntry(contents, number, {icon.size, contents.size(), icon.jpeg.size()});
        append(contents, icon.jpeg);
    }
    return contents;
}

} // namespace t5
