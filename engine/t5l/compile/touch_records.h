#pragma once

#include "engine/t5l/compile/keypads.h"
#include "engine/t5l/compile/leaves.h"

namespace t5::t5l {

/// The variable that the panel changes by itself when the stop is touched. Null if there is none.
[[nodiscard]] const Variable* touchedBy(const Stop& stop, const Project& project);

/// What a touch record must be to change that variable. `keypad` gives the page of a keypad.
[[nodiscard]] Touch
touchFor(const Stop& stop, const Variable& variable,
         const std::function<std::pair<int, const KeypadPage*>(KeypadKind)>& keypad);

} // namespace t5::t5l
