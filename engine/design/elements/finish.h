#pragma once

#include "engine/design/model/values.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

/// What baking can add to a box or a circle.
struct Finish {
    enum class Gradient : std::uint8_t { None, Down, Across };

    bool isSmooth = false;
    Gradient gradient = Gradient::None;
    ColorValue endColor = {black};
    /// How far it reaches.
    int shadow = 0;
    /// In per cent.
    int opacity = 100;

    void describe(PropertyList& properties);
    /// The box itself, unless any of the above is set.
    void lower(Lowering& lowering, const primitive::Box& box) const;
    bool operator==(const Finish&) const = default;
};

} // namespace t5
