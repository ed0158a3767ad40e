#pragma once

#include "engine/diagnostics/progress.h"
#include "engine/diagnostics/result.h"
#include "engine/panel/dwin_set.h"
#include "engine/panel/set_rules.h"

#include <QStringList>

class QDir;
class QJsonObject;

namespace t5 {

/// Writes a set to FOLDER/DWIN_SET, all or nothing.
///
/// A list beside DWIN_SET records what was written, so that the next export removes the files that
/// it no longer has, and nobody else's.
class FolderExport {
public:
    /// Looks at what is there, and writes nothing yet. `folder` may also be the DWIN_SET itself.
    FolderExport(DwinSet set, const QString& folder, const SetRules& rules);

    [[nodiscard]] QString setFolder() const;
    /// Files that were not exported from here and that will be replaced, having the same name.
    [[nodiscard]] const QStringList& foreignFilesReplaced() const { return m_replaced; }
    /// Where `write()` keeps copies of those.
    [[nodiscard]] Diagnostics aboutReplacedFiles() const;
    /// About the card, and about other files there that the panel would load. An error if one of
    /// those would spoil this set.
    [[nodiscard]] const Diagnostics& diagnostics() const { return m_diagnostics; }

    /// Files that are there already, byte for byte, are left as they are.
    [[nodiscard]] Result<> write(Progress& progress = Progress::unwatched()) const;

private:
    [[nodiscard]] QStringList replacedPaths() const;
    void lookBeside(const QDir& top, const QJsonObject& written);
    void lookForTwin(const QString& top);

    DwinSet m_set;
    QString m_listPath;
    QString m_copiesFolder;
    QStringList m_obsolete;
    QStringList m_replaced;
    QStringList m_unchanged;
    /// Those of them that someone else put there. They stay theirs.
    QStringList m_borrowed;
    Diagnostics m_diagnostics;
};

} // namespace t5
