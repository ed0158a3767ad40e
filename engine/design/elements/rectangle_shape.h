#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

struct RectangleShape {
    static constexpr std::string_view key = "rectangle";
    static QString title() { return Tr::tr("Rectangle"); }

    Rect area = Rect::at({}, {80, 48});
    RectangleMode mode = RectangleMode::Fill;
    ColorValue color = {defaultAccent};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const RectangleShape&) const = default;
};

} // namespace t5
