#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

/// On for any value but 0. A press of the knob toggles its variable.
struct SwitchShape {
    static constexpr std::string_view key = "switch";
    static QString title() { return Tr::tr("Switch"); }

    Rect area = Rect::at({}, {56, 32});
    /// Shown when there is no variable.
    bool value = true;
    QString variable = {};
    /// The knob passes it by.
    bool readOnly = false;
    ColorValue color = {defaultAccent};
    ColorValue track = {defaultSurface};
    ColorValue thumb = {white};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const SwitchShape&) const = default;
};

} // namespace t5
