#pragma once

#include "engine/assets/font/built_in_font.h"
#include "engine/assets/font/glyph_slots.h"
#include "engine/protocol/types.h"

#include <QHash>

namespace t5 {

struct IconPlace {
    Bank library{};
    std::uint8_t number = 0;
    Size size;
    /// For an icon that is on no card, in place of the library and the number.
    QByteArray sentJpeg = {};

    bool operator==(const IconPlace&) const = default;
};

/// Where a project's images and glyphs are in the panel. One that could not be built is absent.
struct AssetCatalog {
    QHash<QString, Bank> pictures;
    QHash<QString, IconPlace> icons;
    /// By `BakedText::key()`.
    QHash<QString, IconPlace> bakedTexts;
    /// The built-in one stands in for a panel's own.
    std::shared_ptr<const Font> font = builtInFont();
    GlyphSlots glyphSlots;

    bool operator==(const AssetCatalog&) const = default;
};

} // namespace t5
