#include "engine/t5uic1/compile/draw_list.h"

#include "engine/design/primitives/player.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/compile/draw_item.h"

namespace t5 {
DrawList::DrawList(const Scene& scene, Color background) : Drafter(scene), m_screen(scene.screen())
{
    drawing.font = scene.catalog().font;
    add(Clear{background}, m_screen);
}

DrawList::DrawList(const Scene& scene, Drawing below) : Drafter(scene), m_screen(scene.screen())
{
    drawing.font = below.font;
    drawing.items = std::move(below.items);
    std::erase_if(drawing.items, isAnimation);
    for (DrawItem& item : drawing.items)
        item.element = {};
}

void DrawList::show(const Primitive& primitive)
{
    if (primitive.element != ElementId{})
        m_element = primitive.element;
    if (!isFull())
        draw(primitive.form);
}

void DrawList::drawAt(Point at, const primitive::Image& image)
{
    const auto icon = scene().catalog().find(chosen(image.source));
    if (!icon)
        return;
    at = at + rowOffset();
    const Rect area = Rect::at(at, icon->size).intersected(m_screen);
    const Blend blend = usable(image.transparency);
    if (icon->onSheet && !area.isEmpty()) {
        add(
            CopyFromArea{
                {}, VirtualArea::One, area.translated(*icon->onSheet - at), area.topLeft()},
            area);
        drawing.items.back().picture = icon->library;
        return;
    }
    if (icon->sentJpeg.isEmpty() || area.isEmpty()) {
        add(DrawIcons{at, blend, icon->library, {icon->number}}, area);
        return;
    }
    // Command 24 cannot restore the picture by itself.
    if (blend.restore)
        add(CopyFromArea{{}, VirtualArea::Zero, area, at}, area);
    add(DrawSramIcon{at, blend.opaque, blend.enhanced, 0}, area);
    drawing.items.back().sentJpeg = icon->sentJpeg;
}

void DrawList::draw(const primitive::Picture& picture)
{
    if (!scene().catalog().pictures.contains(picture.name))
        return;
    const Bank bank = scene().catalog().pictures[picture.name];
    if (!picture.part) {
        drawing.items.clear();
        drawing.scrollViews.clear();
        m_animationCount = 0;
        add(ShowPicture{bank}, m_screen);
        return;
    }
    const Rect area = picture.part->shownOn(m_screen);
    if (area.isEmpty())
        return;
    // The background picture is in area 0 already, which saves decoding it again.
    const bool isBackground = drawing.items.front().command == Command(ShowPicture{bank});
    const Blend blend = usable(picture.part->transparency);
    add(CopyFromArea{blend, isBackground && !blend.restore ? VirtualArea::Zero : VirtualArea::One,
                     Rect::at(picture.part->source, area.size()), area.topLeft()},
        area);
    drawing.items.back().picture = bank;
}

void DrawList::draw(const primitive::List& list)
{
    const Rect window = list.window();
    fill({window.left, window.bottom + 1, window.right, list.area.bottom}, list.background);
    if (!window.isEmpty() && m_screen.contains(window))
        drawing.scrollViews.push_back(
            {window, list.rowHeight, firstRowOf(list), list.background, drawing.items.size()});
    fill(window, list.background);
}

void DrawList::add(Command command, Rect area)
{
    area = area.intersected(m_screen);
    if (area.isEmpty() || isFull())
        return;
    drawing.items.push_back({std::move(command), area, {}, m_element});
    if (++drawing.commandCount == maxScreenCommands)
        report(
            codes::limitExceeded,
            t5::fill(Tr::tr("With this, the screen takes more than the limit of %1 commands, and "
                            "the rest is not drawn. Use icons or a picture instead."),
                     maxScreenCommands));
}

void DrawList::fill(Rect area, Color color, RectangleMode mode)
{
    add(DrawRectangle{mode, color, area.intersected(m_screen)}, area);
}

Blend DrawList::usable(Transparency transparency) const
{
    Blend blend = transparency.blend();
    blend.restore = blend.restore && !blend.opaque &&
                    std::holds_alternative<ShowPicture>(drawing.items.front().command);
    return blend;
}

void DrawList::report(DiagnosticCode code, const QString& message)
{
    drawing.problems.push_back({m_element, code, message});
}

Drawing drawPage(const Page& page, const Scene& scene)
{
    const Project& project = scene.project();
    const auto drawGround = [&] {
        const PlayPosition ground = groundOf(page, scene.state(), project);
        return drawPage(project.page(ground.page), {project, scene.catalog(), ground.state});
    };
    DrawList list = page.popup.isOn ? DrawList(scene, drawGround())
                                    : DrawList(scene, scene.color(page.background));
    Lowering lowering(scene, Lowering::Extent::Shown);
    if (page.popup.isOn) {
        lowering.addGround(page);
        list.run(std::exchange(lowering.primitives, {}));
    }
    // One at a time, so that the primitives of a large page stay in the processor's cache.
    for (const Element& element : page.elements) {
        if (list.isFull())
            break;
        lowering.add(element);
        std::ranges::move(lowering.problems, std::back_inserter(list.drawing.problems));
        list.run(lowering.primitives);
        lowering.problems.clear();
        lowering.primitives.clear();
    }
    list.drawing.stops = std::move(list.stops);
    return std::move(list.drawing);
}

Drawing drawAlone(const Primitive::Form& form, const Scene& scene)
{
    DrawList list(scene, black);
    list.run({{form}});
    return std::move(list.drawing);
}

} // namespace t5
