#pragma once

#include "engine/diagnostics/language.h"

class QMenu;
class QWidget;

namespace t5::ui {

/// The one that the user chose, or else the desktop's.
[[nodiscard]] Language preferredLanguage();

/// Call it before any window is made.
void applyLanguage(Language language);

void addLanguageMenu(QMenu& menu, QWidget* window);

} // namespace t5::ui
