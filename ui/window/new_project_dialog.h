#pragma once

#include "engine/design/model/project.h"
#include "ui/document/document.h"

class QWidget;

namespace t5::ui {

/// Asks for a name and a panel. Nothing if the user cancels.
[[nodiscard]] std::optional<Project> askForNewProject(QWidget* parent);

/// Asks for the panel, and scales the design to it as one undo step.
void convertInteractively(Document& document, QWidget* parent);

} // namespace t5::ui
