#pragma once

#include <QString>

#include <vector>

namespace t5 {

/// "3, 7-9". The numbers must be in order.
[[nodiscard]] QString toRanges(const std::vector<int>& numbers);

} // namespace t5
