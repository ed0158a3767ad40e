#pragma once

#include "engine/project/model/shape.h"
#include "engine/project/shapes/styles.h"

namespace t5 {

struct RectangleShape {
    static constexpr std::string_view key = "rectangle";
    static QString title();

    Rect area = Rect::at({}, {80, 48});
    RectangleMode mode = RectangleMode::Fill;
    ColorValue color = {defaultAccent};

    void describe(PropertyList& properties);
    void draw(DrawList& list) const;
    bool operator==(const RectangleShape&) const = default;
};

} // namespace t5
