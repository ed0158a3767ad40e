#pragma once

#include "engine/codegen/firmware.h"
#include "engine/design/assets/built_assets.h"
#include "engine/design/model/project.h"
#include "engine/diagnostics/result.h"

namespace t5 {

/// The project's screens as items for the runtimes. Groups and components are dissolved, and what
/// never changes is drawn here and now. `file` is the project's, if it has one, and names the code.
[[nodiscard]] Result<Firmware> buildFirmware(const Project& project, const BuiltAssets& assets,
                                             const QString& file);

} // namespace t5
