#pragma once

#include "engine/diagnostics/result.h"

#include <QLockFile>

#include <memory>

namespace t5 {

/// Keeps other T5 Studio programs from writing a project file, for as long as it lives. The lock
/// of a program that has died is taken over.
class ProjectLock {
public:
    /// Fails with `projectLocked` if another has it, and with `writeFailed` in a read-only place.
    [[nodiscard]] static Result<ProjectLock> acquire(const QString& projectPath);

    /// Whether it has a lock of which nobody here can tell if its program still runs: an empty one,
    /// or that of another computer.
    [[nodiscard]] static bool mayBeLeftOver(const QString& projectPath);
    /// Removes the lock, unless a running program holds on to it.
    static void breakLock(const QString& projectPath);

private:
    explicit ProjectLock(std::unique_ptr<QLockFile> file) : m_file(std::move(file)) {}

    std::unique_ptr<QLockFile> m_file;
};

} // namespace t5
