#pragma once

#include "engine/diagnostics/progress.h"
#include "engine/panel/dwin_set.h"
#include "engine/panel/set_rules.h"

#include <QStringList>

namespace t5 {

/// The folders in a folder or an archive that hold a set of that family, the likeliest first. Each
/// is a path from the top, and "." is the top itself. Never empty.
///
/// Files for another kind of panel are refused, with the name of that panel.
[[nodiscard]] Result<QStringList> findSets(const QString& path, const SetRules& rules);

/// Reads a DWIN_SET folder, a folder that holds one, or an archive of either. Files that the panel
/// ignores are listed without their contents.
///
/// Of several sets, `choice` is one that `findSets()` gives, or a part of the name of just one. It
/// may be left out where a panel would know which to load.
[[nodiscard]] Result<DwinSet> loadSet(const QString& path, const SetRules& rules,
                                      const QString& choice = {},
                                      Progress& progress = Progress::unwatched());

/// What keeps a panel from finding the set, if `path` is its card.
[[nodiscard]] Diagnostics placeFaults(const DwinSet& set, const QString& path);

} // namespace t5
