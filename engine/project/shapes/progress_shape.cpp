#include "engine/project/shapes/progress_shape.h"

#include "engine/project/model/property.h"
#include "engine/project/primitives/lowering.h"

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

void ProgressShape::lower(Lowering& lowering) const
{
    lowering.add(primitive::Bar{area, lowering.number(variable, value), minimum, maximum, direction,
                                lowering.color(color), lowering.color(track)});
}

} // namespace t5
