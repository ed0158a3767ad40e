#pragma once

#include "engine/design/assets/built_assets.h"
#include "engine/design/file/project_file.h"
#include "engine/t5uic1/import/capture/screen_capture.h"

namespace t5 {

/// The marks as elements, without those that no element can draw. The variables and images that
/// they need are added to the project, of which `built` are the assets so far.
[[nodiscard]] Page pageFor(const CapturedScreen& screen, LoadedProject& into,
                           const BuiltAssets& built);

} // namespace t5
