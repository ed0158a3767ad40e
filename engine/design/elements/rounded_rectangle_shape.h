#pragma once

#include "engine/design/elements/finish.h"
#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

struct RoundedRectangleShape {
    static constexpr std::string_view key = "rounded-rectangle";
    static QString title() { return Tr::tr("Rounded box"); }

    Rect area = Rect::at({}, {96, 48});
    int radius = 8;
    ColorValue color = {defaultSurface};
    /// 0 fills it.
    int thickness = 0;
    Finish finish = {};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const RoundedRectangleShape&) const = default;
};

} // namespace t5
