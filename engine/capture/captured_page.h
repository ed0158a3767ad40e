#pragma once

#include "engine/capture/screen_capture.h"
#include "engine/project/file/project_file.h"
#include "engine/project/images/built_assets.h"

namespace t5 {

/// The marks as elements, without those that no element can draw. The variables and images that
/// they need are added to the project, of which `built` are the assets so far.
[[nodiscard]] Page pageFor(const CapturedScreen& screen, LoadedProject& into,
                           const BuiltAssets& built);

} // namespace t5
