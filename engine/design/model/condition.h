#pragma once

#include "engine/values/decimal.h"

namespace t5 {

/// A test of one variable: "heating", "!heating", "mode == 2" or "nozzle >= 180".
struct Condition {
    enum class Test : std::uint8_t { Equal, Unequal, AtMost, AtLeast, Below, Above };

    QString variable;
    Test test = Test::Unequal;
    Decimal operand;

    [[nodiscard]] static std::optional<Condition> parse(const QString& text);
    [[nodiscard]] QString toString() const;
    [[nodiscard]] bool holdsFor(Decimal value) const;
};

/// Letters, digits and "_", with no digit first.
[[nodiscard]] bool isIdentifier(const QString& text);

} // namespace t5
