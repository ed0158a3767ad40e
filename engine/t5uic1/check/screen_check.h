#pragma once

#include "engine/t5uic1/compile/asset_builder.h"

namespace t5 {

/// Adds the problems that show when the screens are drawn, in each language.
void checkScreens(const Project& project, const BuiltAssets& assets, Problems& problems);

} // namespace t5
