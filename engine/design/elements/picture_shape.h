#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/values.h"

namespace t5 {

/// A picture over the whole screen. It covers the layers below it.
struct PictureShape {
    static constexpr std::string_view key = "picture";
    static QString title() { return Tr::tr("Background"); }

    QString picture = {};

    [[nodiscard]] static Rect bounds(const Scene& scene);
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const PictureShape&) const = default;
};

} // namespace t5
