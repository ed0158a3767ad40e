#pragma once

#include "engine/design/model/panel_settings.h"
#include "engine/images/icon_conversion.h"

#include <QHash>
#include <QImage>

#include <span>

namespace t5 {

/// An image that baking made for the card.
struct BakedIcon {
    QString key;
    PackedIcon icon;
    QImage pixels = {};
    /// The only screen that shows it, unless that has another use for virtual area 1.
    QString screen = {};
};

/// Baked images side by side in one picture. That spares each the 300 bytes of a JPEG's header,
/// but the panel takes a quarter of a second to load it.
struct Sheet {
    QString screen;
    Bytes jpeg = {};
    QHash<QString, Rect> places = {};
    /// The flash that they would take as icons.
    std::size_t iconBytes = 0;
};

/// For each screen where one saves flash, the best first.
[[nodiscard]] std::vector<Sheet> sheetsFor(std::span<const BakedIcon> icons,
                                           const PanelSettings& panel);

} // namespace t5
