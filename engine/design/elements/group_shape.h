#pragma once

#include "engine/design/model/element.h"
#include "engine/design/model/shape.h"
#include "engine/design/model/values.h"

namespace t5 {

/// Elements that move and hide together. They keep their own coordinates on the screen.
struct GroupShape {
    static constexpr std::string_view key = "group";
    static QString title() { return Tr::tr("Group"); }

    ElementList children = {};

    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void translate(Point by);
    static void describe(PropertyList& /*properties*/) {}
    void lower(Lowering& lowering) const;
    bool operator==(const GroupShape&) const = default;
};

} // namespace t5
