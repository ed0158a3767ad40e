#pragma once

#include "engine/project/model/shape.h"
#include "engine/project/model/values.h"

namespace t5 {

/// A line, or several joined end to end.
struct LineShape {
    static constexpr std::string_view key = "line";
    static QString title();

    std::vector<Point> points = {{0, 0}, {79, 0}};
    ColorValue color = {white};

    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const LineShape&) const = default;
};

} // namespace t5
