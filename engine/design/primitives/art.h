#pragma once

#include "engine/design/primitives/primitives.h"

#include <functional>

namespace t5 {

class Easel;

struct ArtFrame {
    int step = 0;
    int look = 0;
};

/// An anti-aliased drawing. The panel cannot blend, so it is baked over the layers below it.
struct Art {
    /// Nothing is drawn outside it. The easel's coordinates start at its top left.
    Rect area;
    /// Is called later and on another thread, and so holds copies.
    std::function<void(Easel&, ArtFrame)> draw;
    /// A few looks, as a `Pick` has them.
    int looks = 1;
    Source lookBy = {};
    /// Many steps by a variable, of which an update sends only the parts that differ.
    QString variable = {};
    /// The value from which each step but the first shows, in rising order.
    std::vector<Decimal> starts = {};
    /// What the old look keeps to while the area has another width than it was baked for.
    Alignment across = Alignment::Start;
};

/// A live text, whose glyphs are to be baked.
struct Lettering {
    primitive::Text text;
    SmoothType type;
    /// Picked like the ink. Without it, they are baked on the layers below.
    std::optional<Paint> paper;
};

/// What baking needs to know of a page: what to bake, and what lies below that.
struct BakingLayer {
    std::variant<Primitive::Form, Art, Lettering> content;
    ArtKey key{};
    ElementId element{};
    /// As they are written. A layer is below another only if that has all of them too.
    QStringList conditions;
};

} // namespace t5
