#pragma once

#include "engine/design/elements/controls.h"
#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"
#include "engine/values/decimal.h"

namespace t5 {

struct ProgressShape {
    static constexpr std::string_view key = "progress";
    static QString title() { return Tr::tr("Progress bar"); }

    Rect area = Rect::at({}, {160, 12});
    Range range = {};
    Direction direction = Direction::Right;
    ColorValue color = {defaultAccent};
    ColorValue track = {defaultSurface};
    /// With round ends.
    bool isSmooth = false;
    /// In place of the colours. Each is stretched over the whole bar.
    QString icon = {};
    QString trackIcon = {};
    /// For one that is baked. Each takes flash.
    int steps = 25;

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const ProgressShape&) const = default;
};

} // namespace t5
