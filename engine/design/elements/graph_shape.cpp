#include "engine/design/elements/graph_shape.h"

#include "engine/design/baking/easel.h"
#include "engine/design/elements/controls.h"
#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {
namespace {

/// Returns what they leave of the area.
Rect addLabels(const GraphShape& graph, Lowering& lowering)
{
    using primitive::Text;
    const int size = graph.smooth.size;
    const int line = size * 3 / 2;
    const int rows = std::max(1, graph.gridRows);
    const QStringList labels = scaleLabels(graph.maximum, graph.minimum, rows);
    const int width =
        static_cast<int>(std::max(labels.front().size(), labels.back().size())) * size * 2 / 3 + 1;
    const bool hasEnds = !graph.startText.isEmpty() || !graph.endText.isEmpty();
    const Rect area = graph.area;
    const Rect plot{area.left + width + size / 2, area.top + line / 2, area.right,
                    area.bottom - (hasEnds ? line + 2 : line / 2)};
    const auto drawNumbers = [=, type = graph.smooth,
                              color = graph.labelColor](Easel& easel, ArtFrame /*frame*/) {
        for (int row = 0; row <= rows; ++row)
            easel.words({Rect::at({0, spread(row, rows, plot.height())}, {width, line}),
                         labels[row], type, color, Alignment::End});
    };
    lowering.add(Art{Rect::at(area.topLeft(), {width, area.height()}), drawNumbers});
    const Rect below{plot.left, plot.bottom + 3, plot.right, area.bottom};
    for (const auto& [text, across] :
         {std::pair(graph.startText, Alignment::Start), std::pair(graph.endText, Alignment::End)}) {
        if (!text.isEmpty())
            lowering.add(Text{below,
                              Text::Words{text},
                              {},
                              lowering.color(graph.labelColor),
                              Text::Flow::Cut,
                              across},
                         graph.smooth);
    }
    return plot;
}

} // namespace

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
    properties.reference("variable2", Tr::tr("Second variable"), secondVariable, Target::Variable)
        .kind.binding = Binding::Series;
    properties.color("color2", Tr::tr("Second colour"), secondColor)
        .when(!secondVariable.isEmpty())
        .rare();
    properties.reference("variable3", Tr::tr("Third variable"), thirdVariable, Target::Variable)
        .kind.binding = Binding::Series;
    properties.color("color3", Tr::tr("Third colour"), thirdColor)
        .when(!thirdVariable.isEmpty())
        .rare();
    smooth.describe(properties);
    properties.text("startText", Tr::tr("Text at the start"), startText, TextRole::Shown)
        .when(smooth.isSet());
    properties.text("endText", Tr::tr("Text at the end"), endText, TextRole::Shown)
        .when(smooth.isSet());
    properties.color("labelColor", Tr::tr("Label colour"), labelColor).when(smooth.isSet()).rare();
}

void GraphShape::lower(Lowering& lowering) const
{
    using namespace primitive;
    lowering.add(Box{area, lowering.color(background)});
    const Rect plot = smooth.isSet() ? addLabels(*this, lowering) : area;
    if (plot.isEmpty())
        return;
    for (int row = 0; gridRows > 0 && row <= gridRows; ++row) {
        const int y = plot.top + spread(row, gridRows, plot.height());
        lowering.add(Box{{plot.left, y, plot.right, y}, lowering.color(grid)});
    }
    for (int column = 0; gridColumns > 0 && column <= gridColumns; ++column) {
        const int x = plot.left + spread(column, gridColumns, plot.width());
        lowering.add(Box{{x, plot.top, x, plot.bottom}, lowering.color(grid)});
    }
    lowering.add(
        Plot{plot, lowering.series(variable, values), minimum, maximum, lowering.color(color)});
    for (const auto& [name, paint] :
         {std::pair(secondVariable, secondColor), std::pair(thirdVariable, thirdColor)}) {
        if (!name.isEmpty())
            lowering.add(
                Plot{plot, lowering.series(name, {}), minimum, maximum, lowering.color(paint)});
    }
}

} // namespace t5
