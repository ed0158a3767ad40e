#include "engine/bundle/set_loader.h"

#include "engine/bundle/file_tree.h"
#include "engine/support/files.h"
#include "engine/support/tr.h"

#include <QDir>

namespace t5 {
namespace {

QString folderOf(const QString& file)
{
    return file.left(file.lastIndexOf('/') + 1);
}

QString nameOf(const QString& file)
{
    return file.section('/', -1);
}

/// `paths` include the name of the folder that was asked for.
std::optional<QString> foreignPanelIn(const QStringList& paths)
{
    for (const QString& path : paths) {
        const QString name = nameOf(path).toUpper();
        const QStringList folders = folderOf(path).toUpper().split('/');
        if (name.startsWith("T5UID1"))
            return "DWIN T5UID1";
        if (name.startsWith("T5LCFG") || name.endsWith(".ICL"))
            return "DWIN T5L (DGUS II)";
        if (folders.contains("TJC_SET") || name.endsWith(".TFT"))
            return "TJC";
        if (folders.contains("PRIVATE"))
            return "DACAI";
    }
    return std::nullopt;
}

Failure foreign(const QString& path, const QString& panel)
{
    return fail(codes::foreignPanel, path,
                fill(Tr::tr("These files are for a %1 panel, and a T5UIC1 cannot use them. Get the "
                            "DWIN_SET that was made for a T5UIC1."),
                     panel));
}

/// The top folder if the set's files are there, or else each folder named like a set, or else each
/// folder with such files.
QStringList setFoldersIn(const FileTree& tree)
{
    QStringList named;
    QStringList withSetFiles;
    for (const QString& file : tree.files) {
        const QString folder = folderOf(file);
        const QString folderName = nameOf(folder.chopped(folder.isEmpty() ? 0 : 1));
        if (folder.contains("__MACOSX/"))
            continue;
        if (folderName.startsWith(setFolderName, Qt::CaseInsensitive))
            named << folder;
        else if (roleOf(nameOf(file)) != FileRole::Stray && !foreignPanelIn({file}))
            withSetFiles << folder;
    }
    for (const QString& folder : named) {
        // That is what the panel reads, whatever else is on the card.
        if (folder.compare(QString(setFolderName) + '/', Qt::CaseInsensitive) == 0)
            return {folder};
    }
    if (withSetFiles.contains(QString()))
        return {QString()};
    QStringList found = named.isEmpty() ? withSetFiles : named;
    found.removeDuplicates();
    return found;
}

Result<DwinSet> readSet(const FileTree& tree, const QString& path, const QString& folder)
{
    // Far more than the panel holds, so that a file that is merely too large gets its own message.
    constexpr std::int64_t maxFileBytes = 16 * megabyte;
    DwinSet set{QDir::cleanPath(path + '/' + folder), {}};
    QStringList paths;
    for (const QString& file : tree.files) {
        if (folderOf(file) != folder)
            continue;
        set.files.push_back({nameOf(file), {}});
        paths << QDir(set.location).dirName() + '/' + nameOf(file);
    }
    if (const auto panel = foreignPanelIn(paths))
        return foreign(set.location, *panel);

    std::int64_t total = 0;
    for (SetFile& file : set.files) {
        if (file.role() == FileRole::Stray)
            continue;
        auto contents = tree.read(folder + file.name, maxFileBytes);
        if (!contents)
            return Failure(contents.error());
        file.contents = std::move(*contents);
        total += std::ssize(file.contents);
        if (total > maxArchiveBytes) {
            return fail(
                codes::limitExceeded, set.location,
                Tr::tr("Its files are larger than the limit of 256 MB. Name the DWIN_SET folder."));
        }
    }
    return set;
}

Result<DwinSet> findSet(const FileTree& tree, const QString& path)
{
    const QStringList folders = setFoldersIn(tree);
    if (folders.size() == 1)
        return readSet(tree, path, folders.front());
    if (folders.size() > 1) {
        return fail(codes::setNotFound, path,
                    fill(Tr::tr("It holds several sets: %1. Name the folder of one of them."),
                         folders.mid(0, 8).join(", ")));
    }
    QStringList paths;
    for (const QString& file : tree.files)
        paths << QDir(path).dirName() + '/' + file;
    if (const auto panel = foreignPanelIn(paths))
        return foreign(path, *panel);
    return fail(
        codes::setNotFound, path,
        Tr::tr("It holds no DWIN_SET folder and no file that the panel loads. Name the folder "
               "with files such as 0_start.jpg, 9.ICO or T5UIC1.CFG."));
}

} // namespace

Result<DwinSet> loadSet(const QString& path)
{
    const QFileInfo info(path);
    if (info.isDir() && info.isReadable())
        return findSet(folderTree(path), path);
    if (info.isFile() && info.suffix().compare("zip", Qt::CaseInsensitive) == 0)
        return zipTree(path).and_then([&](const FileTree& tree) { return findSet(tree, path); });
    return fail(codes::setNotFound, path,
                info.exists()
                    ? Tr::tr("It is no readable folder and no zip. Name a DWIN_SET folder, "
                             "the folder that holds it, or a .zip of either.")
                    : Tr::tr("There is no such folder or zip. Check the name."));
}

} // namespace t5
