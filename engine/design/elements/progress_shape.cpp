#include "engine/design/elements/progress_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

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
