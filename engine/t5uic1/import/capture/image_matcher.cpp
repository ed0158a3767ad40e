#include "engine/t5uic1/import/capture/image_matcher.h"

#include "engine/design/model/references.h"
#include "engine/diagnostics/tr.h"
#include "engine/images/jpeg/jpeg_header.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/values/qt_bytes.h"

namespace t5 {
namespace {

/// Without what some converters leave after its end.
Bytes trimmed(ByteView jpeg)
{
    const auto header = inspectJpeg(jpeg);
    jpeg = jpeg.first(header ? header->length.value_or(0) : 0);
    return {jpeg.begin(), jpeg.end()};
}

} // namespace

ImageMatcher::ImageMatcher(LoadedProject& into, const BuiltAssets& built)
    : m_into(into), m_catalog(built.catalog)
{
    for (const BankFile& file : built.bankFiles) {
        if (file.kind == BankFile::Kind::Picture)
            m_pictures.emplace_back(trimmed(file.contents), file.name);
    }
    for (const LibraryAsset& library : std::as_const(into.project.libraries)) {
        const BankFile* file = built.find(BankFile::Kind::Library, library.name);
        const IconLibrary packed = readIconLibrary(file->contents, {}).value_or(IconLibrary());
        for (const IconAsset& each : library.icons) {
            if (const auto found = packed.find(static_cast<std::uint8_t>(each.number));
                found != packed.end())
                m_icons.emplace(trimmed(found->second.jpeg), each.name);
        }
    }
}

QString ImageMatcher::picture(const CapturedImage& image)
{
    QString match;
    for (const auto& [jpeg, name] : m_pictures) {
        if (jpeg == image.jpeg && (match.isEmpty() || m_catalog.pictures.value(name) == image.bank))
            match = name;
    }
    if (!match.isEmpty())
        return match;
    Project& project = m_into.project;
    const QString name = uniqueName(Tr::tr("Captured picture"), namesOf(project.pictures));
    project.pictures << PictureAsset{.name = name,
                                     .file = m_into.images.add("captured.jpg", image.jpeg),
                                     .turn = project.panel.rotation,
                                     .keepsBytes = true};
    return m_pictures.emplace_back(image.jpeg, name).second;
}

QString ImageMatcher::icon(const CapturedImage& image)
{
    const auto [first, last] = m_icons.equal_range(image.jpeg);
    const auto inSameSlot = std::find_if(first, last, [&](const auto& entry) {
        const IconPlace place = m_catalog.icons.value(entry.second);
        return place.library == image.bank && place.number == image.number;
    });
    if (first != last)
        return (inSameSlot != last ? inSameSlot : first)->second;
    return m_icons.emplace(image.jpeg, addIcon(image))->second;
}

QString ImageMatcher::addIcon(const CapturedImage& image)
{
    Project& project = m_into.project;
    const bool isSent = !image.bank;
    const QString wanted = isSent ? Tr::tr("Sent images") : Tr::tr("Captured icons");
    const auto nextNumber = [](const LibraryAsset& library) {
        return library.icons.isEmpty()
                   ? 0
                   : std::ranges::max(library.icons, {}, &IconAsset::number).number + 1;
    };
    auto library = std::ranges::find_if(project.libraries, [&](const LibraryAsset& each) {
        return each.name.startsWith(wanted) && each.isSent == isSent &&
               nextNumber(each) < iconSlotCount;
    });
    if (library == project.libraries.end())
        library = project.libraries.insert(
            project.libraries.cend(),
            {.name = uniqueName(wanted, namesOf(project.libraries)), .isSent = isSent});
    QString name = uniqueName(isSent ? Tr::tr("Sent image") : Tr::tr("Captured icon"),
                              namesOf(project, Target::Icon));
    library->icons << IconAsset{
        .name = name,
        .file = m_into.images.add(isSent ? "sent.jpg" : "captured.jpg", image.jpeg),
        .number = nextNumber(*library),
        .keepsBytes = true};
    return name;
}

} // namespace t5
