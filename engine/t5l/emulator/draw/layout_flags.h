#pragma once

#include <cstdint>

namespace t5::t5l {

/// Which of the records' flags for spacing and alignment are followed.
enum class LayoutFlags : std::uint8_t {
    /// As on a kernel from before they were added.
    None,
    /// Proportional spacing, and alignment across. Real sets look right only with them.
    Confirmed,
    /// Centring from top to bottom too, for which there is only the name of a field.
    All
};

} // namespace t5::t5l
