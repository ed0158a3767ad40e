#pragma once

#include "engine/design/assets/artwork.h"
#include "engine/design/model/project.h"
#include "engine/fonts/glyph_slots.h"

namespace t5 {

// What a project's elements need from its card. Both are asked for at every edit, and so are quick.

/// Of every page, in every state and language.
[[nodiscard]] QList<ImageSource> bakedImagesOf(const Project& project);

/// Of all that the panel's font has to show, in every language. Empty unless the font is shipped.
[[nodiscard]] CharacterUse charactersOf(const Project& project);

} // namespace t5
