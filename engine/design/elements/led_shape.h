#pragma once

#include "engine/design/elements/controls.h"
#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

/// A light that glows while its variable is not 0.
struct LedShape {
    static constexpr std::string_view key = "led";
    static QString title() { return Tr::tr("LED"); }

    Rect area = Rect::at({}, {24, 24});
    Toggle toggle = {.readOnly = true};
    ColorValue color = {Color::fromRgb(0x39, 0xD7, 0x84)};
    ColorValue offColor = {defaultSurface};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const LedShape&) const = default;
};

} // namespace t5
