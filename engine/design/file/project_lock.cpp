#include "engine/design/file/project_lock.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"

#include <QDir>
#include <QSysInfo>

namespace t5 {

namespace {

QString lockPathOf(const QString& projectPath)
{
    const QFileInfo named(projectPath);
    const QFileInfo project(named.exists() ? named.canonicalFilePath() : projectPath);
    return project.dir().filePath('.' + project.fileName() + ".lock");
}

struct Holder {
    qint64 process = 0;
    QString host;

    /// Such a lock is taken over by itself once its program has died.
    [[nodiscard]] bool isOnThisComputer() const
    {
        return process > 0 && host == QSysInfo::machineHostName();
    }
};

Holder holderOf(const QString& projectPath)
{
    Holder holder;
    QLockFile(lockPathOf(projectPath)).getLockInfo(&holder.process, &holder.host, nullptr);
    return holder;
}

} // namespace

bool ProjectLock::mayBeLeftOver(const QString& projectPath)
{
    return QFileInfo::exists(lockPathOf(projectPath)) && !holderOf(projectPath).isOnThisComputer();
}

void ProjectLock::breakLock(const QString& projectPath)
{
    QLockFile(lockPathOf(projectPath)).removeStaleLockFile();
}

Result<ProjectLock> ProjectLock::acquire(const QString& projectPath)
{
    auto file = std::make_unique<QLockFile>(lockPathOf(projectPath));
    // A project may stay open for weeks, so age alone never makes the lock stale.
    file->setStaleLockTime(0);
    if (file->tryLock(0))
        return ProjectLock(std::move(file));
    if (file->error() != QLockFile::LockFailedError)
        return writeFailure(projectPath, Tr::tr("its folder is missing or read-only"));

    const Holder holder = holderOf(projectPath);
    const QString lock = QDir::toNativeSeparators(file->fileName());
    if (holder.process <= 0)
        return fail(codes::projectLocked, projectPath,
                    fill(Tr::tr("Its lock file names no program, and may be left from a crash. If "
                                "the project is not open elsewhere, delete %1."),
                         lock));
    return fail(
        codes::projectLocked, projectPath,
        fill(Tr::tr("It is open in another T5 Studio (process %1 on %2). Close it there, or "
                    "save under another name. If it is not open, delete %3."),
             holder.process, holder.host, lock));
}

} // namespace t5
