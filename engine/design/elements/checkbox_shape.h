#pragma once

#include "engine/design/elements/controls.h"
#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

/// A press of the knob toggles its variable.
struct CheckboxShape {
    static constexpr std::string_view key = "checkbox";
    static QString title() { return Tr::tr("Checkbox"); }

    Rect area = Rect::at({}, {30, 30});
    Toggle toggle = {};
    ColorValue color = {defaultAccent};
    ColorValue border = {defaultMuted};
    ColorValue mark = {white};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const CheckboxShape&) const = default;
};

} // namespace t5
