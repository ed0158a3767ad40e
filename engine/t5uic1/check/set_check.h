#pragma once

#include "engine/diagnostics/diagnostic.h"
#include "engine/panel/dwin_set.h"

namespace t5 {

/// What would go wrong if a panel loaded this set.
[[nodiscard]] Diagnostics checkSet(const DwinSet& set);

/// Only the files that claim the same banks.
[[nodiscard]] Diagnostics findOverlaps(const DwinSet& set);

/// Whether it says that a file is not what its name says, so that nothing can be made of it.
[[nodiscard]] bool isDamage(const Diagnostic& fault);

} // namespace t5
