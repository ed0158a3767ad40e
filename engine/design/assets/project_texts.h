#pragma once

#include "engine/design/assets/baked_text.h"
#include "engine/design/model/project.h"
#include "engine/fonts/glyph_slots.h"

namespace t5 {

// What a project's elements need from its card. Both are asked for at every edit, and so are quick.

struct BakingNeeds {
    /// Every label of every page, in every language.
    QList<BakedText> labels;
    /// Whether any element has art or smooth text. On a T5L, all is baked.
    bool hasArt = false;
};

[[nodiscard]] BakingNeeds bakingNeedsOf(const Project& project);

/// Of all that the panel's font has to show, in every language. Empty unless the font is shipped.
[[nodiscard]] CharacterUse charactersOf(const Project& project);

/// What a text variable can hold beside ASCII, as far as the project says.
[[nodiscard]] QString liveCharactersOf(const Project& project);

} // namespace t5
