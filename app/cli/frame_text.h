#pragma once

#include "engine/emulator/panel.h"

namespace t5::cli {

/// A frame as one line for people: offset, opcode, name and fields.
[[nodiscard]] QString frameLine(const FrameReport& report);
/// A frame as one line of JSON.
[[nodiscard]] QString frameJson(const FrameReport& report);

} // namespace t5::cli
