#pragma once

#include "engine/diagnostics/diagnostic.h"
#include "engine/pixels/color.h"

#include <QIcon>

namespace t5::ui {

/// resources/icons/NAME.svg, sharp at any scale, with `currentColor` following the theme.
[[nodiscard]] QIcon icon(std::string_view name);
[[nodiscard]] QIcon icon(Severity severity);
[[nodiscard]] QIcon swatch(Color color);

} // namespace t5::ui
