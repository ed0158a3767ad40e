#include "engine/project/edit/bank_edits.h"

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
    const BankRange wanted = BankRange::of(first, file.contents.size());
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
    for (PictureAsset& picture : project.pictures)
        picture.bank = picture.bank == 0 && !project.reservedBanks[0] ? 0 : automaticBank;
    for (LibraryAsset& library : project.libraries)
        library.bank = automaticBank;
}

} // namespace t5
