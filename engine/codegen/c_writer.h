#pragma once

#include "engine/codegen/firmware.h"
#include "engine/codegen/source_text.h"
#include "engine/diagnostics/result.h"

namespace t5 {

/// A header, its source file, and an example host.
[[nodiscard]] Result<GeneratedFiles> writeC(const Firmware& firmware, const QString& file,
                                            Diagnostics& warnings);

} // namespace t5
