#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

struct IconShape {
    static constexpr std::string_view key = "icon";
    static QString title() { return Tr::tr("Icon"); }

    Point at = {};
    QString icon = {};
    Transparency transparency = {};

    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const IconShape&) const = default;
};

} // namespace t5
