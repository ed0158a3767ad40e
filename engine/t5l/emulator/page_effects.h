#pragma once

#include "engine/t5l/emulator/machine.h"

namespace t5::t5l {

/// What the display controls of the page write into the variables.
class PageEffects {
public:
    /// Says whether a page has written to a system variable.
    [[nodiscard]] bool follow(Machine& machine);

private:
    std::optional<std::uint64_t> m_pageChanges;
};

} // namespace t5::t5l
