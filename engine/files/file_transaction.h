#pragma once

#include "engine/diagnostics/progress.h"
#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"

#include <QStringList>

namespace t5 {

/// Writes and removes several files so that either all of it happens or none of it does.
///
/// Every new content is on disk under a temporary name before the first file is touched, and
/// steps that were already taken are undone if a later one fails.
class FileTransaction {
public:
    /// Makes missing folders. A symbolic link is followed. Zeros fill the file up to `length`; on
    /// most file systems they take no room.
    void write(const QString& path, ByteView contents, std::int64_t length = 0);
    void remove(const QString& path);

    /// The files that are there now, and that it would remove or give other contents.
    [[nodiscard]] QStringList filesAtStake() const;

    [[nodiscard]] Result<> commit(Progress& progress = Progress::unwatched());

private:
    struct Write {
        QString path;
        Bytes contents;
        std::int64_t length = 0;
    };

    std::vector<Write> m_writes;
    std::vector<QString> m_removals;
};

} // namespace t5
