#pragma once

#include "engine/assets/dwin_set.h"

class QWidget;

namespace t5::ui {

/// Asks for the card or a folder, writes the set there, and ends with the flashing steps.
void exportCardInteractively(const DwinSet& set, QWidget* parent);

} // namespace t5::ui
