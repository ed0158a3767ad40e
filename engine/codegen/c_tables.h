#pragma once

#include "engine/codegen/firmware.h"

namespace t5 {

struct CTables {
    QString text;
    /// In the flash of an AVR, roughly.
    std::int64_t bytes = 0;
    std::int64_t largestObject = 0;
    /// Of those whose size the runtime keeps, in 16 bits.
    std::int64_t largestBlob = 0;
};

/// "PRINTER_UI_COLOR_INK".
[[nodiscard]] QString cNameOf(const Constant& constant, const Firmware& firmware);
/// The macro for the capacity of a text or a series.
[[nodiscard]] QString cCapacityOf(const FirmwareVariable& variable, const Firmware& firmware);

/// The definitions of the variables and the screens, as the C runtime expects them.
[[nodiscard]] CTables cTables(const Firmware& firmware);

} // namespace t5
