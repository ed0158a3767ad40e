#pragma once

#include "engine/design/model/element.h"

#include <vector>

namespace t5 {

// An element with colour rules is lowered once for each way that their conditions can turn out.

/// Conditions of which the first that holds counts, if any does.
using Split = QStringList;

struct ColorCase {
    /// They all hold in just one case.
    QStringList conditions;
    Shape shape;
};

inline constexpr std::size_t mostColorCases = 16;

/// One for each property that has rules.
[[nodiscard]] QList<Split> splitsOf(const Element& element);
/// `splits` are its own and any others. Those that would make too many cases are left out, and
/// `isWhole` is then cleared.
[[nodiscard]] std::vector<ColorCase> casesOf(const Element& element, const QList<Split>& splits,
                                             bool* isWhole = nullptr);

} // namespace t5
