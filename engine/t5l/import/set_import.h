#pragma once

#include "engine/design/file/project_file.h"
#include "engine/t5l/import/tool_project.h"

namespace t5::t5l {

/// A project that exports to the same names and bytes as `set`. Each page is a screen, each control
/// an element, and each whole number or text that they use a variable. Nothing is written.
[[nodiscard]] Result<LoadedProject> importSet(const DwinSet& set, const QString& name,
                                              const ToolProject& names = {});

} // namespace t5::t5l
