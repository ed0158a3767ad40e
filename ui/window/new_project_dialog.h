#pragma once

#include "engine/design/model/project.h"

class QWidget;

namespace t5::ui {

/// Asks for a name and a panel. Nothing if the user cancels.
[[nodiscard]] std::optional<Project> askForNewProject(QWidget* parent);

} // namespace t5::ui
