#include "engine/card/set_loader.h"

#include "engine/card/archive.h"
#include "engine/card/file_tree.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"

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

bool isWhatAPanelLoads(const QString& folder)
{
    return folder.isEmpty() ||
           folder.compare(QString(setFolderName) + '/', Qt::CaseInsensitive) == 0;
}

QStringList pathsIn(const FileTree& tree, const QString& path, const QString& folder)
{
    const QString whole = QDir::cleanPath(QFileInfo(path).absoluteFilePath() + '/' + folder);
    QStringList paths;
    for (const QString& file : tree.files) {
        if (folderOf(file) == folder)
            paths << whole + '/' + nameOf(file);
    }
    // A DACAI's pictures would pass for a set, whatever the folder above them is called.
    if (whole.endsWith("/image", Qt::CaseInsensitive))
        paths << (folder.isEmpty() ? QDir(whole + "/../icon").entryList({"*.zico"})
                                   : tree.files.filter(folderOf(folder.chopped(1)) + "icon/",
                                                       Qt::CaseInsensitive));
    return paths;
}

/// Each folder named like a set, and the top if such files are there. Failing those, each folder
/// with such files.
QStringList setFoldersIn(const FileTree& tree, const SetRules& rules)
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
        else if (rules.loads(nameOf(file)) && !rules.otherPanelIn({'/' + file}))
            (folder.isEmpty() ? named : withSetFiles) << folder;
    }
    QStringList found = named.isEmpty() ? withSetFiles : named;
    found.removeDuplicates();
    // DWIN_SET is what the panel reads, whatever else is on the card.
    std::ranges::stable_sort(found, {}, [](const QString& folder) {
        return std::pair(!isWhatAPanelLoads(folder), folder.isEmpty());
    });
    return found;
}

/// Each ends in "/", or is empty for the top.
Result<QStringList> usableFolders(const FileTree& tree, const QString& path, const SetRules& rules)
{
    QStringList folders = setFoldersIn(tree, rules);
    std::optional<QString> otherPanel;
    folders.removeIf([&](const QString& folder) {
        const auto panel = rules.otherPanelIn(pathsIn(tree, path, folder));
        otherPanel = otherPanel ? otherPanel : panel;
        return panel.has_value();
    });
    if (!folders.isEmpty())
        return folders;

    QStringList paths;
    for (const QString& file : tree.files)
        paths << QDir::cleanPath(QFileInfo(path).absoluteFilePath()) + '/' + file;
    if (const auto panel = otherPanel ? otherPanel : rules.otherPanelIn(paths))
        return foreignPanel(path, *panel);
    QStringList archives = tree.files;
    archives.removeIf(std::not_fn(hasArchiveName));
    if (!archives.isEmpty())
        return fail(codes::setNotFound, path,
                    fill(Tr::tr("It holds no DWIN_SET folder, but an archive: %1. Unpack that, and "
                                "name its folder."),
                         archives.mid(0, 8).join(", ")));
    return fail(codes::setNotFound, path,
                Tr::tr("It holds no DWIN_SET folder and no file that the panel loads. Name the "
                       "folder with files such as 0_start.jpg, 9.ICO or T5UIC1.CFG."));
}

QStringList titlesOf(QStringList folders)
{
    for (QString& folder : folders)
        folder = folder.isEmpty() ? QStringLiteral(".") : folder.chopped(1);
    return folders;
}

Result<QString> chosenFolder(const QStringList& folders, const QString& choice, const QString& path)
{
    const QStringList titles = titlesOf(folders);
    if (choice.isEmpty() && (folders.size() == 1 || isWhatAPanelLoads(folders.front())))
        return folders.front();
    const QString wanted = QDir::cleanPath(choice);
    const QStringList matches =
        titles.contains(wanted) ? QStringList{wanted} : titles.filter(wanted, Qt::CaseInsensitive);
    if (matches.size() == 1)
        return folders[titles.indexOf(matches.front())];
    const QString listed =
        '"' + (matches.isEmpty() ? titles : matches).mid(0, 24).join("\", \"") + '"';
    return fail(codes::setNotFound, path,
                matches.isEmpty()
                    ? fill(Tr::tr("It holds no set \"%1\". Choose one of: %2."), choice, listed)
                    : fill(Tr::tr("It holds several sets: %1. Name the folder of one of them, or "
                                  "choose it with --pick."),
                           listed));
}

Result<DwinSet> readSet(const FileTree& tree, const QString& path, const QString& folder,
                        Progress& progress, const SetRules& rules)
{
    DwinSet set{QDir::cleanPath(path + '/' + folder), {}};
    QStringList wanted;
    for (const QString& file : tree.files) {
        if (folderOf(file) != folder) {
            if (!isHiddenFile(file))
                set.passedOver << file;
            continue;
        }
        set.files.push_back({nameOf(file), {}});
        if (rules.keeps(nameOf(file)))
            wanted << file;
    }

    std::int64_t total = 0;
    std::int64_t done = 0;
    const auto take = [&](const QString& file, Bytes contents) -> Result<> {
        total += std::ssize(contents);
        if (total > maxArchiveBytes) {
            return fail(
                codes::limitExceeded, set.location,
                Tr::tr("Its files are larger than the limit of 256 MB. Name the DWIN_SET folder."));
        }
        std::ranges::find(set.files, nameOf(file), &SetFile::name)->contents = std::move(contents);
        return progress.reach(++done, wanted.size()) ? Result<>() : cancelled(path);
    };
    return tree.read(wanted, rules.mostFileBytes, take).map([&] { return std::move(set); });
}

/// Says what the file is instead, where that can be told.
Failure notASet(const QString& path, const SetRules& rules)
{
    const QFileInfo info(path);
    if (!info.exists())
        return fail(codes::setNotFound, path,
                    Tr::tr("There is no such folder or archive. Check the name."));
    if (const auto panel = rules.otherPanelIn({'/' + info.fileName()}))
        return foreignPanel(path, *panel);
    if (const auto checked =
            rules.checkLoneFile != nullptr ? rules.checkLoneFile(path) : Result<>();
        !checked)
        return Failure(checked.error());
    return fail(codes::setNotFound, path,
                Tr::tr("It is no readable folder and no archive. Name a DWIN_SET folder, the "
                       "folder that holds it, or a zip, tar, 7z or RAR file of either."));
}

Result<FileTree> treeOf(const QString& path, const SetRules& rules)
{
    const QFileInfo info(path);
    if (info.isDir() && info.isReadable())
        return folderTree(path);
    if (isArchive(path))
        return archiveTree(path);
    return notASet(path, rules);
}

} // namespace

Result<QStringList> findSets(const QString& path, const SetRules& rules)
{
    return treeOf(path, rules)
        .and_then([&](const FileTree& tree) { return usableFolders(tree, path, rules); })
        .map(titlesOf);
}

Result<DwinSet> loadSet(const QString& path, const SetRules& rules, const QString& choice,
                        Progress& progress)
{
    return treeOf(path, rules).and_then([&](const FileTree& tree) {
        return usableFolders(tree, path, rules)
            .and_then(
                [&](const QStringList& folders) { return chosenFolder(folders, choice, path); })
            .and_then([&](const QString& folder) {
                return readSet(tree, path, folder, progress, rules);
            });
    });
}

Diagnostics placeFaults(const DwinSet& set, const QString& path)
{
    const QString folder = QDir::cleanPath(QFileInfo(set.location).absoluteFilePath());
    const QString name = nameOf(folder);
    const QString within = QDir(QFileInfo(path).absoluteFilePath()).relativeFilePath(folder);
    const bool isNamedRight = name.compare(setFolderName, Qt::CaseInsensitive) == 0;
    const bool isInItself =
        nameOf(folderOf(folder).chopped(1)).startsWith(setFolderName, Qt::CaseInsensitive);
    if (isNamedRight && !within.contains('/') && !(isInItself && within == "."))
        return {};
    // Files that were named as they lie may be a working folder, and no card.
    const bool isLoose = within == "." && !name.startsWith(setFolderName, Qt::CaseInsensitive);
    const QString remedy = isLoose        ? Tr::tr("Put these files into such a folder.")
                           : isNamedRight ? Tr::tr("Move this folder there.")
                           : within.contains('/')
                               ? fill(Tr::tr("Move \"%1\" there, and rename it."), name)
                               : fill(Tr::tr("Rename \"%1\"."), name);
    return {{{codes::setPlace.name, isLoose ? Severity::Note : Severity::Warning},
             set.location,
             Tr::tr("The panel loads only a folder named DWIN_SET at the top of the card.") + ' ' +
                 remedy}};
}

} // namespace t5
