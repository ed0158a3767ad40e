#pragma once

#include "engine/design/elements/finish.h"
#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

/// A circle or an ellipse.
struct CircleShape {
    static constexpr std::string_view key = "circle";
    static QString title() { return Tr::tr("Circle"); }

    Rect area = Rect::at({}, {48, 48});
    ColorValue color = {defaultAccent};
    /// 0 fills it.
    int thickness = 0;
    Finish finish = {};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const CircleShape&) const = default;
};

} // namespace t5
