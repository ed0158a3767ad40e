#pragma once

#include "engine/design/primitives/evaluator.h"
#include "engine/design/primitives/lowering.h"
#include "engine/fonts/built_in_font.h"
#include "engine/t5uic1/protocol/command.h"

namespace t5 {

/// Minutes on the wire. Bitmaps and round shapes can expand to far more than memory holds.
inline constexpr int maxScreenCommands = 250'000;

/// One command of a screen, before it is cut to fit frames.
struct DrawItem {
    Command command;
    /// Holds every pixel on the screen that it can change, whichever font the panel has.
    Rect area;
    /// For a copy: the picture that its virtual area must hold.
    std::optional<Bank> picture = {};
    ElementId element{};
    /// For those who know that an image can change under the same number: a hash of it.
    std::size_t content = 0;
    /// What SRAM must hold for it.
    QByteArray sentJpeg = {};

    /// Whether it draws the same, whichever element it is from.
    [[nodiscard]] bool looksLike(const DrawItem& other) const
    {
        return area == other.area && picture == other.picture && content == other.content &&
               command == other.command && sentJpeg == other.sentJpeg;
    }
};

/// The rows of a menu, which an update can move with command 09.
struct ScrollView {

    Rect area;
    int rowHeight = 0;
    int firstRow = 0;
    Color background;
    /// The item that fills `area` with `background`. The rows come after it.
    std::size_t backgroundItem = 0;
};

/// A screen in one state, as the panel is to draw it.
struct Drawing {
    /// The first one covers the whole screen.
    std::vector<DrawItem> items;
    std::vector<KnobStop> stops;
    std::vector<ScrollView> scrollViews;
    std::vector<ElementProblem> problems;
    /// With those that a picture has covered.
    int commandCount = 0;
    /// What its texts were measured with.
    std::shared_ptr<const Font> font = builtInFont();
};

[[nodiscard]] Drawing drawPage(const Page& page, const Scene& scene);
/// One primitive, on a black screen.
[[nodiscard]] Drawing drawAlone(const Primitive::Form& form, const Scene& scene);

} // namespace t5
