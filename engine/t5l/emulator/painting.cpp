#include "engine/t5l/emulator/painting.h"

#include "engine/t5l/protocol/system_variables.h"

namespace t5::t5l {
namespace {

/// What fits 128 KB, at three bytes each.
constexpr int mostPaintedPixels = 0x20000 / 3;

struct PaintingWindow {
    explicit PaintingWindow(const Ram& ram) : bytes(ram.bytes(system::painting, 16))
    {
        const auto word = [&](int index) -> int { return ram.word(system::painting + index); };
        const int width = std::clamp(word(6), 1, mostPaintedPixels);
        if (bytes[0] == 0x5A && word(6) > 0)
            area =
                Rect::at({word(4), word(5)}, {width, std::min(word(7), mostPaintedPixels / width)});
    }

    [[nodiscard]] std::size_t indexOf(Point point) const
    {
        return static_cast<std::size_t>((point.y - area.top) * area.size().width + point.x -
                                        area.left);
    }

    ByteView bytes;
    /// Empty while it is closed.
    Rect area;
};

} // namespace

void Painting::obey(Ram& ram, std::uint64_t pageChanges)
{
    enum AtPageChange : std::uint8_t { Close, Clear };
    const PaintingWindow window(ram);
    const bool isOtherPage = std::exchange(m_pageChanges, pageChanges) != pageChanges;
    if (window.area.isEmpty())
        return;
    if (window.bytes[1] == 1 || (isOtherPage && (window.bytes[2] & 3U) == Clear))
        m_pixels.clear();
    ram.setWord(system::painting, isOtherPage && (window.bytes[2] & 3U) == Close ? 0 : 0x5A00);
}

void Painting::take(TouchPhase phase, Point point, const Ram& ram)
{
    const PaintingWindow window(ram);
    const Point from = phase == TouchPhase::Press ? point : m_finger.value_or(point);
    m_finger = phase == TouchPhase::Release ? std::nullopt : std::optional(point);
    if (window.area.isEmpty())
        return;
    m_pixels.resize(mostPaintedPixels);
    const int width = std::clamp<int>(window.bytes[4], 1, 15);
    const Color color = Color::fromRgb(window.bytes[5], window.bytes[6], window.bytes[7]);
    const int steps = std::max({std::abs(point.x - from.x), std::abs(point.y - from.y), 1});
    for (int step = 0; step <= steps; ++step) {
        const Point corner{interpolate(step, 0, steps, from.x, point.x) - width / 2,
                           interpolate(step, 0, steps, from.y, point.y) - width / 2};
        for (int index = 0; index < width * width; ++index) {
            if (const Point pixel = corner + Point{index % width, index / width};
                window.area.contains(pixel))
                m_pixels[window.indexOf(pixel)] = color;
        }
    }
}

void Painting::draw(Surface& screen, const Ram& ram) const
{
    const PaintingWindow window(ram);
    if (m_pixels.empty() || window.area.isEmpty())
        return;
    for (int y = window.area.top; y <= window.area.bottom; ++y) {
        for (int x = window.area.left; x <= window.area.right; ++x) {
            if (const auto color = m_pixels[window.indexOf({x, y})])
                screen.plot({x, y}, *color);
        }
    }
}

} // namespace t5::t5l
