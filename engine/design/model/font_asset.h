#pragma once

#include "engine/design/model/values.h"
#include "engine/fonts/glyph_slots.h"
#include "engine/fonts/typeface.h"

#include <QList>

namespace t5 {

/// A desktop font that glyphs are drawn from.
struct TypefaceAsset {
    /// From the project's folder. Empty for none.
    QString file = {};
    GlyphStyle style = {};
    /// As `Typeface::open()` takes it.
    QString face = {};
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const TypefaceAsset&) const = default;
};

/// The slot that a character was given, so that it keeps it.
struct SavedSlot {
    QString character;
    int code = 0;
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const SavedSlot&) const = default;
};

/// A glyph that was drawn by hand.
struct GlyphEdit {
    GlyphId id;
    /// For a glyph in a slot. The edit then goes wherever that character does.
    QString character = {};
    Bitmap pixels = {};
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const GlyphEdit&) const = default;
};

/// The font that a project ships, if it does: each part is drawn over those before it.
struct FontAsset {
    /// An HZK file to start from. Empty for the built-in font.
    QString file = {};
    TypefaceAsset typeface = {};
    TypefaceAsset wideTypeface = {};
    BigDigits digits = BigDigits::None;
    /// Those that no text has, and that the firmware will put into variables.
    QString characters = {};
    QList<SavedSlot> savedSlots = {};
    QList<GlyphEdit> glyphs = {};
    /// Symbols that stay at their GB2312 codes, and get no half-width slot.
    QString fullWidth = {};
    UnknownFields unknown = {};

    /// Without any that a character cannot have.
    [[nodiscard]] GlyphSlots glyphSlots() const;
    void setGlyphSlots(const GlyphSlots& assigned);

    void describe(PropertyList& properties);
    bool operator==(const FontAsset&) const = default;
};

} // namespace t5
