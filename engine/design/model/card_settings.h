#pragma once

#include "engine/design/model/hardware.h"
#include "engine/design/model/values.h"

#include <QList>

#include <bitset>

namespace t5 {

using BankSet = std::bitset<bankCount>;

[[nodiscard]] BankSet banksIn(BankRange range);

/// What the CFG file holds besides the `PanelSettings`.
struct ConfigAsset {
    bool isShipped = true;
    bool appliesModel = false;
    bool calibratesClock = false;
    /// As `PanelConfig` has them, in hex. Empty for the usual sixteen zeros.
    QString otherBits = {};
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const ConfigAsset&) const = default;
};

/// The panel's own firmware, which goes to the card untouched.
struct KernelAsset {
    /// On the card.
    QString name;
    /// From the project's folder.
    QString file;
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const KernelAsset&) const = default;
};

/// A file of a T5L's card that is not made from the design. The design's controls, backgrounds and
/// values go into those that hold such things, and all else in them stays.
struct CardFile {
    /// On the card.
    QString name;
    /// From the project's folder.
    QString file;
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const CardFile&) const = default;
};

/// The parts of a card that have an editor each.
enum class CardPart : std::uint8_t { Icons, Pictures, Font, Config, Banks, Sounds, Network, Panel };

} // namespace t5
