#pragma once

#include "engine/design/model/card_settings.h"
#include "engine/diagnostics/result.h"

namespace t5 {

/// What to send for hex that a user typed: frames, or the opcode and data of one, which get their
/// head and tail. With `crc`, each frame gets one. Other bytes between frames stay as they are.
[[nodiscard]] Result<Bytes> framesFromHex(const QString& text, Crc crc);

/// Whether a frame among these would write to the panel's flash.
[[nodiscard]] bool writesFlash(ByteView stream);
[[nodiscard]] BankSet banksStoredBy(ByteView stream);

} // namespace t5
