#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

/// A button, or with its icon on top a tile. It looks selected while the knob is on it.
struct ButtonShape {
    static constexpr std::string_view key = "button";
    static QString title() { return Tr::tr("Button"); }

    enum class IconSide : std::uint8_t { Left, Top };

    Rect area = Rect::at({}, {112, 40});
    QString text = title();
    FontSize font = FontSize::W8;
    QString icon = {};
    /// Empty for the same icon.
    QString selectedIcon = {};
    IconSide iconSide = IconSide::Left;
    Transparency transparency = {Transparency::Filter::NearBlack};
    int radius = 6;
    SelectionColors colors = {};
    /// A `Condition` that decides the look in place of the knob, which then passes it by.
    QString selectedIf = {};
    Action action = {};
    /// With a typeface, its corners are smooth too.
    SmoothType smooth = {};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const ButtonShape&) const = default;
};

} // namespace t5
