#pragma once

#include "engine/t5uic1/emulator/panel.h"

namespace t5 {

enum class Audience : std::uint8_t { Person, Script };

/// The command's or the reply's name, or "invalid".
[[nodiscard]] QString frameName(const FrameReport& report);
/// NAME=VALUE for each, with spaces between.
[[nodiscard]] QString frameFields(const FrameReport& report, Audience audience);

/// The same for a narrow column: the text or the value first, and flags only if they are set.
[[nodiscard]] QString briefFields(const FrameReport& report);

/// A frame as one line for people: offset, opcode, name and fields.
[[nodiscard]] QString frameLine(const FrameReport& report);
/// A frame as one line of JSON.
[[nodiscard]] QString frameJson(const FrameReport& report);

} // namespace t5
