#pragma once

#include "engine/design/assets/built_assets.h"

namespace t5::t5l {

/// Everything that is wrong with a design for a T5L, errors first. `assets` are what was built from
/// it.
[[nodiscard]] Problems checkDesign(const Project& project, const BuiltAssets& assets,
                                   const QString& file);

} // namespace t5::t5l
