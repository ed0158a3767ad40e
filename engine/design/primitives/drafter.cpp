#include "engine/design/primitives/drafter.h"

#include "engine/design/primitives/rounded_box.h"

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

void Drafter::draw(const Primitive::Form& form)
{
    std::visit([this](const auto& each) { this->draw(each); }, form);
}

void Drafter::draw(const primitive::Box& box)
{
    const Rect area = box.area.translated(rowOffset());
    const Color color = chosen(box.paint);
    if (box.mode == RectangleMode::Outline && !scene().screen().contains(area)) {
        // The panel would draw the missing sides along the edge of the screen.
        for (const Rect side : sidesOf(area))
            fill(side, color, RectangleMode::Fill);
    } else if (box.corner == Size{} && box.thickness == 0) {
        fill(area, color, box.mode);
    } else {
        for (const Rect band : roundedBox(area, box.corner, box.thickness))
            fill(band, color, RectangleMode::Fill);
    }
}

void Drafter::draw(const primitive::Bar& bar)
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
    fill(first, chosen(backwards ? bar.track : bar.paint), RectangleMode::Fill);
    fill(second, chosen(backwards ? bar.paint : bar.track), RectangleMode::Fill);
}

void Drafter::draw(const primitive::Plot& plot)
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
                 chosen(plot.paint), RectangleMode::Fill);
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
        draw(primitive::Figure{boundsOf(points),
                               primitive::Figure::Lines{points, chosen(plot.paint)}});
}

void Drafter::draw(const primitive::Pair& pair)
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

} // namespace t5
