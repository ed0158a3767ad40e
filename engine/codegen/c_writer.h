#pragma once

#include "engine/codegen/firmware.h"
#include "engine/codegen/source_text.h"

namespace t5 {

/// A header, its source file, and an example host.
[[nodiscard]] GeneratedFiles writeC(const Firmware& firmware);

} // namespace t5
