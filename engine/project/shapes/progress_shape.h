#pragma once

#include "engine/project/model/decimal.h"
#include "engine/project/model/shape.h"
#include "engine/project/model/styles.h"

namespace t5 {

struct ProgressShape {
    static constexpr std::string_view key = "progress";
    static QString title();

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
