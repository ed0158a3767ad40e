#pragma once

#include "engine/codegen/firmware.h"

namespace t5 {

enum class PythonHost : std::uint8_t { Computer, Board };

/// The enumeration that has such constants.
[[nodiscard]] QString pythonClassOf(ConstantKind kind);

struct PythonTables {
    QString text;
    /// For a board, whose heap has no room for the screens, the file that holds them.
    Bytes screens = {};
};

/// The definitions of the variables and the screens, as the Python runtime expects them.
[[nodiscard]] PythonTables pythonTables(const Firmware& firmware, PythonHost host);

} // namespace t5
