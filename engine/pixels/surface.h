#pragma once

#include "engine/pixels/color.h"
#include "engine/pixels/geometry.h"

#include <span>
#include <vector>

namespace t5 {

/// A block of RGB565 pixels, row by row. Drawing is clipped to it.
class Surface {
public:
    Surface() = default;
    explicit Surface(Size size, Color color = black);

    [[nodiscard]] Size size() const { return m_size; }
    [[nodiscard]] Rect bounds() const { return Rect::at({}, m_size); }

    /// `p` must be inside the bounds.
    [[nodiscard]] Color at(Point p) const { return m_pixels[indexOf(p)]; }
    /// `length` pixels to the right from `start`, all of which must be inside the bounds.
    [[nodiscard]] std::span<Color> run(Point start, int length)
    {
        return {&m_pixels[indexOf(start)], static_cast<std::size_t>(length)};
    }
    [[nodiscard]] std::span<const Color> run(Point start, int length) const
    {
        return {&m_pixels[indexOf(start)], static_cast<std::size_t>(length)};
    }

    void plot(Point p, Color color)
    {
        if (bounds().contains(p))
            m_pixels[indexOf(p)] = color;
    }
    void fill(Rect area, Color color);
    /// Puts the top left of `from`, an area of any surface, this one too, at `to`.
    void copy(const Surface& source, Rect from, Point to);

    [[nodiscard]] Surface turnedClockwise(Rotation rotation) const;

    bool operator==(const Surface&) const = default;

private:
    [[nodiscard]] std::size_t indexOf(Point p) const
    {
        return static_cast<std::size_t>(std::int64_t{p.y} * m_size.width + p.x);
    }

    Size m_size;
    std::vector<Color> m_pixels;
};

} // namespace t5
