#include "ui/document/document_file.h"

#include "ui/document/examples.h"

#include <QDir>

namespace t5::ui {
namespace {

/// Empty if it cannot be read.
Bytes contentsOf(const QString& path)
{
    return path.isEmpty() ? Bytes() : readFile(path, maxProjectBytes).value_or(Bytes());
}

std::pair<QDateTime, qint64> stampOf(const QString& path)
{
    const QFileInfo info(path);
    return {info.metadataChangeTime(), info.size()};
}

} // namespace

DocumentFile::DocumentFile(Document& document)
    : m_document(document), m_watch([this] { watch(); }),
      // Other programs write in several steps, so it is better to look a moment later.
      m_look([this] { lookForChanges(); }, std::chrono::milliseconds(200))
{
    m_watch.follow(&document.undoStack(), &QUndoStack::indexChanged);
    m_look.follow(&m_watcher, &QFileSystemWatcher::fileChanged,
                  &QFileSystemWatcher::directoryChanged);
}

bool DocumentFile::isChangedOnDisk() const
{
    return QFileInfo::exists(m_path) && contentsOf(m_path) != m_contents;
}

bool DocumentFile::canTakeOver() const
{
    return !m_lock && !m_path.isEmpty() && ProjectLock::mayBeLeftOver(m_path);
}

Result<> DocumentFile::takeOver()
{
    ProjectLock::breakLock(m_path);
    return ProjectLock::acquire(m_path).map([this](ProjectLock lock) { m_lock = std::move(lock); });
}

void DocumentFile::startNew(Project project, ImageStore images)
{
    m_document.reset(std::move(project), std::move(images));
    if (!m_document.project().sourceFiles().isEmpty())
        m_document.undoStack().resetClean();
    attach({});
}

Result<Diagnostics> DocumentFile::open(const QString& path)
{
    return loadProject(path).map([&](LoadedProject loaded) {
        m_document.reset(std::move(loaded.project), std::move(loaded.images));
        if (const auto fault = attach(path); fault && fault->code == codes::projectLocked)
            loaded.warnings.insert(loaded.warnings.begin(), *fault);
        return loaded.warnings;
    });
}

void DocumentFile::recover(LoadedProject work, const QString& path)
{
    // As an edit of the saved project, so that undo leads back to that.
    const auto saved = loadProject(path);
    m_document.reset(saved ? saved->project : work.project, std::move(work.images));
    m_document.edit(Tr::tr("Recover unsaved work"),
                    [&](Draft& draft) { draft.project = work.project; });
    if (!saved)
        m_document.undoStack().resetClean();
    attach(path);
}

Result<> DocumentFile::saveAs(const QString& path)
{
    std::optional<ProjectLock> newLock;
    if (!holdsLockFor(path)) {
        // A folder that is yet to be made has no lock to take, and nobody else in it.
        if (auto lock = ProjectLock::acquire(path))
            newLock = std::move(*lock);
        else if (lock.error().code == codes::projectLocked)
            return Failure(lock.error());
    }

    m_document.finishGesture();
    const auto saved = saveProject(m_document.project(), m_document.images(), path);
    if (!saved)
        return Failure(saved.error());
    m_document.edit(Tr::tr("Settle file names and glyph slots"),
                    [&](Draft& draft) { draft.project = *saved; });
    m_document.undoStack().setClean();
    if (newLock) {
        m_lock = std::move(newLock);
        m_path = path;
    }
    attach(path);
    return {};
}

Result<> DocumentFile::reload()
{
    return loadProject(m_path).map([this](const LoadedProject& loaded) {
        m_document.edit(Tr::tr("Reload"), [&](Draft& draft) { draft.project = loaded.project; });
        m_document.undoStack().setClean();
        attach(m_path);
    });
}

bool DocumentFile::holdsLockFor(const QString& path) const
{
    return m_lock && QFileInfo(path) == QFileInfo(m_path);
}

std::optional<Diagnostic> DocumentFile::attach(const QString& path)
{
    std::optional<Diagnostic> fault;
    if (!holdsLockFor(path)) {
        m_lock.reset();
        if (!path.isEmpty() && QFileInfo(path).isWritable()) {
            if (auto lock = ProjectLock::acquire(path))
                m_lock = std::move(*lock);
            else
                fault = lock.error();
        }
    }
    m_path = path.isEmpty() ? QString() : QFileInfo(path).absoluteFilePath();
    m_contents = contentsOf(m_path);
    m_announced = m_contents;
    m_imageStamps.clear();
    watch();
    Q_EMIT pathChanged();
    return fault;
}

void DocumentFile::watch()
{
    QStringList paths{m_path};
    for (const QString& file : m_document.project().sourceFiles()) {
        paths << m_document.images().pathOf(file);
        m_imageStamps.try_emplace(file, stampOf(paths.back()));
    }
    // A file that is replaced or comes back shows only in its folder.
    for (const QString& path : QStringList(paths))
        paths << QFileInfo(path).absolutePath();
    paths.removeIf([this](const QString& path) {
        return m_path.isEmpty() || isExample(path) || !QFileInfo::exists(path);
    });
    paths.removeDuplicates();

    for (const QString& watched : m_watcher.files() + m_watcher.directories()) {
        if (!paths.removeOne(watched))
            m_watcher.removePath(watched);
    }
    if (!paths.isEmpty())
        m_watcher.addPaths(paths);
}

void DocumentFile::lookForChanges()
{
    QStringList changedImages;
    for (auto& [file, stamp] : m_imageStamps) {
        const Stamp now = stampOf(m_document.images().pathOf(file));
        if (std::exchange(stamp, now) != now)
            changedImages << file;
    }
    if (!changedImages.isEmpty())
        m_document.reloadImages(changedImages);
    watch();

    const Bytes now = contentsOf(m_path);
    if (std::exchange(m_announced, now) != now && now != m_contents)
        Q_EMIT changedOnDisk();
}

} // namespace t5::ui
