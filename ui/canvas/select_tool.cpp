#include "ui/canvas/select_tool.h"

#include "engine/design/edit/arrange.h"
#include "engine/design/edit/picking.h"
#include "engine/design/elements/component_shape.h"
#include "engine/design/elements/line_shape.h"
#include "ui/widgets/overlay.h"

#include <QKeyEvent>

namespace t5::ui {
namespace {

std::vector<ElementId> pathAt(const ToolContext& context, QPointF position)
{
    const Document& document = context.document;
    return pickAt(document.page().elements, context.view.pixelAt(position), context.view.reach(),
                  document.scene());
}

/// Where a new point belongs: in the nearest segment of a line, and else at the end.
std::size_t insertionIndex(const Shape& shape, Point point)
{
    const std::vector<Point>& points = *shape.points();
    if (shape.as<LineShape>() == nullptr)
        return points.size();
    std::size_t best = 1;
    for (std::size_t i = 2; i < points.size(); ++i) {
        if (distanceToSegment(point, points[i - 1], points[i]) <
            distanceToSegment(point, points[best - 1], points[best]))
            best = i;
    }
    return best;
}

} // namespace

std::optional<ElementId> elementAt(const ToolContext& context, const Pointer& pointer)
{
    const std::vector<ElementId> path = pathAt(context, pointer.position);
    if (path.empty())
        return std::nullopt;
    if (pointer.modifiers.testFlag(Qt::ControlModifier))
        return path.back();
    const ElementIds& selected = context.document.selection().elements;
    if (const auto chosen = std::ranges::find_first_of(path, selected); chosen != path.end())
        return *chosen;

    std::size_t depth = 0;
    if (!selected.empty()) {
        const auto around = pathTo(context.document.page().elements, *selected.begin());
        while (depth + 1 < std::min(path.size(), around.size()) && around[depth]->id == path[depth])
            ++depth;
    }
    return path[depth];
}

SelectTool::SelectTool(const ToolContext& context, std::function<void(ElementId)> open)
    : m_context(context), m_open(std::move(open))
{
}

SelectTool::~SelectTool()
{
    if (m_drag)
        m_context.document.finishGesture();
}

void SelectTool::press(const Pointer& pointer)
{
    const QPointF at = pointer.position;
    if (m_context.isOnRuler(at.x()) || m_context.isOnRuler(at.y())) {
        if (m_context.options.guides)
            m_press = {
                at, [this, at] { return guideDrag(m_context, m_context.isOnRuler(at.x()), {}); }};
    } else if (const auto handle = handleAt(m_context, at)) {
        m_press = {at, [this, at, handle] { return handleDrag(m_context, at, *handle); }};
    } else if (const auto guide = guideAt(m_context, at)) {
        const bool vertical = m_context.document.page().guides[*guide].vertical;
        m_press = {at, [this, vertical, guide] { return guideDrag(m_context, vertical, guide); }};
    } else {
        pressOnElements(pointer);
    }
    m_pressedIn = {m_context.document.page(), m_context.document.selection()};
}

void SelectTool::pressOnElements(const Pointer& pointer)
{
    Document& document = m_context.document;
    const QPointF at = pointer.position;
    const auto target = elementAt(m_context, pointer);
    const bool extends = pointer.modifiers.testFlag(Qt::ShiftModifier);
    const ElementIds kept = extends ? document.selection().elements : ElementIds();

    ElementIds clicked = kept;
    if (target && !clicked.insert(*target).second)
        clicked.erase(*target);

    if (!target || movable(document.page().elements, {*target}).isEmpty()) {
        m_press = {at, [this, at, kept] { return bandDrag(m_context, at, kept); }, clicked};
        return;
    }
    // What is selected already stays so until the release, so that all of it can be dragged.
    if (!document.selection().elements.contains(*target))
        document.select({clicked});
    m_press = {at, [this, at] { return moveDrag(m_context, at); }, clicked};
}

void SelectTool::move(const Pointer& pointer)
{
    constexpr double dragDistance = 3;
    // A shortcut can take away what was pressed on before the drag starts.
    if (!m_drag && m_press &&
        m_pressedIn != std::pair(m_context.document.page(), m_context.document.selection()))
        m_press.reset();
    if (!m_press) {
        m_hovered = elementAt(m_context, pointer);
        return;
    }
    if (!m_drag && (pointer.position - m_press->position).manhattanLength() >= dragDistance)
        m_drag = m_press->startDrag();
    if (m_drag)
        m_drag->move(pointer);
}

void SelectTool::release(const Pointer& /*pointer*/)
{
    const auto press = std::exchange(m_press, std::nullopt);
    if (std::exchange(m_drag, nullptr))
        m_context.document.finishGesture();
    else if (press && press->onClick)
        m_context.document.select({*press->onClick});
}

void SelectTool::doubleClick(const Pointer& pointer)
{
    const std::vector<ElementId> path = pathAt(m_context, pointer.position);
    const auto selected = std::ranges::find_first_of(path, m_context.document.selection().elements);
    if (pointer.modifiers != Qt::NoModifier ||
        (selected == path.end() && !handleAt(m_context, pointer.position)))
        press(pointer);
    else if (!editPoints(pointer.position) && selected != path.end())
        enter(selected + 1 == path.end() ? std::nullopt : std::optional(*(selected + 1)));
}

bool SelectTool::editPoints(QPointF position)
{
    const ElementList selected = m_context.document.selectedElements();
    if (selected.size() != 1 || selected.front().shape.points() == nullptr)
        return false;
    std::vector<Point> points = *selected.front().shape.points();
    const auto vertex = handleAt(m_context, position).value_or(Handle{}).vertex;
    const Point point = m_context.view.pixelAt(position);
    if (vertex)
        points.erase(points.begin() + static_cast<std::ptrdiff_t>(*vertex));
    else
        points.insert(points.begin() + static_cast<std::ptrdiff_t>(
                                           insertionIndex(selected.front().shape, point)),
                      point);
    m_context.document.edit(
        vertex ? Tr::tr("Remove point") : Tr::tr("Add point"), [&](Draft& draft) {
            setElementProperty(draft.project, draft.page, idsOf(selected), "points", points);
        });
    return true;
}

void SelectTool::enter(std::optional<ElementId> part)
{
    Document& document = m_context.document;
    const ElementList selected = document.selectedElements();
    if (selected.size() != 1)
        return;
    const Element& element = selected.front();
    if (const ElementList* children = childrenOf(element);
        children != nullptr && !children->isEmpty()) {
        document.select({{part.value_or(children->back().id)}});
    } else if (const auto* use = element.shape.as<ComponentShape>()) {
        if (const qsizetype index = indexOfName(document.project().components, use->component);
            index >= 0)
            document.showPage({PageRef::Kind::Component, index});
    } else {
        m_open(element.id);
    }
}

void SelectTool::escape()
{
    Document& document = m_context.document;
    if (std::exchange(m_press, std::nullopt)) {
        m_drag.reset();
        document.cancelGesture();
        return;
    }
    const ElementIds& selected = document.selection().elements;
    const auto path = selected.empty() ? std::vector<const Element*>()
                                       : pathTo(document.page().elements, *selected.begin());
    document.select({path.size() > 1 ? ElementIds{path[path.size() - 2]->id} : ElementIds()});
}

void SelectTool::nudge(Point direction, const QKeyEvent& event)
{
    const int step =
        event.modifiers().testFlag(Qt::ShiftModifier) ? m_context.options.snap.gridSize : 1;
    // A key that is held down is one gesture.
    if (!event.isAutoRepeat())
        m_nudging = newMergeToken();
    m_context.document.edit(
        Tr::tr("Nudge"),
        [&](Draft& draft) {
            moveElements(draft.elements(), draft.selection.elements,
                         {direction.x * step, direction.y * step}, draft.scene);
        },
        m_nudging);
}

bool SelectTool::keyPress(const QKeyEvent& event)
{
    static const std::map<int, Point> directions{{Qt::Key_Left, {-1, 0}},
                                                 {Qt::Key_Right, {1, 0}},
                                                 {Qt::Key_Up, {0, -1}},
                                                 {Qt::Key_Down, {0, 1}}};
    if (event.key() == Qt::Key_Escape)
        escape();
    else if (m_press)
        return true;
    else if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter)
        enter({});
    else if (directions.contains(event.key()) && !m_context.document.selection().elements.empty())
        nudge(directions.at(event.key()), event);
    else
        return false;
    return true;
}

Qt::CursorShape SelectTool::cursorAt(const Pointer& pointer) const
{
    if (const auto handle = handleAt(m_context, pointer.position))
        return handle->cursor();
    if (const auto guide = guideAt(m_context, pointer.position))
        return m_context.document.page().guides[*guide].vertical ? Qt::SplitHCursor
                                                                 : Qt::SplitVCursor;
    return Qt::ArrowCursor;
}

void SelectTool::paint(QPainter& painter) const
{
    const Document& document = m_context.document;
    const Viewport& view = m_context.view;
    const Scene scene = document.scene();
    forEachElement(document.page().elements, [&](const Element& element) {
        if (document.selection().elements.contains(element.id)) {
            const bool isGhost = element.locked || !scene.shows(element);
            overlay::outline(painter, view.toView(element.shape.bounds(scene)),
                             isGhost ? overlay::Outline::Ghost : overlay::Outline::Selected);
        } else if (element.id == m_hovered && !m_press && element.shape.isMovable()) {
            overlay::outline(painter, view.toView(element.shape.bounds(scene)),
                             overlay::Outline::Hovered);
        }
    });
    for (const Handle& handle : handlesOf(m_context))
        overlay::handle(painter, handle.position, handle.vertex.has_value());
    if (m_drag)
        m_drag->paint(painter);
}

} // namespace t5::ui
