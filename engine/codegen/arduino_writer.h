#pragma once

#include "engine/codegen/firmware.h"
#include "engine/codegen/source_text.h"

namespace t5 {

/// The C files with a class over them, an example sketch, and the manifests of the Arduino IDE and
/// PlatformIO.
[[nodiscard]] GeneratedFiles asArduinoLibrary(GeneratedFiles files, const Firmware& firmware);

} // namespace t5
