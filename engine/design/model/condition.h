#pragma once

#include "engine/values/decimal.h"

#include <functional>

namespace t5 {

/// A test of one variable: "heating", "!heating", "mode == 2" or "nozzle >= 180".
struct Comparison {
    enum class Test : std::uint8_t { Equal, Unequal, AtMost, AtLeast, Below, Above };

    QString variable;
    Test test = Test::Unequal;
    Decimal operand = {};
    /// In a condition, the next one can make up for it.
    bool hasAlternative = false;

    [[nodiscard]] bool holdsFor(Decimal value) const;
};

/// Comparisons, joined with "&&", "||", "!" and brackets.
struct Condition {
    static constexpr std::size_t mostTerms = 64;

    /// Multiplied out into runs of alternatives, each of which must hold.
    std::vector<Comparison> terms;

    [[nodiscard]] static std::optional<Condition> parse(const QString& text);
    [[nodiscard]] bool holds(const std::function<Decimal(const QString& variable)>& valueOf) const;
};

/// The text of a condition with other names for its variables, and otherwise as it was written.
[[nodiscard]] QString withVariablesRenamed(const QString& condition,
                                           const std::function<QString(const QString&)>& rename);

/// Letters, digits and "_", with no digit first.
[[nodiscard]] bool isIdentifier(const QString& text);

} // namespace t5
