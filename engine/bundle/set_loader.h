#pragma once

#include "engine/assets/dwin_set.h"
#include "engine/support/result.h"

namespace t5 {

/// Reads a DWIN_SET folder, a folder that holds one, or a zip of either.
///
/// Files that the panel ignores are listed without their contents. A set for another kind of panel
/// is refused, with the name of that panel.
[[nodiscard]] Result<DwinSet> loadSet(const QString& path);

} // namespace t5
