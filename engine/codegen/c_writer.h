#pragma once

#include "engine/codegen/firmware.h"
#include "engine/codegen/source_text.h"
#include "engine/diagnostics/result.h"

namespace t5 {

enum class CPackage : std::uint8_t {
    Plain,
    Arduino,
    /// For SDCC and a T5L's own 8051.
    Core
};

/// A header and its source file, with examples and what builds them.
[[nodiscard]] Result<GeneratedFiles> writeC(const Firmware& firmware, CPackage package,
                                            const QString& file, Diagnostics& warnings);

} // namespace t5
