#pragma once

#include <cstdint>

namespace t5 {

enum class RectangleMode : std::uint8_t { Outline, Fill, Xor };
enum class Direction : std::uint8_t { Left, Right, Up, Down };
/// How the dark pixels of an icon or a copied area are treated.
struct Blend {
    bool opaque = true;
    /// Dropped pixels are taken from virtual area 0, and not left as they were.
    bool restore = false;
    /// Nearly black pixels are dropped as well as black ones.
    bool enhanced = false;

    bool operator==(const Blend&) const = default;
};

} // namespace t5
