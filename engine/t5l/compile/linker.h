#pragma once

#include "engine/t5l/compile/build.h"
#include "engine/t5l/compile/keypads.h"

namespace t5::t5l {

/// A keypad with its two looks as JPEGs.
struct EncodedKeypad {
    KeypadPage page;
    PackedIcon look;
    PackedIcon pressedLook;
};

/// Gives the pages' icons their numbers and the helpers their addresses, and writes the set. What
/// does not fit is a problem, and then there is no set.
void link(Build& build, BuiltAssets& built,
          const std::function<const EncodedKeypad&(KeypadKind)>& keypad);

} // namespace t5::t5l
