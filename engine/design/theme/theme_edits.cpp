#include "engine/design/theme/theme_edits.h"

#include "engine/design/edit/image_edits.h"
#include "engine/design/edit/item_edits.h"
#include "engine/design/model/references.h"

#include <QRegularExpression>

#include <ranges>

namespace t5 {

namespace {

Size sizeOf(const IconAsset& icon, const ImageStore& images)
{
    return icon.size == Size{} ? sourceSizeOf(images, icon.file) : icon.size;
}

/// Whether most of the profile's main icons are there, in their sizes.
bool suits(const LibraryAsset& library, const FirmwareProfile& profile, const ImageStore& images)
{
    const int main = profile.libraries.front();
    const auto found = std::ranges::count_if(library.icons, [&](const IconAsset& icon) {
        const FirmwareIcon* wanted = profile.icon(main, icon.number);
        return wanted != nullptr &&
               (icon.file == drawnFile || sizeOf(icon, images) == wanted->size);
    });
    return 2 * found > std::ranges::count(profile.icons, main, &FirmwareIcon::library);
}

bool hasFile(const IconAsset& icon)
{
    return icon.file != drawnFile;
}

/// The one in that bank, or else one that has the right icons elsewhere, or else a new one.
LibraryAsset& libraryFor(int bank, Project& project, const FirmwareProfile& profile,
                         const ImageStore& images)
{
    auto found = std::ranges::find(project.libraries, bank, &LibraryAsset::bank);
    if (found == project.libraries.end() && bank == profile.libraries.front()) {
        // The one that a firmware draws goes before a spare copy.
        const auto earlier = recognizeFirmware(project, images);
        found = std::ranges::find_if(project.libraries, [&](const LibraryAsset& library) {
            return suits(library, profile, images) &&
                   (!earlier || earlier->libraries.contains(library.bank));
        });
    }
    LibraryAsset& library =
        found != project.libraries.end()
            ? *found
            : project.libraries.emplace_back(LibraryAsset{
                  .name = uniqueName("icons", namesOf(project.libraries)), .cardName = ".ICO"});
    library.bank = library.homeBank = bank;
    return library;
}

void fillIn(LibraryAsset& library, const FirmwareProfile& profile, QStringList taken,
            const QHash<QString, IconAsset>& earlier, const ImageStore& images)
{
    for (const FirmwareIcon& wanted : profile.icons) {
        const auto own = std::ranges::find(library.icons, wanted.number, &IconAsset::number);
        if (wanted.library != library.bank || !wanted.isUsed)
            continue;
        if (own == library.icons.end()) {
            IconAsset icon = earlier.value(wanted.name, {.name = {}, .file = drawnFile});
            taken << (icon.name = uniqueName(wanted.name, taken));
            icon.number = wanted.number;
            library.icons << icon;
        } else if (hasFile(*own) && sizeOf(*own, images) != wanted.size) {
            own->size = wanted.size;
        }
    }
    std::ranges::sort(library.icons, {}, &IconAsset::number);
}

/// Up to the next file.
int roomFrom(int bank, const Project& project)
{
    int end = bankCount;
    const auto note = [&](const auto& asset) {
        end = asset.bank > bank ? std::min(end, asset.bank) : end;
    };
    std::ranges::for_each(project.libraries, note);
    std::ranges::for_each(project.pictures, note);
    return end - bank;
}

} // namespace

FirmwareProfile::Ref recognizeFirmware(const Project& project, const ImageStore& images)
{
    for (const QString& name :
         project.panel.model == PanelModel{} ? FirmwareProfile::names() : QStringList()) {
        auto profile = FirmwareProfile::load(name).value_or(nullptr);
        if (profile && std::ranges::any_of(project.libraries, [&](const LibraryAsset& library) {
                return library.bank == profile->libraries.front() &&
                       suits(library, *profile, images);
            }))
            return profile;
    }
    return nullptr;
}

void nameIcons(Project& project, const FirmwareProfile& profile)
{
    static const QRegularExpression automatic("^icon [0-9]+-[0-9]+$");
    project.theme.firmware = profile.name;
    for (const Project before = project; const LibraryAsset& library : before.libraries) {
        for (const IconAsset& icon : library.icons) {
            if (const FirmwareIcon* known = profile.icon(before, library, icon.number);
                known != nullptr && icon.name.contains(automatic))
                setItemProperty(project, {Target::Icon, icon.name}, "name",
                                uniqueName(known->name, namesOf(project, Target::Icon)));
        }
    }
}

void fitToFirmware(Project& project, const FirmwareProfile& profile, const ImageStore& images)
{
    project.panel.model = profile.design.panel.model;
    project.panel.rotation = profile.design.panel.rotation;
    // What was drawn for another firmware goes, and passes on what the user chose for it.
    QHash<QString, IconAsset> earlier;
    for (const int bank : profile.libraries)
        std::ignore = libraryFor(bank, project, profile, images);
    for (LibraryAsset& library : project.libraries) {
        for (const IconAsset& icon : library.icons | std::views::filter(std::not_fn(hasFile)))
            earlier[icon.name] = icon;
        library.icons.removeIf(std::not_fn(hasFile));
    }
    project.libraries.removeIf([&](const LibraryAsset& library) {
        return library.icons.isEmpty() && !profile.libraries.contains(library.bank);
    });
    project.pictures.removeIf(
        [](const PictureAsset& picture) { return picture.file == drawnFile; });

    for (const auto& [number, name] : profile.pictures) {
        if (std::ranges::count(project.pictures, number, &PictureAsset::bank) == 0)
            project.pictures << PictureAsset{.name = uniqueName(name, namesOf(project.pictures)),
                                             .file = drawnFile,
                                             .bank = number,
                                             .homeBank = number};
    }
    for (const int bank : profile.libraries) {
        const int room = roomFrom(bank, project);
        const QStringList taken = namesOf(project, Target::Icon);
        LibraryAsset& library = libraryFor(bank, project, profile, images);
        fillIn(library, profile, taken, earlier, images);
        library.maxBanks = room;
    }
    nameIcons(project, profile);
}

bool isDrawn(const Project& project)
{
    return !project.theme.firmware.isEmpty() &&
           std::ranges::none_of(project.libraries, [](const LibraryAsset& library) {
               return !library.icons.isEmpty() && std::ranges::all_of(library.icons, hasFile);
           });
}

IconNumbers withOtherState(const Project& project, IconSlot slot)
{
    IconNumbers numbers{slot.number};
    const auto profile = FirmwareProfile::of(project);
    const FirmwareIcon* own =
        profile && slot.library < project.libraries.size()
            ? profile->icon(project, project.libraries[slot.library], slot.number)
            : nullptr;
    for (const FirmwareIcon& other : own != nullptr ? profile->icons : QList<FirmwareIcon>()) {
        if (other.library == own->library &&
            (other.selects == own->number || own->selects == other.number) &&
            iconAt(project, {slot.library, other.number}) != nullptr)
            numbers.insert(other.number);
    }
    return numbers;
}

IconNumbers unusedIcons(const Project& project, qsizetype library)
{
    IconNumbers numbers;
    const auto profile = FirmwareProfile::of(project);
    const LibraryAsset asset = profile ? project.libraries.value(library) : LibraryAsset();
    for (const IconAsset& icon : asset.icons) {
        if (const FirmwareIcon* known = profile->icon(project, asset, icon.number);
            known == nullptr || !known->isUsed)
            numbers.insert(icon.number);
    }
    return numbers;
}

} // namespace t5
