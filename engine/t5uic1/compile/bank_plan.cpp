#include "engine/t5uic1/compile/bank_plan.h"

#include "engine/panel/dwin_set.h"

namespace t5 {

std::vector<std::optional<int>> planBanks(std::span<const BankRequest> requests, BankSet reserved)
{
    std::vector<std::optional<int>> plan(requests.size());
    BankSet taken = reserved;
    for (std::size_t i = 0; i < requests.size(); ++i) {
        if (requests[i].bank != automaticBank) {
            plan[i] = requests[i].bank;
            taken |= banksIn(banksFor(requests[i].bank, requests[i].bytes));
        }
    }
    for (std::size_t i = 0; i < requests.size(); ++i) {
        for (int step = 0; step < bankCount && !plan[i]; ++step) {
            const int first = requests[i].isPicture ? step : bankCount - 1 - step;
            const BankRange range = banksFor(first, requests[i].bytes);

            if (range.last < bankCount && (taken & banksIn(range)).none()) {
                plan[i] = first;
                taken |= banksIn(range);
            }
        }
    }
    return plan;
}

} // namespace t5
