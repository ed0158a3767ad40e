#pragma once

#include "engine/design/file/project_file.h"
#include "engine/panel/dwin_set.h"

namespace t5 {

/// An editable project that exports to the same names and bytes as `set`, with a screen for each
/// picture. Nothing is written.
///
/// What would not work on a panel is put right where there is only one way to, and each such change
/// is among the warnings. A file that is cut short or damaged is refused.
[[nodiscard]] Result<LoadedProject> importSet(const DwinSet& set, const QString& name);

// The parts of that, each of which adds one file to the project as it is.

void importPicture(LoadedProject& into, const SetFile& file);
[[nodiscard]] Result<> importLibrary(LoadedProject& into, const SetFile& file, const QString& path);
[[nodiscard]] Result<> importFont(LoadedProject& into, const SetFile& file, const QString& path);
[[nodiscard]] Result<> importConfig(LoadedProject& into, const SetFile& file, const QString& path);

} // namespace t5
