#include "engine/project/compile/draw_list.h"

#include "engine/emulator/text_layout.h"
#include "engine/support/tr.h"

namespace t5 {

DrawList::DrawList(const Scene& scene, Color background) : m_scene(scene), m_screen(scene.screen())
{
    m_drawing.font = scene.catalog().font;
    add(Clear{background}, m_screen);
}

void DrawList::draw(const ElementList& elements)
{
    for (const Element& element : elements) {
        if (isFull() || !m_scene.shows(element))
            continue;
        if (!m_insidePart)
            m_element = element.id;
        element.shape.draw(*this);
    }
}

void DrawList::drawAsPart(const ElementList& elements)
{
    const bool wasInside = std::exchange(m_insidePart, true);
    draw(elements);
    m_insidePart = wasInside;
}

void DrawList::add(Command command, Rect area)
{
    area = area.intersected(m_screen);
    if (area.isEmpty() || isFull())
        return;
    m_drawing.items.push_back({std::move(command), area, {}, m_element});
    if (++m_drawing.commandCount == maxScreenCommands)
        report(
            codes::limitExceeded,
            t5::fill(Tr::tr("With this, the screen takes more than the limit of %1 commands, and "
                            "the rest is not drawn. Use icons or a picture instead."),
                     maxScreenCommands));
}

void DrawList::rectangle(RectangleMode mode, Rect area, Color color)
{
    if (mode != RectangleMode::Outline || m_screen.contains(area)) {
        add(DrawRectangle{mode, color, area.intersected(m_screen)}, area);
        return;
    }
    // The panel would draw the missing sides along the edge of the screen.
    fill({area.left, area.top, area.right, area.top}, color);
    fill({area.left, area.bottom, area.right, area.bottom}, color);
    fill({area.left, area.top, area.left, area.bottom}, color);
    fill({area.right, area.top, area.right, area.bottom}, color);
}

void DrawList::fill(const std::vector<Rect>& areas, Color color)
{
    for (const Rect area : areas)
        fill(area, color);
}

void DrawList::lines(const std::vector<Point>& points, Color color)
{
    // Placed components add up their offsets, which could reach the bytes of the frame tail.
    constexpr Rect reach{0, 0, 0x2FFF, 0x2FFF};
    DrawLines command{color, {}};
    for (const Point point : points)
        command.points.push_back(reach.nearestTo(point));
    add(std::move(command), boundsOf(points));
}

void DrawList::text(DrawText command)
{
    TextLayout layout(m_scene.font(), command.font, command.proportional, command.text);
    std::size_t length = 0;
    int widest = 0;
    for (auto glyph = layout.next(); glyph && command.at.x + glyph->x <= m_screen.right;
         glyph = layout.next()) {
        length += glyph->code.size();
        // The panel's own font may be wider than ours, up to a full cell and the gap.
        widest += glyph->bitmap.size.width + (command.proportional ? 1 : 0);
    }
    command.text.resize(length);
    const Rect area = Rect::at(command.at, {widest, cellSize(command.font).height});
    add(std::move(command), area);
}

Blend DrawList::usable(Blend blend) const
{
    const bool hasPicture = std::holds_alternative<ShowPicture>(m_drawing.items.front().command);
    return {blend.opaque, blend.restore && !blend.opaque && hasPicture,
            blend.enhanced && !blend.opaque};
}

void DrawList::icon(const IconPlace& icon, Point at, Blend blend)
{
    const Rect area = Rect::at(at, icon.size).intersected(m_screen);
    blend = usable(blend);
    if (icon.sentJpeg.isEmpty() || area.isEmpty()) {
        add(DrawIcons{at, blend, icon.library, {icon.number}}, area);
        return;
    }
    // Command 24 cannot restore the picture by itself.
    if (blend.restore)
        add(CopyFromArea{{}, VirtualArea::Zero, area, at}, area);
    add(DrawSramIcon{at, blend.opaque, blend.enhanced, 0}, area);
    m_drawing.items.back().sentJpeg = icon.sentJpeg;
}

void DrawList::animation(SetAnimation command, Size size)
{
    if (m_animationCount == animationSlotCount) {
        report(codes::elementInvalid,
               Tr::tr("The panel runs 16 animations at most, and this is one more. Remove one."));
        return;
    }
    command.slot = static_cast<std::uint8_t>(m_animationCount++);
    add(command, Rect::at(command.at, size));
}

void DrawList::picture(Bank bank)
{
    if (isFull())
        return;
    m_drawing.items.clear();
    m_drawing.scrollViews.clear();
    m_animationCount = 0;
    add(ShowPicture{bank}, m_screen);
}

void DrawList::region(Bank picture, Rect from, Point to, Blend blend)
{
    const Rect area = Rect::at(to, from.intersected(m_screen).size()).intersected(m_screen);
    if (area.isEmpty())
        return;
    // The background picture is in area 0 already, which saves decoding it again.
    const bool isBackground = m_drawing.items.front().command == Command(ShowPicture{picture});
    blend = usable(blend);
    add(CopyFromArea{blend, isBackground && !blend.restore ? VirtualArea::Zero : VirtualArea::One,
                     Rect::at(from.topLeft(), area.size()), to},
        area);
    m_drawing.items.back().picture = picture;
}

bool DrawList::addStop(const Action& action, Rect area)
{
    m_drawing.stops.push_back({m_element, action, area});
    return stopCount() - 1 == m_scene.state().focus;
}

void DrawList::beginScrollView(ScrollView view)
{
    view.backgroundItem = m_drawing.items.size();
    fill(view.area, view.background);
    if (m_drawing.items.size() > view.backgroundItem)
        m_drawing.scrollViews.push_back(view);
}

void DrawList::report(DiagnosticCode code, const QString& message)
{
    m_drawing.problems.push_back({m_element, code, message});
}

Drawing drawPage(const Page& page, const Scene& scene)
{
    DrawList list(scene, scene.color(page.background));
    list.draw(page.elements);
    return list.take();
}

} // namespace t5
