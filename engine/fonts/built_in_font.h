#pragma once

#include "engine/fonts/font.h"

#include <memory>

namespace t5 {

/// The font that the build generates from Terminus Font and GNU Unifont. It has the cells of the
/// factory font, but its own letter shapes.
[[nodiscard]] const std::shared_ptr<const Font>& builtInFont();

struct StockTypefaces;

/// The typefaces that it was made from. Each thread has its own, opened when first needed.
[[nodiscard]] const StockTypefaces& stockTypefaces();

} // namespace t5
