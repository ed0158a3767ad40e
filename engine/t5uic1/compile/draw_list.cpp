#include "engine/t5uic1/compile/draw_list.h"

#include "engine/design/primitives/player.h"
#include "engine/design/primitives/rounded_box.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/compile/draw_item.h"

namespace t5 {
namespace {

/// Something `length` long along the axis, in the middle of `area`.
Rect centredIn(Rect area, Axis axis, int length)
{
    const bool isAcross = axis == Axis::Horizontal;
    int& first = isAcross ? area.left : area.top;
    first += alignedOffset(Alignment::Centre, length, isAcross ? area.width() : area.height());
    (isAcross ? area.right : area.bottom) = first + length - 1;
    return area;
}

} // namespace

DrawList::DrawList(const Scene& scene, Color background)
    : Evaluator(scene), m_screen(scene.screen())
{
    drawing.font = scene.catalog().font;
    add(Clear{background}, m_screen);
}

DrawList::DrawList(const Scene& scene, Drawing below) : Evaluator(scene), m_screen(scene.screen())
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
        std::visit([this](const auto& form) { this->draw(form); }, primitive.form);
}

void DrawList::draw(const primitive::Box& box)
{
    const Rect area = box.area.translated(rowOffset());
    const Color color = chosen(box.paint);
    if (box.mode == RectangleMode::Outline && !m_screen.contains(area)) {
        // The panel would draw the missing sides along the edge of the screen.
        for (const Rect side : sidesOf(area))
            fill(side, color);
    } else if (box.corner == Size{} && box.thickness == 0) {
        fill(area, color, box.mode);
    } else {
        for (const Rect band : roundedBox(area, box.corner, box.thickness))
            fill(band, color);
    }
}

void DrawList::draw(const primitive::Bar& bar)
{
    const bool sideways = bar.direction == Direction::Left || bar.direction == Direction::Right;
    const bool backwards = bar.direction == Direction::Left || bar.direction == Direction::Up;
    const int length = sideways ? bar.area.width() : bar.area.height();
    const int filled = scaleToLength(valueOf(bar.value), bar.minimum, bar.maximum, length);

    // Two parts side by side, since one on top of the other would flicker.
    const int split = backwards ? length - filled : filled;
    Rect first = bar.area;
    Rect second = bar.area;
    (sideways ? second.left : second.top) += split;
    (sideways ? first.right : first.bottom) -= length - split;
    fill(first, chosen(backwards ? bar.track : bar.paint));
    fill(second, chosen(backwards ? bar.paint : bar.track));
}

void DrawList::draw(const primitive::Plot& plot)
{
    const auto* variable = std::get_if<VariableName>(&plot.values);
    const Series series = variable != nullptr
                              ? std::get<Series>(scene().value(variable->name).value_or(Series()))
                              : std::get<Series>(plot.values);
    const Rect area = plot.area;
    if (plot.gap) {
        for (int index = 0; const Decimal value : series) {
            const auto edge = [&](int bar) {
                return area.left + spread(bar, std::ssize(series), area.width() + *plot.gap + 1);
            };
            fill({edge(index),
                  area.bottom + 1 - scaleToLength(value, plot.minimum, plot.maximum, area.height()),
                  edge(index + 1) - *plot.gap - 1, area.bottom},
                 chosen(plot.paint));
            ++index;
        }
        return;
    }
    std::vector<Point> points;
    for (const Decimal value : series) {
        points.push_back(
            {area.left + spread(std::ssize(points), std::ssize(series) - 1, area.width()),
             area.bottom - scaleToLength(value, plot.minimum, plot.maximum, area.height() - 1)});
    }
    if (points.size() >= 2)
        draw(primitive::Figure::Lines{points, chosen(plot.paint)}, boundsOf(points));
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

void DrawList::draw(const primitive::Pair& pair)
{
    const bool isAcross = pair.axis == Axis::Horizontal;
    const auto along = [isAcross](Size size) { return isAcross ? size.width : size.height; };
    const auto& second = std::get<primitive::Text>(pair.both.back().form);
    const std::optional<Size> words = sizeOf(second);
    const int taken = words ? along(*words) + pair.gap : 0;
    Rect rest = second.area;
    if (const auto* first = std::get_if<primitive::Text>(&pair.both.front().form)) {
        Rect area = first->area;
        (isAcross ? area.right : area.bottom) -= taken;
        drawIn(area, *first);
    } else if (const auto& image = std::get<primitive::Image>(pair.both.front().form);
               const auto icon = scene().catalog().find(chosen(image.source))) {
        rest = centredIn(rest, pair.axis, along(icon->size) + taken);
        drawAt(centredIn(rest, isAcross ? Axis::Vertical : Axis::Horizontal,
                         isAcross ? icon->size.height : icon->size.width)
                   .topLeft(),
               image);
        (isAcross ? rest.left : rest.top) += along(icon->size) + pair.gap;
    }
    drawIn(rest.intersected(second.area), second);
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
