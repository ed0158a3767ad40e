#pragma once

#include "engine/codegen/firmware.h"

namespace t5 {

/// "PRINTER_UI_COLOR_INK".
[[nodiscard]] QString cNameOf(const Constant& constant, const Firmware& firmware);
/// The macro for the capacity of a text or a series.
[[nodiscard]] QString cCapacityOf(const FirmwareVariable& variable, const Firmware& firmware);

/// The definitions of the variables and the screens, as the C runtime expects them.
[[nodiscard]] QString cTables(const Firmware& firmware);

} // namespace t5
