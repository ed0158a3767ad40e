#include "engine/project/shapes/graph_shape.h"

#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"

namespace t5 {
namespace {

/// The pixel of step `index` of `steps`, where the first and last steps are on the two ends.
int spread(std::int64_t index, std::int64_t steps, int length)
{
    return steps == 0 ? 0 : static_cast<int>((2 * index * (length - 1) + steps) / (2 * steps));
}

} // namespace

QString GraphShape::title()
{
    return Tr::tr("Line graph");
}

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

void GraphShape::draw(DrawList& list) const
{
    const Scene& scene = list.scene();
    list.fill(area, scene.color(background));
    for (int row = 0; gridRows > 0 && row <= gridRows; ++row) {
        const int y = area.top + spread(row, gridRows, area.height());
        list.fill({area.left, y, area.right, y}, scene.color(grid));
    }
    for (int column = 0; gridColumns > 0 && column <= gridColumns; ++column) {
        const int x = area.left + spread(column, gridColumns, area.width());
        list.fill({x, area.top, x, area.bottom}, scene.color(grid));
    }

    const auto bound = scene.value(variable);
    const Series series = bound && std::holds_alternative<Series>(*bound)
                              ? std::get<Series>(*bound)
                              : parseSeries(values).value_or(Series());
    std::vector<Point> points;
    for (const Decimal value : series) {
        points.push_back(
            {area.left + spread(std::ssize(points), std::ssize(series) - 1, area.width()),
             area.bottom - scaleToLength(value, minimum, maximum, area.height() - 1)});
    }
    if (points.size() >= 2)
        list.lines(points, scene.color(color));
}

} // namespace t5
