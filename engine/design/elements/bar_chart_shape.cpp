#include "engine/design/elements/bar_chart_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

void BarChartShape::describe(PropertyList& properties)
{
    properties.area(area);
    properties.binding(variable, Binding::Series);
    properties.text("values", Tr::tr("Values"), values, TextRole::Series).when(variable.isEmpty());
    properties.number("minimum", Tr::tr("Minimum"), minimum);
    properties.number("maximum", Tr::tr("Maximum"), maximum);
    properties.integer("gap", Tr::tr("Gap"), gap, 0, 64);
    properties.color("color", Tr::tr("Colour"), color);
    properties.color("axis", Tr::tr("Axis"), axis);
}

void BarChartShape::lower(Lowering& lowering) const
{
    lowering.add(
        primitive::Box{{area.left, area.bottom, area.right, area.bottom}, lowering.color(axis)});
    lowering.add(primitive::Plot{{area.left, area.top, area.right, area.bottom - 1},
                                 lowering.series(variable, values),
                                 minimum,
                                 maximum,
                                 lowering.color(color),
                                 gap});
}

} // namespace t5
