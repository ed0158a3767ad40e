#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

/// Text that is aligned and wrapped within a box.
struct TextBoxShape {
    static constexpr std::string_view key = "text-box";
    static QString title() { return Tr::tr("Text box"); }

    Rect area = Rect::at({}, {120, 40});
    QString text = title();
    QString variable = {};
    Alignment across = Alignment::Centre;
    Alignment down = Alignment::Centre;
    bool wrap = true;
    TextStyle style = {};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const TextBoxShape&) const = default;
};

} // namespace t5
