#pragma once

#include "engine/design/model/project.h"

namespace t5 {

/// Of what the elements hold, in all: points, menu rows, and bitmaps and texts by 16 bytes.
inline constexpr std::int64_t maxParts = 1'000'000;

inline constexpr int maxElements = 20'000;
inline constexpr int maxNesting = 32;

/// Why the project cannot be worked with, and the remedy: it is past a limit, a component holds
/// itself, or a name or number is used twice. No project with such a fault is loaded, and no edit
/// may leave one.
[[nodiscard]] std::optional<Diagnostic> structureFault(const Project& project);

} // namespace t5
