#pragma once

// The examples are built into the program. They are read-only, so saving one makes a copy.

#include <QStringList>

namespace t5::ui {

/// The names of their folders.
[[nodiscard]] QStringList exampleNames();
[[nodiscard]] QString examplePath(const QString& name);
/// Also true for an example's images.
[[nodiscard]] bool isExample(const QString& path);

} // namespace t5::ui
