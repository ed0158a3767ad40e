#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

/// A part of a picture, copied to anywhere on the screen.
struct RegionShape {
    static constexpr std::string_view key = "region";
    static QString title() { return Tr::tr("Picture region"); }

    Rect area = Rect::at({}, {96, 64});
    QString picture = {};
    /// The top left of the part, in the picture as the viewer sees it.
    Point source = {};
    Transparency transparency = {};

    /// Crops: what stays in the area does not move.
    void resize(Rect bounds);
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const RegionShape&) const = default;
};

} // namespace t5
