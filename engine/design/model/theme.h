#pragma once

#include "engine/design/model/values.h"

namespace t5 {

/// In place of an image's file: the theme draws it.
inline constexpr auto drawnFile = "<theme>";

/// What makes a project a look for a printer's firmware, which draws the screens by itself.
struct PrinterTheme {
    enum class TileShape : std::uint8_t { Rounded, Square, Outlined, Leaf };

    /// The name of its profile. Empty for a project that is no theme.
    QString firmware = {};
    /// Whether the images that have a file take on the colours too.
    bool recolors = false;
    ColorValue tile = {Color::fromRgb(0x18, 0x28, 0x42)};
    ColorValue selectedTile = {Color::fromRgb(0x21, 0x55, 0xAD)};
    ColorValue accent = {Color::fromRgb(0x63, 0xBE, 0xFF)};
    ColorValue text = {white};
    TileShape shape = TileShape::Rounded;
    QString typeface = "Inter Medium";
    /// From the words in the firmware's images to those that take their place.
    Overrides captions = {};
    /// Those of a DACAI set that it came from. Empty for the usual ones.
    QString dacaiFont = {};
    QString dacaiSettings = {};
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const PrinterTheme&) const = default;
};

} // namespace t5
