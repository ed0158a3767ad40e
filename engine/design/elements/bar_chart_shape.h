#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"
#include "engine/values/decimal.h"

namespace t5 {

/// A bar for each value of a series.
struct BarChartShape {
    static constexpr std::string_view key = "bar-chart";
    static QString title() { return Tr::tr("Bar chart"); }

    Rect area = Rect::at({}, {160, 80});
    /// Shown when there is no variable.
    QString values = "35 60 45 80 65 95 70";
    QString variable = {};
    Decimal minimum = {0};
    Decimal maximum = {100};
    int gap = 6;
    ColorValue color = {defaultAccent};
    ColorValue axis = {defaultSurface};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const BarChartShape&) const = default;
};

} // namespace t5
