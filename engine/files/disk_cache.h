#pragma once

#include "engine/values/bytes.h"

#include <QString>

#include <optional>

namespace t5 {

/// Keeps results that are slow to make from one run of the program to the next. Whatever goes wrong
/// with it only means that they are made again.
class DiskCache {
public:
    /// Keeps nothing.
    DiskCache() = default;
    explicit DiskCache(QString folder) : m_folder(std::move(folder)) {}

    /// In the user's cache folder.
    [[nodiscard]] static DiskCache standard();

    /// `key` must name everything that the result depends on.
    [[nodiscard]] std::optional<Bytes> find(const QString& key) const;
    void store(const QString& key, ByteView contents) const;

private:
    [[nodiscard]] QString pathOf(const QString& key) const;

    QString m_folder;
};

} // namespace t5
