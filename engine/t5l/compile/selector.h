#pragma once

#include "engine/design/primitives/scene.h"

namespace t5::t5l {

/// Something that a look can depend on.
struct Input {
    enum class Kind : std::uint8_t { Variable, Language, Knob };

    Kind kind = Kind::Variable;
    /// Of the variable, or of the screen whose knob it is.
    qsizetype index = 0;

    auto operator<=>(const Input&) const = default;
};

/// For each, the readings from which it looks different than just below. A number reads in units of
/// its last decimal, and a text or a series as its length.
using Inputs = std::map<Input, std::set<std::int64_t>>;

void merge(Inputs& inputs, const Inputs& more);
/// Saturates far above what can be drawn.
[[nodiscard]] std::int64_t caseCount(const Inputs& inputs);

struct Readings {
    ScreenState state = {};
    /// By screen: twice the number of the stop that the knob is on, and one more while it adjusts.
    std::map<qsizetype, int> knobs = {};

    static constexpr int noKnob = -1;
    [[nodiscard]] std::int64_t of(Input input, const Project& project) const;
};

/// One for each way that the inputs can be, with the last input changing fastest.
[[nodiscard]] std::vector<Readings> casesOf(const Inputs& inputs, const Project& project);

/// A result for each of those cases.
struct Selector {
    Inputs inputs = {};
    std::vector<int> results;

    [[nodiscard]] int resultFor(const Readings& readings, const Project& project) const;
    [[nodiscard]] bool isConstant() const
    {
        return std::ranges::adjacent_find(results, std::not_equal_to()) == results.end();
    }
};

} // namespace t5::t5l
