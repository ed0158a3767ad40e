#pragma once

#include "engine/core/bytes.h"
#include "engine/support/result.h"

namespace t5 {

/// Writes and removes several files so that either all of it happens or none of it does.
///
/// Every new content is on disk under a temporary name before the first file is touched, and
/// steps that were already taken are undone if a later one fails.
class FileTransaction {
public:
    /// Makes missing folders. A symbolic link is followed.
    void write(const QString& path, ByteView contents);
    void remove(const QString& path);

    [[nodiscard]] Result<> commit();

private:
    struct Write {
        QString path;
        Bytes contents;
    };

    std::vector<Write> m_writes;
    std::vector<QString> m_removals;
};

} // namespace t5
