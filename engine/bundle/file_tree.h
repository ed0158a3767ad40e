#pragma once

#include "engine/core/bytes.h"
#include "engine/support/result.h"

#include <QStringList>

#include <functional>

namespace t5 {

inline constexpr int maxArchiveEntries = 4096;
inline constexpr std::int64_t maxArchiveBytes = std::int64_t{256} * 1024 * 1024;

/// The files in a folder or in a zip.
struct FileTree {
    /// From the top, with "/" between the parts, and sorted.
    QStringList files;
    std::function<Result<Bytes>(const QString& file, std::int64_t limit)> read;
};

/// Looks a few folders deep, which is as far down as a download keeps its set.
[[nodiscard]] FileTree folderTree(const QString& folder);

/// Refuses a zip past the limits above, or with an entry outside its folder.
[[nodiscard]] Result<FileTree> zipTree(const QString& path);

} // namespace t5
