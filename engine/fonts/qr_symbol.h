#pragma once

#include "engine/fonts/font.h"
#include "engine/fonts/qr_tables.h"

namespace t5 {

/// The 45x45 modules for `text`, built from the font's tables as the panel builds them: damaged
/// tables give a damaged symbol. `text` has at most `maxQrBytes`.
[[nodiscard]] Bitmap qrSymbol(const Font& font, ByteView text);

} // namespace t5
