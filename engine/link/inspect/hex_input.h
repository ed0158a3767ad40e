#pragma once

#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"

namespace t5 {

/// Hex as `HexParser` takes it, all at once.
[[nodiscard]] Result<Bytes> parseHex(const QString& text);

/// Sixteen bytes a line, with addresses and as text. A run of equal lines is cut short.
[[nodiscard]] QString hexDump(ByteView bytes, std::size_t firstAddress);

} // namespace t5
