#include "engine/diagnostics/number_ranges.h"

#include "engine/diagnostics/tr.h"

#include <QStringList>

namespace t5 {

QString toRanges(const std::vector<int>& numbers)
{
    QStringList parts;
    for (std::size_t first = 0; first < numbers.size();) {
        std::size_t last = first;
        while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1)
            ++last;
        parts << (first == last ? QString::number(numbers[first])
                                : fill("%1-%2", numbers[first], numbers[last]));
        first = last + 1;
    }
    return parts.join(", ");
}

} // namespace t5
