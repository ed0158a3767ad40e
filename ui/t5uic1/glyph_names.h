#pragma once

#include "engine/fonts/glyph_slots.h"

namespace t5::ui {

// Between a font's places and the characters that people know them by.

/// Empty for a place that has no character.
[[nodiscard]] QString characterOf(GlyphId id, const GlyphSlots& glyphSlots);

/// Its bytes in a text, in hex.
[[nodiscard]] QString codeOf(GlyphId id);

/// Where the first character of `text` is: in `preferred` if it is there, else in another table.
[[nodiscard]] std::optional<GlyphId> findGlyph(const QString& text, GlyphTable preferred,
                                               const GlyphSlots& glyphSlots);

} // namespace t5::ui
