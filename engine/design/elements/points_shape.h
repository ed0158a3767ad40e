#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/values.h"

namespace t5 {

/// Small blocks, each with a point as its top left.
struct PointsShape {
    static constexpr std::string_view key = "points";
    static QString title() { return Tr::tr("Points"); }

    std::vector<Point> points = {{0, 0}, {12, 0}, {24, 0}};
    Size block = {4, 4};
    ColorValue color = {white};

    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const PointsShape&) const = default;
};

} // namespace t5
