#pragma once

#include "engine/t5l/emulator/machine.h"

// What single touch controls do to the variables.

namespace t5::t5l {

[[nodiscard]] bool isHit(const TouchControl& control, Point point);

/// Writes it, and tells the host if the control does that.
void storePart(const TouchControl& control, Vp vp, WordPart part, int value, Machine& machine);

void step(const TouchControl& control, const Increment& increment, Machine& machine);
void copy(const TouchControl& control, const CopyOnPress::Copy& request, Machine& machine);

/// Follows the finger. False for a control that is neither dragged nor turned.
bool slide(const TouchControl& control, Point point, Machine& machine);

/// The same for one that goes by how far the finger has come since `anchor`, which moves along.
bool pull(const TouchControl& control, Point& anchor, Point point, Machine& machine);
/// A bit button, as the finger comes down or lifts.
void pushBit(const TouchControl& control, bool isDown, Machine& machine);
/// Says whether a stroke of this length and time was a swipe.
bool swipe(const TouchControl& control, Point distance, Duration time, Machine& machine);

} // namespace t5::t5l
