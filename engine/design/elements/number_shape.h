#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"
#include "engine/values/decimal.h"

namespace t5 {

/// A number or a time.
struct NumberShape {
    static constexpr std::string_view key = "number";
    static QString title() { return Tr::tr("Number"); }

    Point at = {};
    /// Shown when there is no variable.
    Decimal value = {123};
    QString variable = {};
    int digits = 3;
    int decimals = 0;
    Padding padding = Padding::Spaces;
    TextStyle style = {};
    /// For a smooth one: which part of it is at `at`.
    Alignment across = Alignment::Start;
    Decimal scale = {1};
    NumberFormat format = NumberFormat::Plain;

    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const NumberShape&) const = default;
};

} // namespace t5
