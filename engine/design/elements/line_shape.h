#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/values.h"

namespace t5 {

/// A line, or several joined end to end.
struct LineShape {
    static constexpr std::string_view key = "line";
    static QString title() { return Tr::tr("Line"); }

    std::vector<Point> points = {{0, 0}, {79, 0}};
    ColorValue color = {white};
    /// 0 for the panel's own line, which is not anti-aliased.
    int smoothWidth = 0;

    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const LineShape&) const = default;
};

} // namespace t5
