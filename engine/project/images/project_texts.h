#pragma once

#include "engine/assets/font/glyph_slots.h"
#include "engine/project/images/baked_text.h"
#include "engine/project/model/project.h"

namespace t5 {

// What a project's texts need from its card. Both are asked for at every edit, and so are quick.

/// Every label of every page, in every language.
[[nodiscard]] QList<BakedText> labelsOf(const Project& project);

/// Of all that the panel's font has to show, in every language. Empty unless the font is shipped.
[[nodiscard]] CharacterUse charactersOf(const Project& project);

} // namespace t5
