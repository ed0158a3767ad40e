#pragma once

#include "engine/t5uic1/import/capture/capture_import.h"
#include "ui/document/document.h"

class QWidget;

namespace t5::ui {

/// Adds the screen to the open project as one undo step, and shows it. Says whether it did.
bool addScreenTo(Document& document, const NamedCapture& capture, QWidget* parent);

} // namespace t5::ui
