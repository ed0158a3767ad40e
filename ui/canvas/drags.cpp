#include "ui/canvas/drags.h"

#include "engine/design/edit/arrange.h"
#include "engine/design/edit/picking.h"
#include "ui/widgets/overlay.h"

#include <QPainter>

namespace t5::ui {
namespace {

constexpr Rect allowedCoordinates{0, 0, maxCoordinate - 1, maxCoordinate - 1};

SnapOptions snapOptionsOf(const CanvasOptions& options)
{
    SnapOptions snap = options.snap;
    snap.toGuides = snap.toGuides && options.guides;
    return snap;
}

/// A drag of the selection that snaps, and shows what it snapped to.
class SnappingDrag : public Drag {
public:
    SnappingDrag(const ToolContext& context, QPointF start, const QString& title)
        : m_context(context), m_start(start), m_ids(context.document.selection().elements),
          m_bounds(
              context.document.scene().boundsOf(movable(context.document.page().elements, m_ids))),
          m_snapper(context.document.page(), m_ids, context.document.scene(),
                    snapOptionsOf(context.options), context.view.reach())
    {
        context.document.beginGesture(title, Rebuild::Afterwards);
    }

    void paint(QPainter& painter) const override
    {
        if (m_pull.x)
            overlay::snapLine(painter, m_context.view, true, *m_pull.x);
        if (m_pull.y)
            overlay::snapLine(painter, m_context.view, false, *m_pull.y);
    }

protected:
    [[nodiscard]] Point distanceTo(const Pointer& pointer) const
    {
        return m_context.view.pixelsIn(pointer.position - m_start);
    }
    [[nodiscard]] const ElementIds& ids() const { return m_ids; }
    /// At the start.
    [[nodiscard]] Rect bounds() const { return m_bounds; }
    void update(const Edit& change) const { m_context.document.updateGesture(change); }

    /// How far snapping pulls `what`, along the axes that are not 0 in `axes`.
    template <class BoxOrPoint>
    Point pull(BoxOrPoint what, Point axes, const Pointer& pointer)
    {
        const bool isFree = pointer.modifiers.testAnyFlags(Qt::AltModifier | Qt::ControlModifier);
        const Snapper::Pull full = isFree ? Snapper::Pull{} : m_snapper.snap(what);
        m_pull = {{axes.x != 0 ? full.by.x : 0, axes.y != 0 ? full.by.y : 0},
                  axes.x != 0 ? full.x : std::nullopt,
                  axes.y != 0 ? full.y : std::nullopt};
        return m_pull.by;
    }

private:
    ToolContext m_context;
    QPointF m_start;
    ElementIds m_ids;
    Rect m_bounds;
    Snapper m_snapper;
    Snapper::Pull m_pull;
};

class MoveDrag : public SnappingDrag {
public:
    MoveDrag(const ToolContext& context, QPointF start)
        : SnappingDrag(context, start, Tr::tr("Move"))
    {
    }

    void move(const Pointer& pointer) override
    {
        Point by = distanceTo(pointer);
        Point axes{1, 1};
        if (pointer.modifiers.testFlag(Qt::ShiftModifier))
            axes = std::abs(by.x) >= std::abs(by.y) ? Point{1, 0} : Point{0, 1};
        by = {by.x * axes.x, by.y * axes.y};
        by = by + pull(bounds().translated(by), axes, pointer);
        update([&](Draft& draft) { moveElements(draft.elements(), ids(), by, draft.scene); });
    }
};

class ResizeDrag : public SnappingDrag {
public:
    ResizeDrag(const ToolContext& context, QPointF start, Point edges)
        : SnappingDrag(context, start, Tr::tr("Resize")), m_edges(edges)
    {
    }

    void move(const Pointer& pointer) override
    {
        const Rect old = bounds();
        Point corner = Point{m_edges.x < 0 ? old.left : old.right + 1,
                             m_edges.y < 0 ? old.top : old.bottom + 1} +
                       distanceTo(pointer);
        corner = corner + pull(corner, m_edges, pointer);

        const auto length = [](int edge, int dragged, int start, int end) {
            if (edge == 0)
                return end - start + 1;
            return edge > 0 ? dragged - start : end + 1 - dragged;
        };
        Size size{length(m_edges.x, corner.x, old.left, old.right),
                  length(m_edges.y, corner.y, old.top, old.bottom)};
        if (pointer.modifiers.testFlag(Qt::ShiftModifier) && m_edges.x != 0 && m_edges.y != 0)
            size.height = size.width * old.height() / old.width();
        size = {std::clamp(size.width, 1, m_edges.x < 0 ? old.right + 1 : maxCoordinate),
                std::clamp(size.height, 1, m_edges.y < 0 ? old.bottom + 1 : maxCoordinate)};
        const Point origin{m_edges.x < 0 ? old.right + 1 - size.width : old.left,
                           m_edges.y < 0 ? old.bottom + 1 - size.height : old.top};
        const Rect area =
            Rect::at(allowedCoordinates.nearestTo(origin),
                     {std::min(size.width, maxCoordinate), std::min(size.height, maxCoordinate)});
        update([&](Draft& draft) {
            editElements(draft.elements(), ids(),
                         [area](Element& element) { element.shape.resize(area); });
        });
    }

private:
    Point m_edges;
};

class VertexDrag : public SnappingDrag {
public:
    VertexDrag(const ToolContext& context, QPointF start, std::size_t vertex)
        : SnappingDrag(context, start, Tr::tr("Move point")), m_vertex(vertex),
          m_points(*context.document.selectedElements().front().shape.points())
    {
    }

    void move(const Pointer& pointer) override
    {
        std::vector<Point> points = m_points;
        Point& point = points[m_vertex];
        point = point + distanceTo(pointer);
        point = point + pull(point, {1, 1}, pointer);
        if (pointer.modifiers.testFlag(Qt::ShiftModifier) && points.size() > 1) {
            const Point neighbour = points[m_vertex == 0 ? 1 : m_vertex - 1];
            const Point offset = point - neighbour;
            point = neighbour + (std::abs(offset.x) >= std::abs(offset.y) ? Point{offset.x, 0}
                                                                          : Point{0, offset.y});
        }
        point = allowedCoordinates.nearestTo(point);
        update([&](Draft& draft) {
            setElementProperty(draft.project, draft.page, ids(), "points", points);
        });
    }

private:
    std::size_t m_vertex;
    std::vector<Point> m_points;
};

class BandDrag : public Drag {
public:
    BandDrag(const ToolContext& context, QPointF start, ElementIds kept)
        : m_context(context), m_band(start, start), m_kept(std::move(kept))
    {
    }

    void move(const Pointer& pointer) override
    {
        Document& document = m_context.document;
        m_band.setBottomRight(pointer.position);
        const Rect area = Rect::between(m_context.view.pixelAt(m_band.topLeft()),
                                        m_context.view.pixelAt(pointer.position));
        ElementIds ids = pickWithin(document.page().elements, area, document.scene());
        ids.insert(m_kept.begin(), m_kept.end());
        document.select({ids});
    }

    void paint(QPainter& painter) const override { overlay::band(painter, m_band.normalized()); }

private:
    ToolContext m_context;
    QRectF m_band;
    ElementIds m_kept;
};

class GuideDrag : public Drag {
public:
    GuideDrag(const ToolContext& context, bool vertical, std::optional<qsizetype> index)
        : m_context(context), m_vertical(vertical), m_index(index)
    {
        context.document.beginGesture(index ? Tr::tr("Move guide") : Tr::tr("Add guide"),
                                      Rebuild::Afterwards);
    }

    void move(const Pointer& pointer) override
    {
        const Point at = m_context.view.pixelsIn(pointer.position - m_context.view.origin);
        const Size screen = m_context.document.project().panel.screenSize();
        const int position = m_vertical ? at.x : at.y;
        const bool isKept =
            position >= 0 && position <= (m_vertical ? screen.width : screen.height) &&
            !m_context.isOnRuler(m_vertical ? pointer.position.x() : pointer.position.y());
        m_context.document.updateGesture([&](Draft& draft) {
            QList<Guide>& guides = draft.project.page(draft.page).guides;
            if (m_index && isKept)
                guides[*m_index].position = position;
            else if (m_index)
                guides.removeAt(*m_index);
            else if (isKept)
                guides << Guide{m_vertical, position};
        });
    }

private:
    ToolContext m_context;
    bool m_vertical;
    std::optional<qsizetype> m_index;
};

} // namespace

std::unique_ptr<Drag> moveDrag(const ToolContext& context, QPointF start)
{
    return std::make_unique<MoveDrag>(context, start);
}

std::unique_ptr<Drag> handleDrag(const ToolContext& context, QPointF start, const Handle& handle)
{
    if (handle.vertex)
        return std::make_unique<VertexDrag>(context, start, *handle.vertex);
    return std::make_unique<ResizeDrag>(context, start, handle.edges);
}

std::unique_ptr<Drag> bandDrag(const ToolContext& context, QPointF start, ElementIds kept)
{
    return std::make_unique<BandDrag>(context, start, std::move(kept));
}

std::unique_ptr<Drag> guideDrag(const ToolContext& context, bool vertical,
                                std::optional<qsizetype> index)
{
    return std::make_unique<GuideDrag>(context, vertical, index);
}

} // namespace t5::ui
