#pragma once

#include "engine/t5l/emulator/draw/stage.h"

namespace t5::t5l {

inline void draw(const OtherControl& /*control*/, Stage& /*stage*/) {}
// No layout of a GTF font is public, nor of the words that start a video.
inline void draw(const GtfText& /*control*/, Stage& /*stage*/) {}
inline void draw(const Video& /*control*/, Stage& /*stage*/) {}
inline void draw(const DataTransfer& /*control*/, Stage& /*stage*/) {}

// In icon_painters.cpp
void draw(const IconDisplay& control, Stage& stage);
void draw(const AnimatedIcon& control, Stage& stage);
void draw(const Slider& control, Stage& stage);
void draw(const IconDigits& control, Stage& stage);
void draw(const PageAnimation& control, Stage& stage);
void draw(const Needle& control, Stage& stage);
void draw(const BitIcons& control, Stage& stage);
void draw(const DialClock& control, Stage& stage);
void draw(const PanningIcon& control, Stage& stage);
void draw(const RamJpeg& control, Stage& stage);
void draw(const BatchIcons& control, Stage& stage);
/// How far its window can move.
[[nodiscard]] int travelOf(const PanningIcon& control, const Card& card);
/// Until it has reached its last page.
[[nodiscard]] Duration lengthOf(const PageAnimation& animation);

// In text_painters.cpp
void draw(const NumberDisplay& control, Stage& stage);
void draw(const TextDisplay& control, Stage& stage);
void draw(const TextClock& control, Stage& stage);
void draw(const HexDisplay& control, Stage& stage);
void draw(const ScrollingText& control, Stage& stage);
void draw(const GreyText& control, Stage& stage);
void draw(const TextTable& control, Stage& stage);

// In wheel_painters.cpp
void draw(const ValueWheel& control, Stage& stage);
void draw(const Roller& control, Stage& stage);
/// The value so many steps on. Nothing past the end of one that does not wrap.
template <class Wheel>
[[nodiscard]] std::optional<int> turnedValue(const Wheel& wheel, int value, int steps)
{
    const int step = std::max<int>(wheel.step, 1);
    const int span = (std::max(0, wheel.maximum - wheel.minimum) / step + 1) * step;
    const int offset = value + steps * step - wheel.minimum;
    if (wheel.wraps())
        return wheel.minimum + (offset % span + span) % span;
    return offset >= 0 && offset + wheel.minimum <= wheel.maximum
               ? std::optional(offset + wheel.minimum)
               : std::nullopt;
}

// In graphics_painters.cpp
void draw(const Curve& control, Stage& stage);
void draw(const QrDisplay& control, Stage& stage);
void draw(const AreaBrightness& control, Stage& stage);
void draw(const ProgressBar& control, Stage& stage);
void draw(const AreaScroll& control, Stage& stage);

// In drawing_painter.cpp
void draw(const DrawingArea& control, Stage& stage);
/// By the first word of its list. 0 draws nothing, on a panel too.
[[nodiscard]] bool isKnownDrawingCommand(std::uint16_t word);

} // namespace t5::t5l
