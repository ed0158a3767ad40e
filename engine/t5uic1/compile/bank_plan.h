#pragma once

#include "engine/design/model/card_settings.h"
#include "engine/design/model/image_assets.h"

#include <span>

namespace t5 {

struct BankRequest {
    bool isPicture = false;
    int bank = automaticBank;
    std::size_t bytes = 0;
};

/// The first bank for each request, or nothing where there is no room.
///
/// Chosen banks are kept, even if they overlap; `checkSet()` reports that. The other pictures go
/// up from bank 0 and the other libraries down from bank 15, so that adding one of either kind
/// does not renumber the other. They keep off the `reserved` banks.
[[nodiscard]] std::vector<std::optional<int>> planBanks(std::span<const BankRequest> requests,
                                                        BankSet reserved = {});

} // namespace t5
