#pragma once

#include "engine/design/model/element.h"
#include "engine/design/model/shape.h"
#include "engine/design/model/values.h"

namespace t5 {

struct Project;

/// One use of a component. The definition's origin comes to lie at `at`.
struct ComponentShape {
    static constexpr std::string_view key = "component";
    static QString title() { return Tr::tr("Component"); }

    Point at = {};
    QString component = {};
    /// By the names of the definition's elements.
    Overrides texts = {};
    /// From the definition's variables to those that this use shows.
    Overrides bindings = {};

    /// The definition's elements, moved here and with this use's texts and variables.
    [[nodiscard]] ElementList contents(const Project& project) const;
    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const ComponentShape&) const = default;
};

} // namespace t5
