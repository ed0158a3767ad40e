#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

/// Text in one of the panel's fonts, or in a typeface.
struct TextShape {
    static constexpr std::string_view key = "text";
    static QString title() { return Tr::tr("Text"); }

    Point at = {};
    QString text = title();
    QString variable = {};
    TextStyle style = {};
    bool proportional = false;
    /// For smooth text: which part of it is at `at`.
    Alignment across = Alignment::Start;

    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const TextShape&) const = default;
};

} // namespace t5
