#pragma once

#include "engine/core/bytes.h"
#include "engine/project/model/card_settings.h"
#include "engine/protocol/types.h"
#include "engine/support/result.h"

namespace t5 {

/// Hex as `HexParser` takes it, all at once.
[[nodiscard]] Result<Bytes> parseHex(const QString& text);

/// What to send for hex that a user typed: frames, or the opcode and data of one, which get their
/// head and tail. With `crc`, each frame gets one. Other bytes between frames stay as they are.
[[nodiscard]] Result<Bytes> framesFromHex(const QString& text, Crc crc);

/// Whether a frame among these would write to the panel's flash.
[[nodiscard]] bool writesFlash(ByteView stream);
[[nodiscard]] BankSet banksStoredBy(ByteView stream);

/// Sixteen bytes a line, with addresses and as text. A run of equal lines is cut short.
[[nodiscard]] QString hexDump(ByteView bytes, std::size_t firstAddress);

} // namespace t5
