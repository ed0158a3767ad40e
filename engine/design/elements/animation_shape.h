#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/values.h"

namespace t5 {

/// The panel itself shows the icons from the first to the last, by their numbers in the library.
struct AnimationShape {
    static constexpr std::string_view key = "animation";
    static QString title() { return Tr::tr("Animation"); }

    Point at = {};
    QString firstIcon = {};
    QString lastIcon = {};
    /// In milliseconds. The panel counts in tens.
    int interval = 100;

    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const AnimationShape&) const = default;
};

} // namespace t5
