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

/// How many screens there are to go back to.
inline constexpr int trailLength = 8;

/// What a pop-up shows over if it was opened from nowhere: the first screen that links to it, or
/// else the first of all.
[[nodiscard]] qsizetype usualGroundOf(const Page& popup, const Project& project);

/// As a link does. One pop-up takes the place of another.
[[nodiscard]] PlayPosition goTo(PlayPosition position, qsizetype screen, const Project& project);
/// To the screen before, as it was left. For a pop-up, that is the one below it.
[[nodiscard]] PlayPosition goBack(PlayPosition position, const Project& project);
/// The same for a page that is not one of the project's.
[[nodiscard]] PlayPosition groundOf(const Page& popup, ScreenState state, const Project& project);

/// `scene` is that of the state.
void apply(const Change& change, const Scene& scene, ScreenState& state);

/// Moves the selection, which stops at both ends, or changes the variable that is being adjusted.
[[nodiscard]] PlayPosition turnKnob(PlayPosition position, int clicks, const Project& project,
                                    const AssetCatalog& catalog);

[[nodiscard]] Action selectedAction(const PlayPosition& position, const Project& project,
                                    const AssetCatalog& catalog);

/// Carries out the selected stop's action, or ends the adjusting.
[[nodiscard]] PlayPosition pressKnob(PlayPosition position, const Project& project,
                                     const AssetCatalog& catalog);

} // namespace t5
