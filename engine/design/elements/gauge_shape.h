#pragma once

#include "engine/design/elements/controls.h"
#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

/// A round scale, whose middle is left free for a number.
struct GaugeShape {
    static constexpr std::string_view key = "gauge";
    static QString title() { return Tr::tr("Gauge"); }

    enum class Look : std::uint8_t { Arc, Needle };

    Rect area = Rect::at({}, {140, 140});
    Range range = {};
    Look look = Look::Arc;
    /// In degrees.
    int sweep = 270;
    int thickness = 10;
    /// Each takes flash.
    int steps = 40;
    /// The intervals between them.
    int ticks = 5;
    /// For the ticks' numbers.
    SmoothType smooth = {"Inter", 11};
    /// A warning, and then an alarm.
    int zones = 0;
    Decimal warningFrom = {70};
    Decimal alarmFrom = {90};
    ColorValue color = {defaultAccent};
    ColorValue track = {defaultSurface};
    ColorValue tickColor = {defaultMuted};
    ColorValue warningColor = {Color::fromRgb(0xFF, 0xB6, 0x31)};
    ColorValue alarmColor = {Color::fromRgb(0xF7, 0x51, 0x52)};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const GaugeShape&) const = default;
};

} // namespace t5
