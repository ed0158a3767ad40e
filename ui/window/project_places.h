#pragma once

// Where projects were, and where new ones go.

#include <QStringList>

class QWidget;

namespace t5::ui {

/// The newest first.
[[nodiscard]] QStringList recentProjects();
void rememberProject(const QString& path);

/// That of the last project.
[[nodiscard]] QString startFolder();
/// The same, unless that project was an installed example.
[[nodiscard]] QString writableFolder();

/// For a first save to `path`: the path to use, or nothing if the user cancels.
[[nodiscard]] QString offerOwnFolder(QWidget* parent, const QString& path);

} // namespace t5::ui
