#pragma once

#include "engine/design/file/project_file.h"
#include "engine/panel/dwin_set.h"

namespace t5 {

/// A project that exports for a DACAI with the same pixels, font and settings.
[[nodiscard]] Result<LoadedProject> importDacaiSet(const DwinSet& set, const QString& name);

} // namespace t5
