#include "engine/card/card_volume.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/platform/file_system.h"

#include <QDir>
#include <QStorageInfo>

namespace t5 {
namespace {

/// Symbolic links resolved, as far as the path exists.
QString realPath(const QString& path)
{
    const QFileInfo info(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    if (info.exists() || info.isRoot())
        return info.canonicalFilePath();
    return QDir(realPath(info.absolutePath())).filePath(info.fileName());
}

} // namespace

Volume Volume::of(const QString& folder)
{
    QFileInfo existing(realPath(folder));
    while (!existing.exists() && !existing.isRoot() && !existing.filePath().isEmpty())
        existing = QFileInfo(existing.absolutePath());
    const QStorageInfo storage(existing.filePath());
    const std::filesystem::path root = QDir(storage.rootPath()).filesystemPath();
    return {storage.rootPath(), QString::fromLatin1(storage.fileSystemType()),
            platform::clusterBytes(root), storage.bytesTotal(), platform::isRemovable(root)};
}

Diagnostics cardFaults(const Volume& volume, const QString& folder)
{
    constexpr std::int64_t wantedCluster = 4096;
    constexpr std::int64_t fewestFat32Clusters = 65525;
    const QString system = volume.fileSystem.toLower();
    const bool isFat =
        system == "vfat" || system == "msdos" || system == "fat32" || system == "fat";
    const bool isAtTop = realPath(folder) == volume.root;
    if (!isFat && !(isAtTop && (system == "exfat" || volume.isRemovable)))
        return {};

    QStringList faults;
    if (!isFat || volume.totalBytes < fewestFat32Clusters * volume.clusterBytes)
        faults << fill(Tr::tr("The card's file system is %1, and the panel reads only FAT32."),
                       isFat ? "FAT16" : volume.fileSystem);
    else if (volume.clusterBytes != wantedCluster)
        faults << fill(Tr::tr("The card has clusters of %1 bytes, and the panel needs 4096."),
                       volume.clusterBytes);
    if (volume.totalBytes > 8192 * megabyte)
        faults << Tr::tr("The card's partition is larger than the 8 GB that the panel reads.");

    Diagnostics found;
    if (!faults.isEmpty())
        found.push_back(
            {codes::cardFormat, volume.root,
             faults.join(' ') + ' ' +
                 Tr::tr("Format it anew, or export a card image and write that to it.")});
    if (!isAtTop)
        found.push_back({codes::cardFormat, folder,
                         fill(Tr::tr("The panel looks for DWIN_SET only at the top of the card. "
                                     "Export to %1 instead."),
                              QDir::toNativeSeparators(volume.root))});
    return found;
}

} // namespace t5
