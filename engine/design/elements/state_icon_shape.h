#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

/// Shows the first icon for 0, the second for 1, and so on. Other values show the nearest end.
struct StateIconShape {
    static constexpr std::string_view key = "state-icon";
    static QString title() { return Tr::tr("State icon"); }

    Point at = {};
    QStringList icons = {};
    /// Shown when there is no variable.
    int state = 0;
    QString variable = {};
    Transparency transparency = {};

    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const StateIconShape&) const = default;
};

} // namespace t5
