#include "engine/design/elements/graph_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

void GraphShape::describe(PropertyList& properties)
{
    properties.area(area);
    properties.binding(variable, Binding::Series);
    properties.text("values", Tr::tr("Values"), values, TextRole::Series).when(variable.isEmpty());
    properties.number("minimum", Tr::tr("Minimum"), minimum);
    properties.number("maximum", Tr::tr("Maximum"), maximum);
    properties.color("color", Tr::tr("Colour"), color);
    properties.color("background", Tr::tr("Background"), background);
    properties.integer("gridRows", Tr::tr("Grid rows"), gridRows, 0, 32, Tr::tr("None"));
    properties.integer("gridColumns", Tr::tr("Grid columns"), gridColumns, 0, 32, Tr::tr("None"));
    properties.color("grid", Tr::tr("Grid"), grid).when(gridRows + gridColumns > 0);
}

void GraphShape::lower(Lowering& lowering) const
{
    using namespace primitive;
    lowering.add(Box{area, lowering.color(background)});
    for (int row = 0; gridRows > 0 && row <= gridRows; ++row) {
        const int y = area.top + spread(row, gridRows, area.height());
        lowering.add(Box{{area.left, y, area.right, y}, lowering.color(grid)});
    }
    for (int column = 0; gridColumns > 0 && column <= gridColumns; ++column) {
        const int x = area.left + spread(column, gridColumns, area.width());
        lowering.add(Box{{x, area.top, x, area.bottom}, lowering.color(grid)});
    }
    Plot plot{area, VariableName{variable}, minimum, maximum, lowering.color(color)};
    if (const Variable* bound = lowering.variable(variable);
        bound == nullptr || bound->type != Variable::Type::Series)
        plot.values = parseSeries(values).value_or(Series());
    lowering.add(std::move(plot));
}

} // namespace t5
