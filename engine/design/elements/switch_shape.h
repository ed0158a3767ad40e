#pragma once

#include "engine/design/elements/controls.h"
#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

/// A press of the knob toggles its variable.
struct SwitchShape {
    static constexpr std::string_view key = "switch";
    static QString title() { return Tr::tr("Switch"); }

    Rect area = Rect::at({}, {56, 32});
    Toggle toggle = {};
    ColorValue color = {defaultAccent};
    ColorValue track = {defaultSurface};
    ColorValue thumb = {white};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const SwitchShape&) const = default;
};

} // namespace t5
