#pragma once

#include "tests/support/projects.h"

namespace t5::test {

/// Any elements but art, and a sent icon. Even seeds have CRC.
Design randomDesign(unsigned seed);
Design randomArt(unsigned seed);
/// With menus that go back, and conditional colours.
Design randomPopups(unsigned seed);
/// Its names and texts would break careless code, and its colours spell the frame's tail.
Design awkwardDesign();

} // namespace t5::test
