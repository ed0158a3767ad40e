#pragma once

#include "engine/files/file_names.h"
#include "engine/values/bytes.h"

#include <QStringList>

#include <algorithm>

namespace t5 {

inline constexpr auto setFolderName = "DWIN_SET";

/// Numbers of the parts of a panel's flash, both inclusive. They may lie past the last.
struct BankRange {
    int first = 0;
    int last = 0;

    [[nodiscard]] int count() const { return last - first + 1; }
    [[nodiscard]] bool overlaps(BankRange other) const
    {
        return first <= other.last && other.first <= last;
    }
    bool operator==(const BankRange&) const = default;
};

struct SetFile {
    QString name;
    Bytes contents;

    bool operator==(const SetFile&) const = default;
};

/// The files of a DWIN_SET folder.
struct DwinSet {
    /// The folder, for messages. Empty for a set that is only in memory.
    QString location;
    std::vector<SetFile> files;
    /// The files of its card or download that are in other folders, from the top of that.
    QStringList passedOver = {};
    /// For another kind of screen, which an export puts on the same card. By their paths from its
    /// top.
    std::vector<SetFile> beside = {};

    [[nodiscard]] bool isAllBeside() const { return files.empty() && !beside.empty(); }
    /// Both kinds by their paths from the card's top, in order.
    [[nodiscard]] std::vector<SetFile> onCard() const
    {
        std::vector<SetFile> all = beside;
        for (const SetFile& file : files)
            all.push_back({QString(setFolderName) + '/' + file.name, file.contents});
        std::ranges::sort(all, {}, &SetFile::name);
        return all;
    }

    [[nodiscard]] QString pathOf(const SetFile& file) const
    {
        return location.isEmpty() ? file.name : location + '/' + file.name;
    }
};

} // namespace t5
