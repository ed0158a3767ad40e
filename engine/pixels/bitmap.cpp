#include "engine/pixels/bitmap.h"

namespace t5 {

Bitmap::Bitmap(Size size)
    : m_size(size), m_bits(bytesPerRow(size.width) * static_cast<std::size_t>(size.height))
{
}

void Bitmap::set(Point p, bool on)
{
    if (!bounds().contains(p))
        return;
    std::uint8_t& byte = m_bits[static_cast<std::size_t>(p.y) * bytesPerRow(m_size.width) +
                                static_cast<std::size_t>(p.x / 8)];
    const int mask = 0x80 >> (p.x % 8);
    byte = static_cast<std::uint8_t>(on ? byte | mask : byte & ~mask);
}

Bitmap cropped(BitmapView source, Rect area)
{
    const Rect bounds = Rect::at({}, source.size);
    return Bitmap::generate(area.size(), [&](Point p) {
        const Point from = p + area.topLeft();
        return bounds.contains(from) && source.at(from);
    });
}

Bitmap scaled(BitmapView source, Size size)
{
    return Bitmap::generate(size, [&](Point p) {
        return source.at(
            {p.x * source.size.width / size.width, p.y * source.size.height / size.height});
    });
}

Bitmap inverted(BitmapView source)
{
    return Bitmap::generate(source.size, [&](Point p) { return !source.at(p); });
}

std::vector<Rect> rectanglesOf(BitmapView source)
{
    std::vector<Rect> rectangles;
    std::vector<std::size_t> endingAbove;
    for (int y = 0; y < source.size.height; ++y) {
        std::vector<std::size_t> endingHere;
        for (int x = 0; x < source.size.width; ++x) {
            if (!source.at({x, y}))
                continue;
            const int left = x;
            while (x + 1 < source.size.width && source.at({x + 1, y}))
                ++x;
            const auto above = std::ranges::find_if(endingAbove, [&](std::size_t i) {
                return rectangles[i].left == left && rectangles[i].right == x;
            });
            if (above != endingAbove.end()) {
                rectangles[*above].bottom = y;
                endingHere.push_back(*above);
            } else {
                endingHere.push_back(rectangles.size());
                rectangles.push_back({left, y, x, y});
            }
        }
        endingAbove = std::move(endingHere);
    }
    return rectangles;
}

} // namespace t5
