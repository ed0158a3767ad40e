#pragma once

#include "engine/pixels/surface.h"
#include "engine/t5uic1/protocol/command.h"

#include <memory>

namespace t5 {

/// A picture or an icon as the panel had it when it was drawn.
struct CapturedImage {
    Bytes jpeg;
    std::shared_ptr<const Surface> pixels;
    /// Nothing for one from SRAM.
    std::optional<Bank> bank = {};
    std::uint8_t number = 0;
};
using ImageRef = std::shared_ptr<const CapturedImage>;

/// What one command has left on the screen. It needs nothing of the panel's state but the font.
struct Mark {
    /// Any icon is a `DrawIcons`, and any part of a picture a `CopyFromArea`. Neither restores.
    Command command;
    /// On the screen.
    Rect area;
    ImageRef image = {};
    /// The firmware kept writing to this place.
    bool isRewritten = false;
    /// The icons that took turns here, with this one among them.
    std::vector<ImageRef> states = {};
};

/// From the bottom to the top.
using Marks = std::vector<Mark>;

/// Whether it decides every pixel of its area.
[[nodiscard]] bool isSolid(const Mark& mark);
[[nodiscard]] bool isAnimation(const Mark& mark);

/// The part within `area`. Nothing if no command draws just that.
[[nodiscard]] std::optional<Mark> clipped(Mark mark, Rect area);

/// Nothing if it would start off the screen.
[[nodiscard]] std::optional<Mark> translated(Mark mark, Point by);

/// Rearranges the marks as command 09 does the pixels.
void moveMarks(Marks& marks, const MoveArea& move, Rect screen);

} // namespace t5
