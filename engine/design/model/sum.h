#pragma once

#include "engine/values/decimal.h"

namespace t5 {

/// A number as `Decimal::parse()` takes it, or a sum of such with + - * / and brackets.
[[nodiscard]] std::optional<Decimal> evaluateSum(const QString& text);

} // namespace t5
