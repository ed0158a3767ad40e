#pragma once

#include <QPalette>

namespace t5::ui {

enum class Theme : std::uint8_t { Light, Dark };

/// The one that the user chose, or else the one nearer to the desktop's.
[[nodiscard]] Theme preferredTheme();
void applyTheme(Theme theme);
/// Applies it, and remembers the choice.
void chooseTheme(Theme theme);

[[nodiscard]] bool isDark(const QPalette& palette);
[[nodiscard]] QColor errorColor(const QPalette& palette);

} // namespace t5::ui
