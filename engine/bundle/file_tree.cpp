#include "engine/bundle/file_tree.h"

#include "engine/support/files.h"
#include "engine/support/qt_bytes.h"
#include "engine/support/tr.h"

#include <QDir>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <deque>

namespace t5 {
namespace {

Failure damaged(const QString& path)
{
    return fail(codes::archiveInvalid, path,
                Tr::tr("It is not a zip, or is cut short, damaged or encrypted. Download it again, "
                       "or unpack it and name the folder."));
}

Failure tooLarge(const QString& path)
{
    return fail(codes::limitExceeded, path,
                Tr::tr("It holds more than the limit of 4,096 entries or 256 MB, or a file far "
                       "larger than the panel's memory. Unpack it and name the DWIN_SET folder."));
}

Result<Bytes> readEntry(const QString& path, const QString& name, std::int64_t limit)
{
    QuaZipFile entry(path, name, QuaZip::csSensitive);
    if (!entry.open(QIODevice::ReadOnly))
        return damaged(path);
    // The directory may lie about the size, so the limit is on what comes out.
    const QByteArray contents = entry.read(limit + 1);
    if (contents.size() > limit)
        return tooLarge(path);
    const bool whole = contents.size() == entry.usize();
    entry.close();
    if (!whole || entry.getZipError() != UNZ_OK)
        return damaged(path);
    return copyOf(contents);
}

} // namespace

FileTree folderTree(const QString& folder)
{
    constexpr int maxDepth = 3;
    const QDir top(folder);
    FileTree tree{{}, [top](const QString& file, std::int64_t limit) {
                      return readFile(top.filePath(file), limit);
                  }};
    std::deque<QString> pending{QString()};
    for (int visited = 0; !pending.empty() && visited < maxArchiveEntries; ++visited) {
        const QString prefix = pending.front();
        pending.pop_front();
        const QDir current(top.filePath(prefix));
        for (const QString& name : current.entryList(QDir::Files | QDir::Hidden | QDir::System))
            tree.files << prefix + name;
        if (prefix.count('/') < maxDepth) {
            for (const QString& name : current.entryList(QDir::Dirs | QDir::NoDotAndDotDot))
                pending.push_back(prefix + name + '/');
        }
    }
    tree.files.sort();
    return tree;
}

Result<FileTree> zipTree(const QString& path)
{
    QuaZip zip(path);
    if (!zip.open(QuaZip::mdUnzip))
        return damaged(path);
    if (zip.getEntriesCount() > maxArchiveEntries)
        return tooLarge(path);

    QMap<QString, QString> entryNames;
    quint64 room = maxArchiveBytes;
    for (const QuaZipFileInfo64& entry : zip.getFileInfoList64()) {
        if (entry.uncompressedSize > room)
            return tooLarge(path);
        room -= entry.uncompressedSize;
        const QString name = QString(entry.name).replace('\\', '/');
        if (name.startsWith('/') || name.mid(1, 1) == ":" || name.split('/').contains("..")) {
            return fail(codes::archiveInvalid, path,
                        fill(Tr::tr("Its entry \"%1\" lies outside the archive's folder, which no "
                                    "honest download does. Get the set from another source."),
                             entry.name));
        }
        if (!name.endsWith('/'))
            entryNames[QDir::cleanPath(name)] = entry.name;
    }
    if (zip.getZipError() != UNZ_OK)
        return damaged(path);
    return FileTree{entryNames.keys(), [path, entryNames](const QString& file, std::int64_t limit) {
                        return readEntry(path, entryNames[file], limit);
                    }};
}

} // namespace t5
