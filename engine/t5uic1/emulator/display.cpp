#include "engine/t5uic1/emulator/display.h"

#include <utility>

namespace t5 {

Display::Display(Size physicalSize, Rotation rotation, Kernel kernel)
    : m_rotation(rotation), m_buffered(kernel == Kernel::Ender),
      m_drawn(turned(physicalSize, rotation)),
      m_shown(m_buffered ? m_drawn : Surface()), m_areas{std::make_shared<Surface>(m_drawn)}
{
    m_areas[1] = m_areas[0];
}

Surface& Display::drawIn(Rect area)
{
    area = area.intersected(bounds());
    m_drawnArea = m_drawnArea.united(area);
    if (!m_buffered || area.isEmpty() ||
        std::ranges::any_of(m_unshownAreas, [area](Rect each) { return each.contains(area); }))
        return m_drawn;
    constexpr std::size_t mostAreas = 16;
    constexpr std::int64_t pixelsWorthABox = 256;
    // The dots of a curve and the cells of a row cost less as one box.
    if (!m_unshownAreas.empty() &&
        (m_unshownAreas.size() == mostAreas ||
         m_unshownAreas.back().united(area).area() <=
             m_unshownAreas.back().area() + area.area() + pixelsWorthABox))
        m_unshownAreas.back() = m_unshownAreas.back().united(area);
    else
        m_unshownAreas.push_back(area);
    return m_drawn;
}

Rect Display::takeDrawnArea()
{
    const Rect area = std::exchange(m_drawnArea, Rect{});
    return area.isEmpty() ? Rect{} : area;
}

Color Display::exchangePixel(Point pixel, Color color)
{
    return bounds().contains(pixel) ? std::exchange(m_drawn.run(pixel, 1).front(), color) : black;
}

void Display::show(Rect area)
{
    if (m_buffered)
        m_shown.copy(m_drawn, area, area.topLeft());
}

void Display::refresh()
{
    for (const Rect area : m_unshownAreas)
        show(area);
    m_unshownAreas.clear();
}

bool Display::hasUnshownDrawing() const
{
    return m_buffered && m_shown != m_drawn;
}

Surface& Display::areaToChange(VirtualArea which)
{
    auto& shared = m_areas.at(static_cast<std::size_t>(which));
    if (shared.use_count() > 1)
        shared = std::make_shared<Surface>(*shared);
    return *shared;
}

const Surface& Display::area(VirtualArea which) const
{
    return *m_areas.at(static_cast<std::size_t>(which));
}

void Display::setRotation(Rotation rotation)
{
    const Rotation turn = rotation - std::exchange(m_rotation, rotation);
    if (turn == Rotation::Deg0)
        return;
    for (Surface* surface :
         {&m_drawn, &m_shown, &areaToChange(VirtualArea::Zero), &areaToChange(VirtualArea::One)})
        *surface = surface->turnedClockwise(turn);
    m_unshownAreas = {bounds()};
}

} // namespace t5
