#include "engine/t5uic1/protocol/fields.h"

#include <initializer_list>

namespace t5 {
namespace {

template <class Enum>
std::optional<std::string_view> pick(Enum value, std::initializer_list<std::string_view> names)
{
    const auto index = static_cast<std::size_t>(value);
    if (index >= names.size())
        return std::nullopt;
    return names.begin()[index];
}

} // namespace

std::optional<std::string_view> nameOf(FontSize value)
{
    return pick(value, {"6x12", "8x16", "10x20", "12x24", "14x28", "16x32", "20x40", "24x48",
                        "28x56", "32x64", "64x120", "44x80"});
}

std::optional<std::string_view> nameOf(RectangleMode value)
{
    return pick(value, {"outline", "fill", "xor"});
}

std::optional<std::string_view> nameOf(Direction value)
{
    return pick(value, {"left", "right", "up", "down"});
}

std::optional<std::string_view> nameOf(Memory value)
{
    if (value != Memory::Sram && value != Memory::Flash)
        return std::nullopt;
    return value == Memory::Sram ? "sram" : "flash";
}

} // namespace t5
