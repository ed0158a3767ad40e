#pragma once

#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"

#include <QStringList>

#include <functional>

namespace t5 {

inline constexpr int maxArchiveEntries = 4096;
inline constexpr std::int64_t maxArchiveBytes = std::int64_t{256} * 1024 * 1024;

/// The files in a folder or in an archive.
struct FileTree {
    /// An error ends the reading.
    using Take = std::function<Result<>(const QString& file, Bytes contents)>;

    /// From the top, with "/" between the parts, and sorted.
    QStringList files;
    /// In any order, since most archives can only be read from start to end. `limit` is for each.
    std::function<Result<>(const QStringList& wanted, std::int64_t limit, const Take& take)> read;
};

/// Looks a few folders deep, which is as far down as a download keeps its set.
[[nodiscard]] FileTree folderTree(const QString& folder);

/// What a desktop or an export leaves beside the user's files.
[[nodiscard]] bool isHiddenFile(const QString& path);

/// A file name as a zip or a disk has it: in UTF-8, or in the code page of whoever made it.
[[nodiscard]] QString decodeFileName(const QByteArray& name);

} // namespace t5
