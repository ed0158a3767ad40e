#pragma once

#include "engine/design/primitives/lowering.h"
#include "engine/t5l/compile/selector.h"

namespace t5::t5l {

/// A primitive that is no stop or list, with all that decides whether and where it shows.
struct Leaf {
    Primitive::Form form;
    std::vector<Source> shownIf = {};
    ElementId element{};
    /// Of its row in a list.
    Point offset = {};
    qsizetype screen = 0;
    /// The number of the stop that it is a part of.
    std::optional<int> stop = {};
};

struct Stop {
    /// Empty while it is out of sight.
    Rect area;
    Action action;
    std::optional<primitive::Stop::Track> track;
    /// One for each of its colours. It shows if any holds.
    std::vector<std::vector<Source>> shownIf;
    ElementId element{};
    QString title;
    /// For a row of the list that is turned page by page: the first part of the list that has it.
    std::optional<int> part = {};
};

/// A screen as a flat list, from the bottom to the top.
struct Leaves {
    std::vector<Leaf> all;
    std::vector<Stop> stops;
    /// The list that is longer than its box, and into how many parts that cuts it.
    Rect longList;
    int parts = 1;
    std::vector<NativeElement> natives;
    std::vector<ElementProblem> problems;

    /// `page` stands for the screen with that number.
    [[nodiscard]] static Leaves of(const Page& page, qsizetype screen, int part, const Scene& scene,
                                   Lowering::Extent extent = Lowering::Extent::EveryState);
};

/// The variable whose value a text or a plot shows through a control of its own. Null if there is
/// none.
[[nodiscard]] const Variable* shownVariable(const Primitive::Form& form, const Project& project);
/// The one that is, or is in a pair. Null if there is none.
[[nodiscard]] const primitive::Text* valueTextOf(const Primitive::Form& form);
/// How a text shows a number variable.
[[nodiscard]] primitive::Text::Number numberOf(const primitive::Text& text,
                                               const Variable& variable);

/// These leave out the knob.
[[nodiscard]] Inputs inputsOf(const std::vector<Source>& conditions, const Project& project);
[[nodiscard]] Inputs inputsOf(const Leaf& leaf, const Project& project);
/// The words beside a number move with the count of its digits.
[[nodiscard]] Inputs lengthInputsOf(const Leaf& leaf, const Project& project);

} // namespace t5::t5l
