#pragma once

#include "engine/assets/dwin_set.h"
#include "engine/support/diagnostic.h"

namespace t5 {

/// What would go wrong if a panel loaded this set.
[[nodiscard]] Diagnostics checkSet(const DwinSet& set);

/// Only the files that claim the same banks.
[[nodiscard]] Diagnostics findOverlaps(const DwinSet& set);

} // namespace t5
