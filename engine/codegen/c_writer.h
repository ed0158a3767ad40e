#pragma once

#include "engine/codegen/firmware.h"
#include "engine/codegen/source_text.h"
#include "engine/diagnostics/result.h"

namespace t5 {

enum class CPackage : std::uint8_t { Plain, Arduino };

/// A header and its source file, with examples and what builds them.
[[nodiscard]] Result<GeneratedFiles> writeC(const Firmware& firmware, CPackage package,
                                            const QString& file, Diagnostics& warnings);

} // namespace t5
