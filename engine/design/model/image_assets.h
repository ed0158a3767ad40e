#pragma once

// The images that a project puts into the panel's banks. Elements refer to them by name.

#include "engine/design/model/values.h"
#include "engine/images/icon_conversion.h"
#include "engine/images/source_image.h"

#include <QList>

namespace t5 {

/// In place of a bank number: wherever there is room.
inline constexpr int automaticBank = -1;

/// A full-screen picture. The one in bank 0 is shown at power-on.
struct PictureAsset {
    QString name;
    /// From the project's folder.
    QString file;
    int bank = automaticBank;
    Fit fit = Fit::Cover;
    /// Clockwise, to make the source upright.
    Rotation turn = Rotation::Deg0;
    /// The part of the source to use. All of it if the size is empty.
    Point cropAt = {};
    Size cropSize = {};
    /// See `PictureRecipe`.
    bool keepsBytes = false;
    /// What follows the bank's number in its file's name. Empty to make one from `name`.
    QString cardName = {};
    /// Its bank in the set that it came from, which is where firmware looks for it.
    int homeBank = automaticBank;
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const PictureAsset&) const = default;
};

struct IconAsset {
    QString name;
    QString file;
    /// Its slot in the library.
    int number = 0;
    /// A side of 0 follows the source's proportions, or its size if both are 0.
    Size size = {};
    /// What transparent parts become. The panel can filter out black.
    ColorValue matte = {black};
    /// See `IconRecipe`.
    bool liftsDark = false;
    bool keepsBytes = false;
    /// In a theme, a symbol or an image file can take the place of what is on the icon's tile.
    QString symbol = {};
    QString motif = {};
    /// The theme does not recolour it.
    bool keepsColors = false;
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const IconAsset&) const = default;
};

/// One ICO file.
struct LibraryAsset {
    QString name;
    int bank = automaticBank;
    int quality = 95;
    QList<IconAsset> icons = {};
    /// The quality is lowered until it fits this many. 0 for no limit.
    int maxBanks = 0;
    Recolor::Mode recolor = Recolor::Mode::None;
    ColorValue tint = {white};
    int hue = 0;
    /// These two are as a picture's.
    QString cardName = {};
    int homeBank = automaticBank;
    /// It is on no card. Each icon goes over the line to SRAM when it is drawn.
    bool isSent = false;
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const LibraryAsset&) const = default;
};

} // namespace t5
