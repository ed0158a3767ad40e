#pragma once

#include "engine/t5l/compile/build.h"

namespace t5::t5l {

/// With their pressed looks and the keypads, a touch record can name them all.
inline constexpr std::size_t mostPages = 500;

/// The pages for all screens, as yet without plans. `screens` has the first part of each. Nothing
/// if they are too many.
[[nodiscard]] std::optional<std::vector<PanelPage>>
pagesFor(const Project& project, const std::vector<const Leaves*>& screens);

} // namespace t5::t5l
