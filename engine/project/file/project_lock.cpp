#include "engine/project/file/project_lock.h"

#include "engine/support/files.h"
#include "engine/support/tr.h"

#include <QDir>

namespace t5 {

Result<ProjectLock> ProjectLock::acquire(const QString& projectPath)
{
    const QFileInfo named(projectPath);
    const QFileInfo project(named.exists() ? named.canonicalFilePath() : projectPath);
    auto file =
        std::make_unique<QLockFile>(project.dir().filePath('.' + project.fileName() + ".lock"));
    // A project may stay open for weeks, so age alone never makes the lock stale.
    file->setStaleLockTime(0);
    if (file->tryLock(0))
        return ProjectLock(std::move(file));
    if (file->error() != QLockFile::LockFailedError)
        return writeFailure(projectPath, Tr::tr("its folder is missing or read-only"));

    qint64 process = 0;
    QString host;
    file->getLockInfo(&process, &host, nullptr);
    return fail(
        codes::projectLocked, projectPath,
        fill(Tr::tr("It is open in another T5 Studio (process %1 on %2). Close it there, or "
                    "save under another name."),
             process, host));
}

} // namespace t5
