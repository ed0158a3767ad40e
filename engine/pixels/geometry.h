#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

namespace t5 {

struct Point {
    int x = 0;
    int y = 0;

    friend constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    bool operator==(const Point&) const = default;
};

struct Size {
    int width = 0;
    int height = 0;

    [[nodiscard]] constexpr std::int64_t area() const { return std::int64_t{width} * height; }
    [[nodiscard]] constexpr bool isEmpty() const { return width <= 0 || height <= 0; }
    bool operator==(const Size&) const = default;
};

/// Both corners are inclusive, as on the panel. The default value is empty.
struct Rect {
    int left = 0;
    int top = 0;
    int right = -1;
    int bottom = -1;

    [[nodiscard]] static constexpr Rect at(Point origin, Size size)
    {
        return {origin.x, origin.y, origin.x + size.width - 1, origin.y + size.height - 1};
    }
    [[nodiscard]] static constexpr Rect between(Point a, Point b)
    {
        return Rect{a.x, a.y, b.x, b.y}.normalized();
    }

    [[nodiscard]] constexpr Point topLeft() const { return {left, top}; }
    [[nodiscard]] constexpr Point bottomRight() const { return {right, bottom}; }
    [[nodiscard]] constexpr int width() const { return right - left + 1; }
    [[nodiscard]] constexpr int height() const { return bottom - top + 1; }
    [[nodiscard]] constexpr Size size() const { return {width(), height()}; }
    [[nodiscard]] constexpr bool isEmpty() const { return right < left || bottom < top; }
    [[nodiscard]] constexpr std::int64_t area() const { return isEmpty() ? 0 : size().area(); }

    [[nodiscard]] constexpr bool contains(Point p) const
    {
        return p.x >= left && p.x <= right && p.y >= top && p.y <= bottom;
    }
    [[nodiscard]] constexpr bool contains(Rect other) const
    {
        return contains(other.topLeft()) && contains(other.bottomRight());
    }
    [[nodiscard]] constexpr Rect normalized() const
    {
        return {std::min(left, right), std::min(top, bottom), std::max(left, right),
                std::max(top, bottom)};
    }
    [[nodiscard]] constexpr Rect translated(Point by) const
    {
        return {left + by.x, top + by.y, right + by.x, bottom + by.y};
    }
    [[nodiscard]] constexpr Rect grownBy(int margin) const
    {
        return {left - margin, top - margin, right + margin, bottom + margin};
    }
    [[nodiscard]] constexpr Rect intersected(Rect other) const
    {
        return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
                std::min(bottom, other.bottom)};
    }
    [[nodiscard]] constexpr Rect united(Rect other) const
    {
        if (isEmpty() || other.isEmpty())
            return isEmpty() ? other : *this;
        return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
                std::max(bottom, other.bottom)};
    }
    /// The point of this rectangle that is nearest to `p`.
    [[nodiscard]] constexpr Point nearestTo(Point p) const
    {
        return {std::clamp(p.x, left, right), std::clamp(p.y, top, bottom)};
    }
    /// Unlike clipping, this leaves a strip along the edge when the rectangle is wholly outside.
    [[nodiscard]] constexpr Rect clampedTo(Rect limits) const
    {
        return between(limits.nearestTo(topLeft()), limits.nearestTo(bottomRight()));
    }

    bool operator==(const Rect&) const = default;
};

[[nodiscard]] constexpr Rect boundsOf(std::span<const Point> points)
{
    Rect bounds;
    for (const Point point : points)
        bounds = bounds.united(Rect::between(point, point));
    return bounds;
}

enum class Axis : std::uint8_t { Horizontal, Vertical };

/// Quarter turns. The values are those of command 34 and of the CFG file.
enum class Rotation : std::uint8_t { Deg0, Deg90, Deg180, Deg270 };

[[nodiscard]] constexpr int degrees(Rotation rotation)
{
    return static_cast<int>(rotation) * 90;
}

/// The turn that leads from `b` to `a`.
[[nodiscard]] constexpr Rotation operator-(Rotation a, Rotation b)
{
    return static_cast<Rotation>((static_cast<int>(a) - static_cast<int>(b) + 4) % 4);
}

[[nodiscard]] constexpr Size turned(Size size, Rotation rotation)
{
    const bool sideways = rotation == Rotation::Deg90 || rotation == Rotation::Deg270;
    return sideways ? Size{size.height, size.width} : size;
}

} // namespace t5
