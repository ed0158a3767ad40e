#pragma once

#include "engine/files/file_names.h"
#include "engine/values/bytes.h"

#include <QStringList>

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

    [[nodiscard]] QString pathOf(const SetFile& file) const
    {
        return location.isEmpty() ? file.name : location + '/' + file.name;
    }
};

} // namespace t5
