#include "engine/design/edit/icon_edits.h"

#include "engine/design/edit/image_edits.h"
#include "engine/design/model/hardware.h"
#include "engine/design/model/references.h"
#include "engine/design/theme/firmware_profile.h"

namespace t5 {
namespace {

/// Takes out those that are there, in the order of their numbers.
QList<IconAsset> take(LibraryAsset& library, const IconNumbers& numbers)
{
    QList<IconAsset> taken;
    for (const int number : numbers) {
        if (const auto icon = std::ranges::find(library.icons, number, &IconAsset::number);
            icon != library.icons.end())
            taken << library.icons.takeAt(icon - library.icons.begin());
    }
    return taken;
}

/// Artwork that is far larger is meant to be scaled, and would cover its neighbours on the screen.
void keepSize(IconAsset& icon, const IconAsset& old, const ImageStore& images)
{
    const Size before = sourceSizeOf(images, old.file);
    if (old.size != Size{} || sourceSizeOf(images, icon.file).area() > 4 * before.area())
        icon.size = old.size != Size{}
                        ? old.size
                        : Size{std::min(before.width, 480), std::min(before.height, 480)};
}

void insert(LibraryAsset& library, const IconAsset& icon)
{
    library.icons.insert(
        std::ranges::find_if(library.icons,
                             [&](const IconAsset& other) { return other.number > icon.number; }),
        icon);
}

} // namespace

const IconAsset* iconAt(const Project& project, IconSlot slot)
{
    if (slot.library < 0 || slot.library >= project.libraries.size())
        return nullptr;
    const QList<IconAsset>& icons = project.libraries[slot.library].icons;
    const auto found = std::ranges::find(icons, slot.number, &IconAsset::number);
    return found == icons.end() ? nullptr : &*found;
}

std::optional<IconNumbers> putIcons(Project& project, const ImageStore& images,
                                    const QStringList& files, IconSlot first, Taken taken)
{
    IconNumbers numbers;
    for (int number = first.number; number < iconSlotCount && std::ssize(numbers) < files.size();
         ++number) {
        if (taken == Taken::Replace || iconAt(project, {first.library, number}) == nullptr)
            numbers.insert(number);
    }
    if (std::ssize(numbers) < files.size())
        return std::nullopt;

    for (qsizetype index = 0; const int number : numbers) {
        IconAsset icon = newIcon(project, images, files[index++]);
        if (const QList<IconAsset> old = take(project.libraries[first.library], {number});
            old.isEmpty()) {
            icon.name = uniqueName(icon.name, namesOf(project, Target::Icon));
        } else {
            icon.name = old.front().name;
            icon.matte = old.front().matte;
            keepSize(icon, old.front(), images);
            const auto profile = FirmwareProfile::of(project);
            if (const FirmwareIcon* known =
                    profile ? profile->icon(project, project.libraries[first.library], number)
                            : nullptr;
                known != nullptr && sourceSizeOf(images, icon.file) != known->size)
                icon.size = known->size;
        }
        icon.number = number;
        insert(project.libraries[first.library], icon);
    }
    return numbers;
}

std::optional<IconNumbers> moveIcons(Project& project, qsizetype library,
                                     const IconNumbers& numbers, IconSlot to)
{
    IconNumbers left = numbers;
    std::erase_if(left, [&](int number) { return iconAt(project, {library, number}) == nullptr; });
    const int distance = left.empty() ? 0 : to.number - *left.begin();
    if (left.empty() || to.number < 0 || *left.rbegin() + distance >= iconSlotCount)
        return std::nullopt;
    IconNumbers reached;
    for (const int number : left)
        reached.insert(number + distance);

    const QList<IconAsset> moving = take(project.libraries[library], left);
    const QList<IconAsset> displaced = take(project.libraries[to.library], reached);
    for (IconAsset icon : moving) {
        icon.number += distance;
        insert(project.libraries[to.library], icon);
    }
    if (library == to.library)
        std::erase_if(left, [&](int number) { return reached.contains(number); });
    for (IconAsset icon : displaced) {
        icon.number = left.extract(left.begin()).value();
        insert(project.libraries[library], icon);
    }
    return reached;
}

qsizetype addLibrary(Project& project)
{
    project.libraries << LibraryAsset{uniqueName("icons", namesOf(project.libraries))};
    return project.libraries.size() - 1;
}

std::optional<IconSlot> slotOf(const Project& project, const QString& icon)
{
    for (qsizetype i = 0; i < project.libraries.size(); ++i) {
        if (const IconAsset* found = findNamed(project.libraries[i].icons, icon))
            return IconSlot{i, found->number};
    }
    return std::nullopt;
}

} // namespace t5
