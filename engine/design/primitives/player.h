#pragma once

// What the knob does. The firmware that a design is for is meant to behave the same.

#include "engine/design/primitives/scene.h"

namespace t5 {

/// A screen and its state.
struct PlayPosition {
    PageRef page;
    ScreenState state;

    bool operator==(const PlayPosition&) const = default;
};

/// Moves the selection, which stops at both ends, or changes the variable that is being adjusted.
[[nodiscard]] PlayPosition turnKnob(PlayPosition position, int clicks, const Project& project,
                                    const AssetCatalog& catalog);

/// Carries out the selected stop's action, or ends the adjusting.
[[nodiscard]] PlayPosition pressKnob(PlayPosition position, const Project& project,
                                     const AssetCatalog& catalog);

} // namespace t5
