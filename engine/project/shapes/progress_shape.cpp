#include "engine/project/shapes/progress_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"

namespace t5 {

QString ProgressShape::title()
{
    return Tr::tr("Progress bar");
}

void ProgressShape::describe(PropertyList& properties)
{
    static const Choices directions{{"left", Tr::tr("To the left")},
                                    {"right", Tr::tr("To the right")},
                                    {"up", Tr::tr("Upwards")},
                                    {"down", Tr::tr("Downwards")}};
    properties.area(area);
    properties.binding(variable, Binding::Number);
    properties.number("value", Tr::tr("Value"), value).when(variable.isEmpty());
    properties.number("minimum", Tr::tr("Minimum"), minimum);
    properties.number("maximum", Tr::tr("Maximum"), maximum);
    properties.choice("direction", Tr::tr("Grows"), direction, directions);
    properties.color("color", Tr::tr("Colour"), color);
    properties.color("track", Tr::tr("Track"), track);
}

void ProgressShape::draw(DrawList& list) const
{
    const Scene& scene = list.scene();
    const bool sideways = direction == Direction::Left || direction == Direction::Right;
    const bool backwards = direction == Direction::Left || direction == Direction::Up;
    const int length = sideways ? area.width() : area.height();
    const int filled = scaleToLength(scene.number(variable, value), minimum, maximum, length);

    // Two parts side by side, since one on top of the other would flicker.
    const int split = backwards ? length - filled : filled;
    Rect first = area;
    Rect second = area;
    (sideways ? second.left : second.top) += split;
    (sideways ? first.right : first.bottom) -= length - split;
    list.fill(first, scene.color(backwards ? track : color));
    list.fill(second, scene.color(backwards ? color : track));
}

} // namespace t5
