#include "engine/files/disk_cache.h"

#include "engine/files/files.h"
#include "engine/values/qt_bytes.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>

namespace t5 {
namespace {

constexpr qsizetype mostEntries = 256;
constexpr std::size_t digestBytes = 20;

QByteArray digestOf(QByteArrayView data)
{
    return QCryptographicHash::hash(data, QCryptographicHash::Sha1);
}

} // namespace

DiskCache DiskCache::standard()
{
    const QString caches = QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation);
    return caches.isEmpty() ? DiskCache() : DiskCache(caches + "/t5studio/encoded");
}

QString DiskCache::pathOf(const QString& key) const
{
    return m_folder + '/' + digestOf(key.toUtf8()).toHex();
}

std::optional<Bytes> DiskCache::find(const QString& key) const
{
    const Bytes entry =
        m_folder.isEmpty() ? Bytes() : readFile(pathOf(key), megabyte).value_or(Bytes());
    if (entry.size() < digestBytes)
        return std::nullopt;
    const ByteView contents = ByteView(entry).subspan(digestBytes);
    if (!startsWith(entry, viewOf(digestOf(contents))))
        return std::nullopt;
    return Bytes(contents.begin(), contents.end());
}

void DiskCache::store(const QString& key, ByteView contents) const
{
    if (m_folder.isEmpty())
        return;
    Bytes entry = copyOf(digestOf(contents));
    append(entry, contents);
    std::ignore = writeFile(pathOf(key), entry);
    QDir folder(m_folder);
    for (const QString& old :
         folder.entryList({QString(2 * digestBytes, '?')}, QDir::Files, QDir::Time)
             .mid(mostEntries))
        folder.remove(old);
}

} // namespace t5
