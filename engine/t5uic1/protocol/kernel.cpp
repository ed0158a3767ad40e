#include "engine/t5uic1/protocol/kernel.h"

namespace t5 {

bool supports(Kernel kernel, const Command& command)
{
    if (kernel == Kernel::V23)
        return true;
    if (const auto* number = std::get_if<DrawNumber>(&command))
        return !isBigDigits(number->font);
    return !std::holds_alternative<DrawBitmap>(command) &&
           !std::holds_alternative<DrawEan13>(command);
}

} // namespace t5
