#pragma once

#include "engine/images/icon_conversion.h"
#include "engine/t5l/compile/painter.h"
#include "engine/t5l/formats/rare_displays.h"

namespace t5::t5l {

// What a host works out for a control, where the panel cannot.

/// 32 bits with the digits that the number shows.
struct ScaledValue {
    qsizetype variable = 0;
    primitive::Text::Number number;
};
/// A text variable within fixed words.
struct WordedValue {
    qsizetype variable = 0;
    QString before;
    QString after;
};
/// The list of a drawing control.
struct PlottedValue {
    static constexpr int mostValues = 128;
    qsizetype variable = 0;
    primitive::Plot plot;
};
using Rule = std::variant<Selector, ScaledValue, WordedValue, PlottedValue>;

/// Images with numbers in a row.
using Strip = std::vector<PackedIcon>;
/// One size of the 0# font.
using TextFace = std::variant<FontSize, SmoothType>;

/// A display control, as yet without the numbers that only the whole set can give it.
struct Control {
    Display display;
    ElementId element{};
    /// What its VP holds: the value of an input, or else of a rule. An animation has neither.
    std::variant<std::monostate, Input, Rule> source = {};
    /// Its icon numbers count from the start of this one of the page's strips.
    std::optional<std::size_t> strip = {};
    std::optional<TextFace> face = {};
    /// The host hides it while the result is 0.
    std::optional<Selector> shownIf = {};
    /// Tells controls apart that differ only in their rules.
    QString variant = {};
};

/// A touch area, and the stop that is there, or -1 while none is.
struct Key {
    Rect area;
    Selector stop;
};

/// One screen with one part of its long list, and for a pop-up over one such screen.
struct PagePlan {
    /// Nothing for a page that shows one of the card's own, if the card lacks that.
    std::optional<PackedIcon> background;
    /// With every key as it looks while it is held.
    std::optional<PackedIcon> pressed;
    std::vector<Strip> strips;
    std::vector<Control> controls;
    /// They lie above all else.
    std::vector<NativeElement> natives;
    /// From the top layer down.
    std::vector<Key> keys;
    std::vector<Stop> stops;
    /// For each, whether it shows.
    std::vector<Selector> stopsShown;
    Rect longList;
    int parts = 1;
    std::vector<ElementProblem> problems;
};

struct PageSource {
    const Project& project;
    const AssetCatalog& catalog;
    const Pixels& pixels;
    /// The variables that the panel changes by itself.
    const std::set<QString>& touched;
    std::function<PackedIcon(const Surface&)> encode;
};

/// `ground` is empty unless the screen is a pop-up.
[[nodiscard]] PagePlan planPage(Leaves leaves, const Leaves& ground, const PageSource& source);

} // namespace t5::t5l
