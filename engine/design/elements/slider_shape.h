#pragma once

#include "engine/design/elements/controls.h"
#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

/// A press of the knob lets it adjust the variable. It runs along its longer side.
struct SliderShape {
    static constexpr std::string_view key = "slider";
    static QString title() { return Tr::tr("Slider"); }

    Rect area = Rect::at({}, {160, 24});
    Range range = {};
    /// The knob passes it by.
    bool readOnly = false;
    ColorValue color = {defaultAccent};
    ColorValue track = {defaultSurface};
    ColorValue thumb = {white};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const SliderShape&) const = default;
};

} // namespace t5
