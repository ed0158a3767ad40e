#include "engine/t5uic1/emulator/compositor.h"

#include "engine/pixels/raster.h"
#include "engine/t5uic1/emulator/painter.h"

namespace t5 {

Rect Compositor::loadPicture(Bank bank, VirtualArea target)
{
    const Rotation rotation = m_display.rotation();
    const auto picture = m_pictures.picture(bank, rotation, m_log);
    if (!picture)
        return {};
    const Size screen = m_display.bounds().size();
    if (picture->size() != screen)
        m_log.report(Finding::WrongPictureSize, {number(bank)});

    // A picture starts at the glass's own top left, which rotation takes to another corner.
    const bool atRight = rotation == Rotation::Deg90 || rotation == Rotation::Deg180;
    const bool atBottom = rotation == Rotation::Deg180 || rotation == Rotation::Deg270;
    const Point origin{atRight ? screen.width - picture->size().width : 0,
                       atBottom ? screen.height - picture->size().height : 0};
    m_display.areaToChange(target).copy(*picture, picture->bounds(), origin);
    return Rect::at(origin, picture->size()).intersected(m_display.bounds());
}

std::int64_t Compositor::blit(const Surface& source, Rect from, Point to, Blend blend)
{
    if (!blend.opaque && blend.enhanced)
        m_log.report(Finding::GuessEnhancedFilter);
    raster::blit(m_display.drawIn(Rect::at(to, from.size())), to, source, from, blend,
                 m_display.area(VirtualArea::Zero));
    return from.area();
}

std::int64_t Compositor::draw(const ShowPicture& command)
{
    const Rect area = loadPicture(command.bank, VirtualArea::Zero);
    return blit(m_display.area(VirtualArea::Zero), area, area.topLeft(), {});
}

std::int64_t Compositor::draw(const CachePicture& command)
{
    if (command.target == VirtualArea::Zero)
        m_log.report(Finding::GuessCacheAreaZero);
    return loadPicture(command.bank, command.target).area();
}

std::int64_t Compositor::draw(const DrawIcons& command)
{
    if (command.icons.size() > 1)
        m_log.report(Finding::GuessIconAdvance);
    std::int64_t pixels = 0;
    Point at = command.at;
    for (const std::uint8_t number : command.icons) {
        if (const auto icon = m_pictures.icon(command.library, number, m_log)) {
            pixels += blit(*icon, icon->bounds(), at, command.blend);
            at.x += icon->size().width;
        }
    }
    return pixels;
}

std::int64_t Compositor::draw(const DrawSramIcon& command)
{
    const auto icon = PictureMemory::sramIcon(m_sram, command.address, m_log);
    if (!icon)
        return 0;
    return blit(*icon, icon->bounds(), command.at, {command.opaque, false, command.enhanced});
}

std::int64_t Compositor::draw(const CopyFromAreaOne& command)
{
    return draw(CopyFromArea{{}, VirtualArea::One, command.from, command.to});
}

std::int64_t Compositor::draw(const CopyFromArea& command)
{
    Blend blend = command.blend;
    blend.restore = blend.restore && command.source == VirtualArea::One;
    return blit(m_display.area(command.source), areaOfCorners(command.from, m_display, m_log),
                command.to, blend);
}

void Compositor::showFrames(const Animator::Frames& frames)
{
    for (const Animator::Frame& frame : frames) {
        if (const auto icon = m_pictures.icon(frame.library, frame.icon, m_log)) {
            blit(*icon, icon->bounds(), frame.at, {});
            m_display.show(Rect::at(frame.at, icon->size()));
        }
    }
}

} // namespace t5
