#include "engine/files/file_transaction.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/platform/file_system.h"
#include "engine/values/qt_bytes.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QUuid>

#include <filesystem>
#include <functional>
#include <ranges>

namespace t5 {
namespace {

QString temporaryBeside(const QString& path)
{
    return QFileInfo(path).dir().filePath(".t5studio-" +
                                          QUuid::createUuid().toString(QUuid::Id128));
}

/// Takes back the steps that it was told of, unless it is told to keep them.
class Journal {
public:
    Journal() = default;
    Q_DISABLE_COPY_MOVE(Journal)

    ~Journal()
    {
        for (const auto& undo : std::views::reverse(m_undoSteps))
            undo();
    }

    Result<> makeFolder(const QString& folder)
    {
        const QFileInfo info(folder);
        if (info.isDir())
            return {};
        if (info.exists())
            return writeFailure(folder, Tr::tr("a file of this name is in the way of the folder"));
        if (info.absolutePath() != folder) {
            if (auto parent = makeFolder(info.absolutePath()); !parent)
                return parent;
        }
        if (!QDir().mkdir(folder))
            return writeFailure(folder, Tr::tr("the folder cannot be made"));
        m_undoSteps.emplace_back([folder] { QDir().rmdir(folder); });
        return {};
    }

    /// Frees `path`, and keeps whatever had that name until the end.
    Result<> setAside(const QString& path)
    {
        const QFileInfo info(path);
        if (!info.exists()) {
            m_undoSteps.emplace_back([path] { QFile::remove(path); });
            return {};
        }
        const QString backup = temporaryBeside(path);
        if (QFile file(path); !file.rename(backup))
            return writeFailure(path, file.errorString());
        m_backups.push_back(backup);
        m_undoSteps.emplace_back([path, backup] {
            QFile::remove(path);
            QFile::rename(backup, path);
        });
        return {};
    }

    /// A name for a file that is to become `path`.
    QString stagingFor(const QString& path)
    {
        QString staging = temporaryBeside(path);
        m_undoSteps.emplace_back([staging] { QFile::remove(staging); });
        return staging;
    }

    void keep()
    {
        m_undoSteps.clear();
        for (const QString& backup : m_backups)
            QFile::remove(backup);
    }

private:
    std::vector<std::function<void()>> m_undoSteps;
    std::vector<QString> m_backups;
};

/// A disk that fills up takes a part without a word. Only the next try gets the reason.
bool writeAll(QSaveFile& file, ByteView contents)
{
    while (!contents.empty()) {
        const qint64 count = file.write(toQByteArray(contents));
        if (count <= 0)
            return false;
        contents = contents.subspan(static_cast<std::size_t>(count));
    }
    return true;
}

struct StagedFile {
    QString target;
    QString temporary;
};

/// The file is closed again, so a transaction of any size needs one descriptor.
Result<StagedFile> stage(const QString& path, ByteView contents, std::int64_t length,
                         Journal& journal)
{
    const QFileInfo info(path);
    if (info.isDir() || platform::isDevice(info.filesystemFilePath()))
        return writeFailure(path, Tr::tr("it is a folder or a device, not a file"));
    if (info.exists() && !info.isWritable())
        return writeFailure(path, Tr::tr("it is read-only"));
    if (auto made = journal.makeFolder(info.absolutePath()); !made)
        return Failure(made.error());

    const QString target = info.isSymLink() ? info.symLinkTarget() : path;
    // Its commit also waits until the bytes are on the disk.
    QSaveFile file(journal.stagingFor(target));
    if (!file.open(QIODevice::WriteOnly) || !writeAll(file, contents) || !file.flush() ||
        (length > std::ssize(contents) && !file.resize(length)) || !file.commit())
        return writeFailure(path, file.errorString());
    if (info.exists())
        QFile::setPermissions(file.fileName(), info.permissions());
    return StagedFile{target, file.fileName()};
}

} // namespace

void FileTransaction::write(const QString& path, ByteView contents, std::int64_t length)
{
    m_writes.push_back({path, {contents.begin(), contents.end()}, length});
}

void FileTransaction::remove(const QString& path)
{
    m_removals.push_back(path);
}

QStringList FileTransaction::filesAtStake() const
{
    QStringList paths(m_removals.begin(), m_removals.end());
    for (const Write& write : m_writes) {
        if (QFileInfo(write.path).isFile() &&
            readFile(write.path, std::ssize(write.contents)) != write.contents)
            paths << write.path;
    }
    paths.removeIf([](const QString& path) { return !QFileInfo(path).isFile(); });
    return paths;
}

Result<> FileTransaction::commit(Progress& progress)
{
    Journal journal;
    std::vector<StagedFile> staged;
    for (const Write& write : m_writes) {
        auto file = stage(write.path, write.contents, write.length, journal);
        if (!file)
            return Failure(file.error());
        staged.push_back(std::move(*file));
        if (!progress.reach(std::ssize(staged), std::ssize(m_writes) + 1))
            return cancelled(write.path);
    }

    for (const QString& path : m_removals) {
        if (auto removed = journal.setAside(path); !removed)
            return removed;
    }
    for (const StagedFile& file : staged) {
        // Nothing can fail after the last file, so it needs no backup and is never absent.
        if (&file != &staged.back()) {
            if (auto freed = journal.setAside(file.target); !freed)
                return freed;
        }
        std::error_code error;
        std::filesystem::rename(QFileInfo(file.temporary).filesystemFilePath(),
                                QFileInfo(file.target).filesystemFilePath(), error);
        if (error)
            return writeFailure(file.target, QString::fromLocal8Bit(error.message()));
    }
    journal.keep();
    return {};
}

} // namespace t5
