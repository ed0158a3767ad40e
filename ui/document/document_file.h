#pragma once

#include "engine/design/file/project_lock.h"
#include "ui/document/document.h"
#include "ui/jobs/deferred.h"

#include <QDateTime>
#include <QFileSystemWatcher>

namespace t5::ui {

/// Ties a document to its file: opening, saving, the lock, and changes made by other programs.
/// Source images that change on the disk are reloaded without asking.
class DocumentFile : public QObject {
    Q_OBJECT

public:
    explicit DocumentFile(Document& document);

    /// Empty for a project that was never saved.
    [[nodiscard]] const QString& path() const { return m_path; }
    /// False for a new project, one in a read-only place, and one that is open elsewhere.
    [[nodiscard]] bool canSaveInPlace() const { return m_lock.has_value(); }
    /// Whether it has a lock that may be left over.
    [[nodiscard]] bool canTakeOver() const;
    [[nodiscard]] Result<> takeOver();
    /// Whether another program has changed the file since it was opened or saved.
    [[nodiscard]] bool isChangedOnDisk() const;

    /// One that has files already counts as unsaved work.
    void startNew(Project project, ImageStore images = ImageStore());
    /// Returns warnings, which include a lock that is held elsewhere. A failure changes nothing.
    [[nodiscard]] Result<Diagnostics> open(const QString& path);
    /// Takes up unsaved work that belongs to `path`, which may be empty.
    void recover(LoadedProject work, const QString& path);
    [[nodiscard]] Result<> saveAs(const QString& path);
    /// Takes in the file as it is now. This can be undone.
    [[nodiscard]] Result<> reload();

Q_SIGNALS:
    void pathChanged();
    void changedOnDisk();

private:
    /// Enough to notice that a file was written, replaced or removed.
    using Stamp = std::pair<QDateTime, qint64>;

    /// Returns why the file cannot be locked, if it cannot.
    std::optional<Diagnostic> attach(const QString& path);
    [[nodiscard]] bool holdsLockFor(const QString& path) const;
    void watch();
    void lookForChanges();

    Document& m_document;
    QString m_path;
    std::optional<ProjectLock> m_lock;
    /// As it was opened or saved, and as it was when the user was last told.
    Bytes m_contents;
    Bytes m_announced;
    std::map<QString, Stamp> m_imageStamps;
    QFileSystemWatcher m_watcher;
    Deferred m_watch;
    Deferred m_look;
};

} // namespace t5::ui
