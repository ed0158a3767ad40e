#include "engine/design/edit/bank_edits.h"

namespace t5 {
namespace {

/// Null for the labels, which are always automatic.
int* bankOf(Project& project, const BankFile& file)
{
    const auto within = [&](auto& list) {
        const qsizetype index = indexOfName(list, file.name);
        return index < 0 ? nullptr : &list[index].bank;
    };
    if (file.kind == BankFile::Kind::Labels)
        return nullptr;
    return file.kind == BankFile::Kind::Picture ? within(project.pictures)
                                                : within(project.libraries);
}

/// The free banks from its first on, or the longest run of them if it has no place.
int roomFor(const BankFile& file, const BuiltAssets& built, BankSet taken)
{
    for (const BankFile& other : built.bankFiles) {
        if (other.banks && (!file.banks || other.banks->first > file.banks->first))
            taken |= banksIn(*other.banks);
    }
    const auto runFrom = [&taken](int first) {
        int end = first;
        while (end < bankCount && !taken[static_cast<std::size_t>(end)])
            ++end;
        return end - first;
    };
    int longest = 0;
    for (int first = 0; first < bankCount; ++first)
        longest = std::max(longest, runFrom(first));
    return file.banks ? runFrom(file.banks->first) : longest;
}

} // namespace

int chosenBank(const Project& project, const BankFile& file)
{
    Project copy = project;
    const int* bank = bankOf(copy, file);
    return bank != nullptr ? *bank : automaticBank;
}

bool moveToBank(Project& project, const BuiltAssets& built, const BankFile& file, int first)
{
    Project moved = project;
    const BankRange wanted = banksFor(first, file.contents.size());
    if (bankOf(moved, file) == nullptr || first < 0 || wanted.last >= bankCount ||
        (banksIn(wanted) & project.reservedBanks).any())
        return false;
    *bankOf(moved, file) = first;
    for (const BankFile& other : built.bankFiles) {
        const bool isSame = other.kind == file.kind && other.name == file.name;
        if (isSame || !other.banks || !other.banks->overlaps(wanted) ||
            chosenBank(project, other) == automaticBank)
            continue;
        if (other.banks != wanted || !file.banks || file.banks->overlaps(wanted))
            return false;
        *bankOf(moved, other) = file.banks->first;
    }
    project = std::move(moved);
    return true;
}

void placeAutomatically(Project& project)
{
    const auto release = [](auto& asset) {
        if (asset.homeBank == automaticBank)
            asset.bank = automaticBank;
    };
    for (PictureAsset& picture : project.pictures) {
        if (picture.bank != 0 || project.reservedBanks[0])
            release(picture);
    }
    std::ranges::for_each(project.libraries, release);
}

void makeBootPicture(Project& project, const QString& name)
{
    const qsizetype index = indexOfName(project.pictures, name);
    if (index < 0)
        return;
    const int left = project.pictures[index].bank;
    for (PictureAsset& picture : project.pictures) {
        if (picture.bank == 0)
            picture.bank = left;
        // Firmware wants a picture in bank 0, but no particular one.
        if (picture.homeBank == 0)
            picture.homeBank = automaticBank;
    }
    project.pictures[index].bank = 0;
    project.panel.showsBootPicture = true;
}

bool fitLibraries(Project& project, const BuiltAssets& built)
{
    bool hasChanged = false;
    for (LibraryAsset& library : project.libraries) {
        const BankFile* file = built.find(BankFile::Kind::Library, library.name);
        const int room =
            file != nullptr && !library.isSent ? roomFor(*file, built, project.reservedBanks) : 0;
        if (room > 0 && room < banksFor(0, file->contents.size()).count() &&
            room != library.maxBanks) {
            library.maxBanks = room;
            hasChanged = true;
        }
    }
    return hasChanged;
}

} // namespace t5
