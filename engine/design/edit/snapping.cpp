#include "engine/design/edit/snapping.h"

#include <cmath>

namespace t5 {

Snapper::Snapper(const Page& page, const ElementIds& moving, const Scene& scene,
                 SnapOptions options, int reach)
    : m_options(options), m_reach(reach)
{
    if (options.toElements) {
        addBox(scene.screen());
        addElements(page.elements, moving, scene);
    }
    if (options.toGuides) {
        for (const Guide& guide : page.guides)
            (guide.vertical ? m_xs : m_ys).insert(guide.position);
    }
}

void Snapper::addBox(Rect box)
{
    m_xs.insert({box.left, box.left + box.width() / 2, box.right + 1});
    m_ys.insert({box.top, box.top + box.height() / 2, box.bottom + 1});
}

void Snapper::addElements(const ElementList& elements, const ElementIds& moving, const Scene& scene)
{
    for (const Element& element : elements) {
        if (moving.contains(element.id) || !scene.shows(element))
            continue;
        if (const ElementList* children = childrenOf(element))
            addElements(*children, moving, scene);
        else
            addBox(element.shape.bounds(scene));
    }
}

Snapper::Match Snapper::match(const std::set<int>& lines,
                              std::initializer_list<int> positions) const
{
    Match best;
    for (const int position : positions) {
        for (auto line = lines.lower_bound(position - m_reach);
             line != lines.end() && *line <= position + m_reach; ++line) {
            if (!best.line || std::abs(*line - position) < std::abs(best.by))
                best = {*line - position, *line};
        }
    }
    if (!best.line && m_options.toGrid) {
        const int start = *positions.begin();
        best.by = static_cast<int>(std::lround(static_cast<double>(start) / m_options.gridSize)) *
                      m_options.gridSize -
                  start;
    }
    return best;
}

Snapper::Pull Snapper::snap(Rect box) const
{
    const Match x = match(m_xs, {box.left, box.right + 1, box.left + box.width() / 2});
    const Match y = match(m_ys, {box.top, box.bottom + 1, box.top + box.height() / 2});
    return {{x.by, y.by}, x.line, y.line};
}

Snapper::Pull Snapper::snap(Point corner) const
{
    const Match x = match(m_xs, {corner.x});
    const Match y = match(m_ys, {corner.y});
    return {{x.by, y.by}, x.line, y.line};
}

} // namespace t5
