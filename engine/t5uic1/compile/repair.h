#pragma once

#include "engine/t5uic1/compile/drawing.h"

namespace t5 {

/// What to draw on a panel that shows `before`, so that it shows `after`. Nothing if they have so
/// little in common that it is best drawn afresh.
///
/// It goes by the items' boxes and never by pixels, because the panel's font may not be ours.
[[nodiscard]] std::optional<std::vector<DrawItem>> planRepair(const Drawing& before,
                                                              const Drawing& after);

} // namespace t5
