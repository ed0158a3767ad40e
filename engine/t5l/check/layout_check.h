#pragma once

#include "engine/t5l/check/set_check.h"

namespace t5::t5l {

/// Adds what is wrong with the pages' controls, and with what they refer to.
void checkLayout(const DwinSet& set, const Card& card, std::vector<SetProblem>& problems);

} // namespace t5::t5l
