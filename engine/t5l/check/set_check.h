#pragma once

#include "engine/t5l/formats/card.h"

namespace t5::t5l {

struct SetProblem {
    Diagnostic diagnostic;
    /// The page that it is on, if it is on one.
    std::optional<int> page = {};
};

/// What would go wrong if a panel loaded this set, and what the emulator cannot show of it.
[[nodiscard]] std::vector<SetProblem> findProblems(const DwinSet& set, const DwinSet& original,
                                                   const Card& card);

/// The same, or the error of a file that cannot be read.
[[nodiscard]] Diagnostics checkSet(const DwinSet& set);

} // namespace t5::t5l
