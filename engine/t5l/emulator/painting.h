#pragma once

#include "engine/panel/device.h"
#include "engine/t5l/formats/values.h"

namespace t5::t5l {

/// The window of the system variable 00F4, in which a finger leaves a line.
class Painting {
public:
    /// Does what its variables ask for, and what a change of the page means to it.
    void obey(Ram& ram, std::uint64_t pageChanges);
    void take(TouchPhase phase, Point point, const Ram& ram);
    void draw(Surface& screen, const Ram& ram) const;

private:
    /// Row by row, and empty while nothing is painted.
    std::vector<std::optional<Color>> m_pixels;
    std::optional<Point> m_finger;
    std::uint64_t m_pageChanges = 0;
};

} // namespace t5::t5l
