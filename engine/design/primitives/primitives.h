#pragma once

// What elements lower themselves to: plain data, with bindings to what is known only at run time.
// An element says in these what it looks like. A family, or generated code, knows how to show them.

#include "engine/design/assets/baked_art.h"
#include "engine/design/model/condition.h"
#include "engine/design/model/element.h"
#include "engine/design/model/styles.h"
#include "engine/pixels/bitmap.h"

#include <QVarLengthArray>

#include <variant>

namespace t5 {

struct VariableName {
    QString name;
};

enum class BuiltIn : std::uint8_t {
    /// The index of the current language.
    Language,
    /// Within a `Stop`: 0, or 1 while the knob is on it, or 2 while the knob adjusts its variable.
    Knob
};

using Value = std::variant<Decimal, VariableName>;

/// A number that decides something. A condition is 1 while it holds.
using Source = std::variant<Value, Condition, BuiltIn>;

/// The first option for 0, the second for 1, and so on. Other numbers give the nearest end.
template <class Option>
struct Pick {
    Pick(Option only) : options{std::move(only)} {}
    Pick(Source source, QVarLengthArray<Option, 3> all)
        : by(std::move(source)), options(std::move(all))
    {
    }

    Source by;
    QVarLengthArray<Option, 3> options;
};

using Paint = Pick<Color>;

struct Primitive;
using Primitives = std::vector<Primitive>;

namespace primitive {

struct Box {
    Rect area;
    Paint paint;
    RectangleMode mode = RectangleMode::Fill;
    /// For a fill, as `roundedBox()` takes them.
    Size corner = {};
    int thickness = 0;
};

/// A box of two colours, whose border follows a value.
struct Bar {
    Rect area;
    Value value;
    Decimal minimum;
    Decimal maximum;
    Direction direction = Direction::Right;
    Paint paint;
    Paint track;
};

/// A series, spread evenly from the left edge to the right.
struct Plot {
    Rect area;
    std::variant<Series, VariableName> values;
    Decimal minimum;
    Decimal maximum;
    Paint paint;
    /// With it each value is a bar, this far from the next. Without, they are joined by a line.
    std::optional<int> gap = {};
};

/// One of several images. One that the catalogue lacks is nothing.
struct Image {
    Point at;
    Pick<ImageSource> source;
    Transparency transparency;
};

/// A full-screen picture, which hides all that came before, or a part of one.
struct Picture {
    struct Part {
        Rect area;
        Point source;
        Transparency transparency;

        /// What is on the screen of what is in the picture, which has the same size.
        [[nodiscard]] Rect shownOn(Rect screen) const
        {
            const Size size = Rect::at(source, area.size()).intersected(screen).size();
            return Rect::at(area.topLeft(), size).intersected(screen);
        }
    };

    QString name;
    std::optional<Part> part = {};
};

/// Glyphs of the panel's font, or baked ones.
struct Text {
    /// As `Scene::text()` takes them.
    struct Words {
        QString text;
        QString variable = {};
    };
    struct Number {
        Value value;
        int digits = 0;
        int decimals = 0;
        Padding padding = Padding::None;
        /// The value is multiplied by it.
        Decimal scale = {1};
        NumberFormat format = NumberFormat::Plain;

        [[nodiscard]] bool isPlain() const
        {
            return scale == Decimal{1} && format == NumberFormat::Plain;
        }
    };
    using Content = std::variant<Words, Number>;
    enum class Flow : std::uint8_t {
        /// From the area's top left, as far as the screen goes. Numbers have no other flow.
        Free,
        /// Aligned within the area, and cut off at its edges.
        Cut,
        Wrapped
    };

    Rect area;
    Content content;
    FontSize font = FontSize::W8;
    Paint ink;
    Flow flow = Flow::Cut;
    Alignment across = Alignment::Start;
    Alignment down = Alignment::Centre;
    /// These three are for free text.
    Paint background = black;
    bool opaque = false;
    bool proportional = false;
    /// In place of the font, one for each option of the ink. None while they are being baked. The
    /// flow is then not free, and a number can have any.
    std::optional<QList<GlyphSet>> glyphs = {};
};

/// A drawing that no value changes.
struct Figure {
    struct Lines {
        std::vector<Point> points;
        Color color;
    };
    struct Blocks {
        std::vector<Point> corners;
        Size size;
        Color color;
    };
    struct Pixels {
        Bitmap bitmap;
        Color color;
        Color background;
    };
    struct QrCode {
        QString content;
        int moduleSize = 0;
    };
    struct Ean13 {
        QString digits;
    };
    /// The panel runs it by itself.
    struct Animation {
        QString firstIcon;
        QString lastIcon;
        std::chrono::milliseconds interval;
    };

    Rect area;
    std::variant<Lines, Blocks, Pixels, QrCode, Ean13, Animation> content;
};

/// Two primitives side by side, where the size of the second, a `Text` of words, moves the first.
/// An `Image` is centred together with it in its area. Another `Text` gives up that much of its
/// end.
struct Pair {
    Primitives both;
    Axis axis = Axis::Horizontal;
    /// Unless either is empty.
    int gap = 0;
};

/// A place that the knob can rest on. Its parts can follow `BuiltIn::Knob`. None of them is a stop,
/// a list, an animation or a full-screen picture.
struct Stop {
    Rect area;
    Action action;
    Primitives parts;
    /// Names its constant in generated code. Without one, its element does.
    std::optional<QString> title = {};

    /// Where a finger sets the action's variable, from the top or left to the bottom or right.
    struct Track {
        Rect area;
        Axis axis = Axis::Horizontal;
        Decimal first;
        Decimal last;
    };
    std::optional<Track> track = {};
};

/// A window on rows, which scrolls to keep the knob's row in sight.
struct List {
    Rect area;
    Color background;
    int rowHeight = 1;
    /// Each is laid out as the top row, of boxes, images, texts and pairs.
    std::vector<Stop> rows;

    /// The part of the area that whole rows can take.
    [[nodiscard]] Rect window() const
    {
        return Rect::at(area.topLeft(), {area.width(), area.height() / rowHeight * rowHeight});
    }
};

} // namespace primitive

/// A bar, a plot or a number whose value is constant must have constant paints too.
struct Primitive {
    using Form = std::variant<primitive::Box, primitive::Bar, primitive::Plot, primitive::Image,
                              primitive::Picture, primitive::Text, primitive::Figure,
                              primitive::Pair, primitive::Stop, primitive::List>;

    Form form;
    /// It shows while none of these is 0.
    std::vector<Source> shownIf = {};
    /// The element on the page that it is from. Parts of another primitive have neither.
    ElementId element{};
    QString title = {};
    /// Its stops are the last ones once more, in other colours and under other conditions.
    bool repeats = false;
};

/// The pixel of step `index` of `steps`, where the first and last steps are on the two ends.
[[nodiscard]] constexpr int spread(std::int64_t index, std::int64_t steps, int length)
{
    return steps == 0 ? 0 : static_cast<int>((2 * index * (length - 1) + steps) / (2 * steps));
}

} // namespace t5
