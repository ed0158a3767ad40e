#pragma once

#include "engine/values/bytes.h"

#include <QSet>
#include <QString>

namespace t5 {

/// FAT's numbers have their low byte first.
void writeLittleEndian(Bytes& target, std::size_t offset, std::size_t length, std::uint64_t value);

/// The entries of one folder of a FAT file system. All have the same time.
class FatDirectory {
public:
    enum class Kind : std::uint8_t { VolumeLabel = 0x08, Folder = 0x10, File = 0x20 };

    /// `name` has eleven characters, as it is stored.
    void addShort(const QByteArray& name, Kind kind, std::uint32_t cluster = 0,
                  std::size_t size = 0);

    /// Gives it a short name that starts and ends as the long one does, for a reader that knows
    /// only short names.
    void add(const QString& name, Kind kind, std::uint32_t cluster, std::size_t size);

    [[nodiscard]] const Bytes& bytes() const { return m_bytes; }

private:
    [[nodiscard]] QByteArray shortNameFor(const QString& name) const;
    void addLongName(const QString& name, const QByteArray& shortName);

    Bytes m_bytes;
    QSet<QByteArray> m_shortNames;
};

} // namespace t5
