#pragma once

#include "engine/fonts/font.h"
#include "engine/t5uic1/import/capture/mark.h"

namespace t5 {

/// Removes the marks of which no pixel shows. Animations stay, since they draw again.
void dropHidden(Marks& marks, const Font& font, Size screen);

/// Also removes those without which the screen would look the same, such as the black boxes that
/// firmware erases with.
void dropNeedless(Marks& marks, const Font& font, Size screen);

} // namespace t5
