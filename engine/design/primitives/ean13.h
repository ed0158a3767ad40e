#pragma once

#include "engine/design/model/hardware.h"

namespace t5 {

/// In black, within a white `ean13Box`.
struct Ean13Symbol {
    static constexpr FontSize font = FontSize::W10;

    std::vector<Rect> bars;
    std::vector<std::pair<Point, char>> digits;
};

/// Of the first twelve digits. It adds the check digit.
[[nodiscard]] Ean13Symbol ean13Symbol(Point at, std::string text);

} // namespace t5
