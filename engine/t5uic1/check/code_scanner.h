#pragma once

#include "engine/pixels/surface.h"

#include <QString>

#include <optional>

namespace t5 {

/// What a scanner reads from the QR or EAN-13 code in `area`, seeing its surroundings as well.
[[nodiscard]] std::optional<QString> scanCode(const Surface& screen, Rect area);

} // namespace t5
