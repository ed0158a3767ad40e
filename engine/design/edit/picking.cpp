#include "engine/design/edit/picking.h"

#include "engine/design/elements/circle_shape.h"
#include "engine/design/elements/line_shape.h"
#include "engine/design/elements/rectangle_shape.h"
#include "engine/design/elements/rounded_rectangle_shape.h"
#include "engine/design/primitives/rounded_box.h"

#include <cmath>
#include <ranges>

namespace t5 {
namespace {

enum class Hit : std::uint8_t { Ink, Inside, Background };

bool isNear(const std::vector<Rect>& parts, Point point, int reach)
{
    return std::ranges::any_of(parts,
                               [&](Rect part) { return part.grownBy(reach).contains(point); });
}

bool isOnInk(const Shape& shape, Rect bounds, Point point, int reach)
{
    if (const auto* line = shape.as<LineShape>()) {
        return std::ranges::adjacent_find(line->points, [&](Point a, Point b) {
                   return distanceToSegment(point, a, b) <= reach;
               }) != line->points.end();
    }
    if (const auto* box = shape.as<RectangleShape>();
        box != nullptr && box->mode == RectangleMode::Outline)
        return !bounds.grownBy(-1 - reach).contains(point);
    if (const auto* box = shape.as<RoundedRectangleShape>(); box != nullptr && box->thickness > 0)
        return isNear(roundedBox(bounds, {2 * box->radius, 2 * box->radius}, box->thickness), point,
                      reach);
    if (const auto* circle = shape.as<CircleShape>())
        return isNear(roundedBox(bounds, bounds.size(), circle->thickness), point, reach);
    const bool isThin = std::min(bounds.width(), bounds.height()) <= reach;
    return isThin || bounds.contains(point);
}

bool isHit(const Shape& shape, Point point, int reach, Hit kind, const Scene& scene)
{
    const Rect bounds = shape.bounds(scene);
    if (!bounds.grownBy(reach).contains(point) || shape.isMovable() == (kind == Hit::Background))
        return false;
    return kind == Hit::Ink ? isOnInk(shape, bounds, point, reach) : bounds.contains(point);
}

std::vector<ElementId> pick(const ElementList& elements, Point point, int reach, Hit kind,
                            const Scene& scene)
{
    for (const Element& element : std::views::reverse(elements)) {
        if (element.locked || !scene.shows(element))
            continue;
        if (const ElementList* children = childrenOf(element)) {
            if (auto path = pick(*children, point, reach, kind, scene); !path.empty()) {
                path.insert(path.begin(), element.id);
                return path;
            }
        } else if (isHit(element.shape, point, reach, kind, scene)) {
            return {element.id};
        }
    }
    return {};
}

} // namespace

std::vector<ElementId> pickAt(const ElementList& elements, Point point, int reach,
                              const Scene& scene)
{
    for (const Hit kind : {Hit::Ink, Hit::Inside, Hit::Background}) {
        if (auto path = pick(elements, point, reach, kind, scene); !path.empty())
            return path;
    }
    return {};
}

ElementIds pickWithin(const ElementList& elements, Rect area, const Scene& scene)
{
    ElementIds ids;
    for (const Element& element : elements) {
        if (!element.locked && scene.shows(element) && element.shape.isMovable() &&
            area.contains(element.shape.bounds(scene)))
            ids.insert(element.id);
    }
    return ids;
}

double distanceToSegment(Point point, Point from, Point to)
{
    const double dx = to.x - from.x;
    const double dy = to.y - from.y;
    const Point offset = point - from;
    const double along =
        std::clamp((offset.x * dx + offset.y * dy) / std::max(1.0, dx * dx + dy * dy), 0.0, 1.0);
    return std::hypot(offset.x - along * dx, offset.y - along * dy);
}

} // namespace t5
