#pragma once

#include "engine/panel/dwin_set.h"
#include "engine/panel/set_rules.h"

class QWidget;

namespace t5::ui {

/// Reads the set in a folder or a zip, in the background. Of several, the user chooses one.
/// Nothing if `path` is empty, the user cancels, or it fails, which the user is then told.
[[nodiscard]] std::optional<DwinSet> openSet(QWidget* parent, const QString& path,
                                             const SetRules& rules);

/// Each is empty if the user cancels.
[[nodiscard]] QString chooseArchive(QWidget* parent);
[[nodiscard]] QString chooseSetFolder(QWidget* parent);

} // namespace t5::ui
