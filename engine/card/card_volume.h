#pragma once

#include "engine/diagnostics/diagnostic.h"

namespace t5 {

/// The mounted file system that a folder is on.
struct Volume {
    /// Where it is mounted.
    QString root;
    /// As the system names it: "vfat", "exfat", "FAT32", "msdos".
    QString fileSystem;
    std::int64_t clusterBytes = 0;
    std::int64_t totalBytes = 0;
    bool isRemovable = false;

    /// The folder need not exist yet.
    [[nodiscard]] static Volume of(const QString& folder);
};

/// Why a panel would ignore a card that has DWIN_SET in `folder`. Empty if the volume does not look
/// like a card at all.
[[nodiscard]] Diagnostics cardFaults(const Volume& volume, const QString& folder);

} // namespace t5
