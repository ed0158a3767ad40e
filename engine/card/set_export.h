#pragma once

#include "engine/diagnostics/progress.h"
#include "engine/panel/set_rules.h"

#include <QStringList>

namespace t5 {

enum class ExportForm : std::uint8_t { Folder, Zip, CardImage };

/// By its ending: ".zip", ".img", or neither.
[[nodiscard]] ExportForm formOf(const QString& path);

/// Writes a zip or a card image, all or nothing. Folders are for `FolderExport`.
[[nodiscard]] Result<> exportAsFile(const DwinSet& set, const QString& path,
                                    Progress& progress = Progress::unwatched());

/// What loading the set changes in the panel for good, besides its banks.
[[nodiscard]] QStringList lastingEffects(const DwinSet& set, const SetRules& rules);

/// How to get an export into the panel, a numbered step for each string.
[[nodiscard]] QStringList flashingSteps(const DwinSet& set, ExportForm form, const SetRules& rules);

} // namespace t5
