#pragma once

#include "ui/document/document_file.h"

namespace t5::ui {

/// Work that a studio had not saved when it was killed.
class UnsavedWork {
public:
    /// Newest first. Each is locked, so that no other studio offers it at the same time.
    [[nodiscard]] static std::vector<UnsavedWork> findAll();

    /// Empty if the project was never saved.
    [[nodiscard]] QString projectPath() const { return m_packet["path"].toString(); }
    [[nodiscard]] QString projectName() const { return m_packet["project"]["name"].toString(); }
    [[nodiscard]] QDateTime time() const;

    [[nodiscard]] Result<LoadedProject> load() const;
    void discard() const;

private:
    UnsavedWork(QString file, QJsonObject packet, ProjectLock lock);

    QString m_file;
    QJsonObject m_packet;
    ProjectLock m_lock;
};

/// Keeps a copy of unsaved work in the user's data folder, and never touches the project's file.
/// The copy goes when the work is saved or the studio closes normally.
class Autosave : public QObject {
    Q_OBJECT

public:
    Autosave(Document& document, const DocumentFile& file);
    ~Autosave() override;
    Q_DISABLE_COPY_MOVE(Autosave)

    /// Brings the copy up to date now, and says whether that worked.
    bool flush();

Q_SIGNALS:
    /// Once for each run of failures.
    void failed(const t5::Diagnostic& reason);

private:
    [[nodiscard]] Result<> write();

    Document& m_document;
    const DocumentFile& m_file;
    QString m_path;
    std::optional<ProjectLock> m_lock;
    /// What the copy holds, if there is one.
    std::optional<Project> m_copied;
    Deferred m_flush;
    bool m_failing = false;
};

} // namespace t5::ui
