#include "engine/pixels/surface.h"

#include <array>
#include <cstring>

namespace t5 {

namespace {

/// The C library copies with the widest registers that there are, so a long run is made by copying.
inline void fillRun(std::span<Color> pixels, Color color)
{
    constexpr std::size_t block = 8;
    constexpr std::size_t worthCopying = 512;
    if (pixels.size() < block) {
        std::ranges::fill(pixels, color);
        return;
    }
    std::array<Color, block> pattern;
    pattern.fill(color);
    const std::size_t direct = std::min(pixels.size(), worthCopying);
    for (std::size_t done = 0; done + block < direct; done += block)
        std::memcpy(&pixels[done], pattern.data(), sizeof pattern);
    std::memcpy(&pixels[direct - block], pattern.data(), sizeof pattern);
    for (std::size_t done = direct; done < pixels.size(); done += std::min(done, 8 * worthCopying))
        std::memcpy(&pixels[done], pixels.data(),
                    sizeof(Color) * std::min({done, 8 * worthCopying, pixels.size() - done}));
}

} // namespace

Surface::Surface(Size size, Color color)
    : m_size(size), m_pixels(static_cast<std::size_t>(size.area()), color)
{
}

void Surface::fill(Rect area, Color color)
{
    area = area.intersected(bounds());
    if (area.isEmpty())
        return;
    if (area.width() == m_size.width) {
        fillRun(run(area.topLeft(), static_cast<int>(area.area())), color);
        return;
    }
    for (int y = area.top; y <= area.bottom; ++y)
        fillRun(run({area.left, y}, area.width()), color);
}

void Surface::copy(const Surface& source, Rect from, Point to)
{
    const Point shift = to - from.topLeft();
    const Rect area = from.intersected(source.bounds()).translated(shift).intersected(bounds());
    if (area.isEmpty())
        return;
    const bool isOneRun = area.width() == m_size.width && area.width() == source.m_size.width;
    const int length = isOneRun ? static_cast<int>(area.area()) : area.width();
    // Within one surface, a row must be copied before it is written.
    const int step = shift.y > 0 && !isOneRun ? -1 : 1;
    Point start{area.left, step > 0 ? area.top : area.bottom};
    for (int rows = isOneRun ? 1 : area.height(); rows > 0; --rows, start.y += step) {
        const std::span target = run(start, length);
        std::memmove(target.data(), source.run(start - shift, length).data(), target.size_bytes());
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
