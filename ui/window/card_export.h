#pragma once

#include "engine/assets/dwin_set.h"

class QWidget;

namespace t5::ui {

/// Asks for the card or a folder, writes the set there, and ends with the flashing steps.
/// The question starts at the last export, or else at `firstFolder`.
void exportCardInteractively(const DwinSet& set, const QString& firstFolder, QWidget* parent);

} // namespace t5::ui
