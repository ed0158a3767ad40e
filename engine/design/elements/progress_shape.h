#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"
#include "engine/values/decimal.h"

namespace t5 {

struct ProgressShape {
    static constexpr std::string_view key = "progress";
    static QString title() { return Tr::tr("Progress bar"); }

    Rect area = Rect::at({}, {160, 12});
    /// Shown when there is no variable.
    Decimal value = {60};
    QString variable = {};
    Decimal minimum = {0};
    Decimal maximum = {100};
    Direction direction = Direction::Right;
    ColorValue color = {defaultAccent};
    ColorValue track = {defaultSurface};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const ProgressShape&) const = default;
};

} // namespace t5
