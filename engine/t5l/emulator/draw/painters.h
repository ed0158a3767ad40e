#pragma once

#include "engine/t5l/emulator/draw/stage.h"

namespace t5::t5l {

inline void draw(const OtherControl& /*control*/, Stage& /*stage*/) {}

// In icon_painters.cpp
void draw(const IconDisplay& control, Stage& stage);
void draw(const AnimatedIcon& control, Stage& stage);
void draw(const Slider& control, Stage& stage);
void draw(const IconDigits& control, Stage& stage);
void draw(const PageAnimation& control, Stage& stage);
void draw(const Needle& control, Stage& stage);
void draw(const BitIcons& control, Stage& stage);
void draw(const DialClock& control, Stage& stage);
/// Until it has reached its last page.
[[nodiscard]] Duration lengthOf(const PageAnimation& animation);

// In text_painters.cpp
void draw(const NumberDisplay& control, Stage& stage);
void draw(const TextDisplay& control, Stage& stage);
void draw(const TextClock& control, Stage& stage);
void draw(const HexDisplay& control, Stage& stage);
void draw(const ScrollingText& control, Stage& stage);

// In graphics_painters.cpp
void draw(const Curve& control, Stage& stage);
void draw(const QrDisplay& control, Stage& stage);
void draw(const AreaBrightness& control, Stage& stage);

// In drawing_painter.cpp
void draw(const DrawingArea& control, Stage& stage);
/// By the first word of its list. 0 draws nothing, on a panel too.
[[nodiscard]] bool isKnownDrawingCommand(std::uint16_t word);

} // namespace t5::t5l
