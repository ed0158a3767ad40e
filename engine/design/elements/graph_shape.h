#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"
#include "engine/values/decimal.h"

namespace t5 {

/// A number series, spread evenly from the left edge to the right.
struct GraphShape {
    static constexpr std::string_view key = "graph";
    static QString title() { return Tr::tr("Line graph"); }

    Rect area = Rect::at({}, {160, 80});
    /// Shown when there is no variable.
    QString values = "20 45 35 70 60 85";
    QString variable = {};
    Decimal minimum = {0};
    Decimal maximum = {100};
    ColorValue color = {defaultAccent};
    ColorValue background = {black};
    int gridRows = 4;
    int gridColumns = 1;
    ColorValue grid = {defaultSurface};
    /// Further series, on the same scale.
    QString secondVariable = {};
    ColorValue secondColor = {Color::fromRgb(0xFF, 0xB6, 0x31)};
    QString thirdVariable = {};
    ColorValue thirdColor = {Color::fromRgb(0x39, 0xD7, 0x84)};
    /// With a typeface, the rows get numbers and the two ends their texts, within the area.
    SmoothType smooth = {};
    QString startText = {};
    QString endText = {};
    ColorValue labelColor = {defaultMuted};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const GraphShape&) const = default;
};

} // namespace t5
