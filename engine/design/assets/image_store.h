#pragma once

#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"

#include <QByteArray>
#include <QStringList>

#include <functional>
#include <map>
#include <memory>

namespace t5 {

struct SourceFile {
    Bytes contents;
    /// Of the contents, so that caches know a changed file.
    QByteArray digest;
};

/// The source images of a project, and its few other files, by their paths from its folder.
///
/// Files are read when first needed and then kept. One that was added stays in memory until the
/// project is saved, so a project needs no folder until then.
class ImageStore {
public:
    using File = std::shared_ptr<const SourceFile>;

    /// `folder` is empty for a project that was never saved.
    explicit ImageStore(QString folder = {}) : m_folder(std::move(folder)) {}

    [[nodiscard]] const QString& folder() const { return m_folder; }
    /// For messages and for watching.
    [[nodiscard]] QString pathOf(const QString& file) const;

    [[nodiscard]] Result<File> get(const QString& file) const;
    /// Whether the contents are only in memory.
    [[nodiscard]] bool isUnsaved(const QString& file) const;

    /// Takes in an image from anywhere. Returns its path in the project, which no other image has.
    [[nodiscard]] Result<QString> import(const QString& path);
    /// The same, but an animation gives a PNG for each frame.
    [[nodiscard]] Result<QStringList> importFrames(const QString& path);
    /// The same for any file that passes `check`.
    [[nodiscard]] Result<QString> import(const QString& path, const QString& subfolder,
                                         const std::function<Result<>(ByteView)>& check);
    [[nodiscard]] QString add(const QString& fileName, Bytes contents,
                              const QString& subfolder = "images");

    /// Keeps `contents` under exactly this path, as yet unsaved.
    void put(const QString& file, Bytes contents);

    /// Makes the next `get()` look at the disk again.
    void reload(const QString& file);
    /// Points the store at another folder, where everything read so far is yet to be saved.
    void moveTo(const QString& folder);
    void markSaved(const QString& file);

private:
    struct Entry {
        Result<File> file;
        bool unsaved = false;
    };

    QString m_folder;
    mutable std::map<QString, Entry> m_entries;
};

/// Whether a path from the project's folder stays inside it.
[[nodiscard]] bool staysInFolder(const QString& file);

} // namespace t5
