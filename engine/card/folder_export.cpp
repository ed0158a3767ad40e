#include "engine/card/folder_export.h"

#include "engine/card/card_volume.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/file_transaction.h"
#include "engine/files/files.h"
#include "engine/files/replaced_files.h"
#include "engine/text/json_text.h"

#include <QCryptographicHash>
#include <QDir>

namespace t5 {
namespace {

// Beside DWIN_SET and not in it, where it would be a stray file.
constexpr auto listName = ".t5studio-export.json";

QString digestOf(const Bytes& contents)
{
    return QCryptographicHash::hash(QByteArrayView(contents), QCryptographicHash::Sha256).toHex();
}

/// From name to digest. Empty if there is no readable list, which makes every file foreign.
QJsonObject readList(const QString& path)
{
    return readFile(path, megabyte)
        .and_then([&](const Bytes& contents) { return parseJson(contents, path); })
        .value_or(QJsonObject())["files"]
        .toObject();
}

Diagnostic aboutForeignFile(const DwinSet& set, const SetFile& file, std::size_t bytes,
                            const SetRules& rules)
{
    const auto place = rules.placeOf(file.name, bytes);
    for (const SetFile& ours : set.files) {
        if (const auto taken = rules.placeOf(ours.name, ours.contents.size());
            place && taken && taken->overlaps(*place)) {
            return {codes::bankOverlap, set.pathOf(file),
                    fill(Tr::tr("This file is not from this export, and it needs the same banks as "
                                "%1. Move it away, or export to an empty folder."),
                         ours.name)};
        }
    }
    return {
        codes::foreignFile, set.pathOf(file),
        Tr::tr("This file is not from this export. It was left alone, and the panel will load it "
               "too: remove it if you do not want that.")};
}

} // namespace

FolderExport::FolderExport(DwinSet set, const QString& folder, const SetRules& rules)
    : m_set(std::move(set))
{
    const bool isSetItself = QDir(folder).dirName() == setFolderName;
    m_set.location = QDir::cleanPath(isSetItself ? folder : QDir(folder).filePath(setFolderName));
    m_listPath = QFileInfo(m_set.location).dir().filePath(listName);

    const QString top = QFileInfo(m_set.location).path();
    m_copiesFolder = folderForCopies(top);
    m_diagnostics = cardFaults(Volume::of(top), top);
    lookForTwin(top);

    const QJsonObject written = readList(m_listPath);
    QStringList leftovers;
    lookBeside(QDir(top), written);
    for (const QFileInfo& info :
         m_set.isAllBeside() ? QFileInfoList()
                             : QDir(m_set.location).entryInfoList(QDir::Files | QDir::Hidden)) {
        const QString name = info.fileName();
        if (name.startsWith("._") || (!rules.loads(name) && rules.otherPanelIn({'/' + name})))
            leftovers << name;
        if (!rules.keeps(name))
            continue;
        const auto contents = readFile(info.filePath(), rules.mostFileBytes);
        const bool isOurs = contents && written[name] == digestOf(*contents);
        // A card's file system takes names that differ only in case for one.
        const auto successor = std::ranges::find_if(m_set.files, [&](const SetFile& file) {
            return file.name.compare(name, Qt::CaseInsensitive) == 0;
        });
        const bool isReplaced = successor != m_set.files.end();

        if (isReplaced ? successor->name != name : isOurs)
            m_obsolete << info.filePath();
        if (isReplaced && successor->name == name && contents == successor->contents)
            m_unchanged << name;
        if (!isOurs && !isReplaced)
            m_diagnostics.push_back(
                aboutForeignFile(m_set, {name, {}}, static_cast<std::size_t>(info.size()), rules));
        else if (!isOurs && contents != successor->contents)
            m_replaced << name;
        else if (!isOurs)
            m_borrowed << successor->name;
    }
    if (!leftovers.isEmpty())
        m_diagnostics.push_back(
            {codes::strayFile, m_set.location,
             fill(Tr::tr("These files are left from macOS or from another kind of panel, and can "
                         "confuse this one: %1. Delete them."),
                  leftovers.mid(0, 24).join(", "))});
}

void FolderExport::lookBeside(const QDir& top, const QJsonObject& written)
{
    const auto isOurs = [&](const QString& path) {
        return readFile(top.filePath(path), 16 * megabyte).map(digestOf) ==
               written[path].toString();
    };
    for (const SetFile& file : m_set.beside) {
        if (top.exists(file.name) && !isOurs(file.name) &&
            readFile(top.filePath(file.name), 16 * megabyte) != file.contents)
            m_replaced << "../" + file.name;
    }
    for (const QString& path : m_set.beside.empty() ? QStringList() : written.keys()) {
        if (path.contains('/') && !path.contains("..") && !QDir::isAbsolutePath(path) &&
            std::ranges::count(m_set.beside, path, &SetFile::name) == 0 && isOurs(path))
            m_obsolete << top.filePath(path);
    }
}

QString FolderExport::setFolder() const
{
    return m_set.isAllBeside() ? QDir::cleanPath(m_set.location + "/../" +
                                                 m_set.beside.front().name.section('/', 0, 0))
                               : m_set.location;
}

void FolderExport::lookForTwin(const QString& top)
{
    // Where letter case does not count, the one that is found is the set's own folder.
    const QStringList twins = QDir(top).entryList({setFolderName}, QDir::Dirs);
    for (const QString& twin : twins) {
        if (twin != setFolderName && (twins.size() > 1 || !QFileInfo::exists(m_set.location)))
            m_diagnostics.push_back(
                {codes::foreignFile, QDir(top).filePath(twin),
                 Tr::tr("On a card this is the same folder as DWIN_SET, so their files would mix. "
                        "Copy only DWIN_SET.")});
    }
}

QStringList FolderExport::replacedPaths() const
{
    QStringList paths;
    for (const QString& name : m_replaced)
        paths << QDir::cleanPath(m_set.pathOf({name, {}}));
    return paths;
}

Diagnostics FolderExport::aboutReplacedFiles() const
{
    return aboutCopies(replacedPaths(), m_copiesFolder);
}

Result<> FolderExport::write(Progress& progress) const
{
    if (const auto error = std::ranges::find_if(m_diagnostics, &Diagnostic::isError);
        error != m_diagnostics.end())
        return Failure(*error);

    FileTransaction transaction;
    if (auto kept = keepCopies(transaction, replacedPaths(), m_copiesFolder); !kept)
        return kept;
    for (const QString& path : m_obsolete)
        transaction.remove(path);
    // What was written for a screen that this export is not for stays on the list.
    QJsonObject written = readList(m_listPath);
    for (const QString& name : written.keys()) {
        if (name.contains('/') ? !m_set.beside.empty() : !m_set.isAllBeside())
            written.remove(name);
    }
    for (const SetFile& file : m_set.beside) {
        transaction.write(QDir::cleanPath(m_set.location + "/../" + file.name), file.contents);
        written[file.name] = digestOf(file.contents);
    }
    for (const SetFile& file : m_set.files) {
        if (!m_unchanged.contains(file.name))
            transaction.write(m_set.pathOf(file), file.contents);
        if (!m_borrowed.contains(file.name))
            written[file.name] = digestOf(file.contents);
    }
    if (m_set.files.empty() || written != readList(m_listPath))
        transaction.write(m_listPath, formatJson({{"files", written}}));
    return transaction.commit(progress);
}

} // namespace t5
