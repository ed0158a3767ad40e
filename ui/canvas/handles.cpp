#include "ui/canvas/handles.h"

#include "engine/design/edit/arrange.h"

namespace t5::ui {

Qt::CursorShape Handle::cursor() const
{
    if (vertex)
        return Qt::CrossCursor;
    if (edges.x == 0 || edges.y == 0)
        return edges.x == 0 ? Qt::SizeVerCursor : Qt::SizeHorCursor;
    return edges.x == edges.y ? Qt::SizeFDiagCursor : Qt::SizeBDiagCursor;
}

std::vector<Handle> handlesOf(const ToolContext& context)
{
    const Document& document = context.document;
    if (document.selection().elements.size() != 1)
        return {};
    const ElementList chosen = movable(document.page().elements, document.selection().elements);
    if (chosen.isEmpty())
        return {};

    const Shape& shape = chosen.front().shape;
    std::vector<Handle> handles;
    if (const std::vector<Point>* points = shape.points()) {
        for (const Point point : *points)
            handles.push_back({context.view.centreOf(point), {}, handles.size()});
    } else if (shape.isResizable()) {
        // On a small element they stand back, so that its middle can still be grabbed.
        constexpr double leastReach = 8;
        const QRectF box = context.view.toView(shape.bounds(document.scene()));
        const QPointF reach(std::max(box.width() / 2, leastReach),
                            std::max(box.height() / 2, leastReach));
        for (const Point edges :
             {Point{1, 1}, {-1, -1}, {1, -1}, {-1, 1}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}})
            handles.push_back(
                {box.center() + QPointF(edges.x * reach.x(), edges.y * reach.y()), edges});
    }
    return handles;
}

std::optional<Handle> handleAt(const ToolContext& context, QPointF position)
{
    constexpr double reach = 5;
    for (const Handle& handle : handlesOf(context)) {
        const QPointF offset = handle.position - position;
        if (std::abs(offset.x()) <= reach && std::abs(offset.y()) <= reach)
            return handle;
    }
    return std::nullopt;
}

std::optional<qsizetype> guideAt(const ToolContext& context, QPointF position)
{
    constexpr double reach = 3;
    const QList<Guide>& guides = context.document.page().guides;
    for (qsizetype i = 0; context.options.guides && i < guides.size(); ++i) {
        const QPointF offset =
            context.view.toView(Point{guides[i].position, guides[i].position}) - position;
        if (std::abs(guides[i].vertical ? offset.x() : offset.y()) <= reach)
            return i;
    }
    return std::nullopt;
}

} // namespace t5::ui
