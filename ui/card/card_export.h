#pragma once

#include "engine/card/set_export.h"
#include "engine/panel/set_rules.h"

class QWidget;

namespace t5::ui {

/// Asks where to, writes the set there in the background, and ends with the flashing steps.
/// The question starts at the last export, or else at `suggestion`, which lacks an ending.
/// Says whether it was written.
bool exportCardInteractively(const DwinSet& set, ExportForm form, const QString& suggestion,
                             QWidget* parent, const SetRules& rules);

} // namespace t5::ui
