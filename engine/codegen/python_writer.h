#pragma once

#include "engine/codegen/firmware.h"
#include "engine/codegen/source_text.h"

namespace t5 {

/// One module, and an example host.
[[nodiscard]] GeneratedFiles writePython(const Firmware& firmware);

} // namespace t5
