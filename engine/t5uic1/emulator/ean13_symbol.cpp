#include "engine/t5uic1/emulator/ean13_symbol.h"

#include "engine/design/primitives/ean13.h"

namespace t5 {

std::vector<Command> ean13Parts(Point at, ByteView digits)
{
    std::string text;
    for (const std::uint8_t digit : digits.first(ean13DataDigits))
        text += static_cast<char>('0' + digit);
    const Ean13Symbol symbol = ean13Symbol(at, text);
    std::vector<Command> parts{DrawRectangle{RectangleMode::Fill, white, Rect::at(at, ean13Box)}};
    for (const Rect bar : symbol.bars)
        parts.emplace_back(DrawRectangle{RectangleMode::Fill, black, bar});
    for (const auto& [place, digit] : symbol.digits)
        parts.emplace_back(DrawText{false,
                                    false,
                                    Ean13Symbol::font,
                                    black,
                                    white,
                                    place,
                                    {static_cast<std::uint8_t>(digit)}});
    return parts;
}

} // namespace t5
