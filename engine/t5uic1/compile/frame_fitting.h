#pragma once

#include "engine/fonts/font.h"
#include "engine/t5uic1/protocol/command.h"

namespace t5 {

/// Appends commands that each fit one frame, and together draw what `command` draws.
///
/// A frame holds 248 data bytes and cannot escape its own tail, so long commands are split, and one
/// whose data or CRC spells the tail is said another way. The pixels stay the same. Only where no
/// other way exists is a value nudged: a plain colour by one level of blue, or an animation's
/// interval by 10 ms.
void appendFitted(std::vector<Command>& commands, const Command& command, const Font& font,
                  Size screen, Crc crc);

/// What `bitmap` draws, as filled rectangles.
[[nodiscard]] std::vector<DrawRectangle> rectanglesFor(const DrawBitmap& bitmap);

} // namespace t5
