#pragma once

#include "engine/codegen/python_tables.h"
#include "engine/codegen/source_text.h"

namespace t5 {

/// One module, and example hosts.
[[nodiscard]] GeneratedFiles writePython(const Firmware& firmware, PythonHost host);

} // namespace t5
