#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

/// Rows that the knob moves through. The list scrolls to keep its row in sight.
struct MenuShape {
    static constexpr std::string_view key = "menu";
    static QString title() { return Tr::tr("Menu list"); }

    Rect area = Rect::at({}, {200, 120});
    QList<MenuItem> items = sampleItems();
    int rowHeight = 40;
    FontSize font = FontSize::W8;
    SelectionColors colors = {};
    ColorValue separator = {black};
    Transparency transparency = {Transparency::Filter::NearBlack};
    SmoothType smooth = {};

    [[nodiscard]] static QList<MenuItem> sampleItems();
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const MenuShape&) const = default;
};

} // namespace t5
