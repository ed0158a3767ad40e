#include "engine/core/surface.h"

namespace t5 {

Surface::Surface(Size size, Color color)
    : m_size(size), m_pixels(static_cast<std::size_t>(size.area()), color)
{
}

void Surface::fill(Rect area, Color color)
{
    area = area.intersected(bounds());
    if (area.isEmpty())
        return;
    // The C library copies with the widest registers that there are.
    constexpr int worthCopying = 32;
    const std::span first = run(area.topLeft(), area.width());
    std::ranges::fill(first, color);
    for (int y = area.top + 1; y <= area.bottom; ++y) {
        if (area.width() >= worthCopying)
            std::ranges::copy(first, run({area.left, y}, area.width()).begin());
        else
            std::ranges::fill(run({area.left, y}, area.width()), color);
    }
}

void Surface::copy(const Surface& source, Rect from, Point to)
{
    const Point shift = to - from.topLeft();
    const Rect area = from.intersected(source.bounds()).translated(shift).intersected(bounds());
    if (area.isEmpty())
        return;
    for (int y = area.top; y <= area.bottom; ++y) {
        const Point start{area.left, y};
        std::ranges::copy(source.run(start - shift, area.width()),
                          run(start, area.width()).begin());
    }
}

Surface Surface::turnedClockwise(Rotation rotation) const
{
    const auto origin = [rotation, last = bounds().bottomRight()](int x, int y) -> Point {
        switch (rotation) {
        case Rotation::Deg90:
            return {y, last.y - x};
        case Rotation::Deg180:
            return {last.x - x, last.y - y};
        case Rotation::Deg270:
            return {last.x - y, x};
        case Rotation::Deg0:
            break;
        }
        return {x, y};
    };
    Surface result(turned(m_size, rotation));
    for (int y = 0; y < result.m_size.height; ++y) {
        for (int x = 0; x < result.m_size.width; ++x)
            result.m_pixels[result.indexOf({x, y})] = at(origin(x, y));
    }
    return result;
}

} // namespace t5
