#include "engine/design/edit/arrange.h"

#include "engine/design/elements/group_shape.h"

namespace t5 {
namespace {

void translateOne(ElementList& list, const Element& element, Point by, const Scene& scene)
{
    by = limitedMove(element.shape.bounds(scene), by);
    editElements(list, {element.id}, [by](Element& each) { each.shape.translate(by); });
}

Point offsetToAlign(Rect bounds, Rect frame, Edge edge)
{
    switch (edge) {
    case Edge::Left:
        return {frame.left - bounds.left, 0};
    case Edge::Centre:
        return {frame.left + (frame.width() - bounds.width()) / 2 - bounds.left, 0};
    case Edge::Right:
        return {frame.right - bounds.right, 0};
    case Edge::Top:
        return {0, frame.top - bounds.top};
    case Edge::Middle:
        return {0, frame.top + (frame.height() - bounds.height()) / 2 - bounds.top};
    case Edge::Bottom:
        break;
    }
    return {0, frame.bottom - bounds.bottom};
}

void collectMovable(const ElementList& list, const ElementIds& ids, ElementList& found)
{
    for (const Element& element : list) {
        if (element.locked)
            continue;
        if (ids.contains(element.id) && element.shape.isMovable())
            found << element;
        else if (const ElementList* children = childrenOf(element))
            collectMovable(*children, ids, found);
    }
}

} // namespace

ElementList movable(const ElementList& list, const ElementIds& ids)
{
    ElementList found;
    collectMovable(list, ids, found);
    return found;
}

Point limitedMove(Rect bounds, Point by)
{
    // An EAN-13 code can start one pixel after its bounds, hence the spare one.
    const auto limit = [](int wanted, int start, int end) {
        return std::clamp(wanted, std::min(0, -start), std::max(0, maxCoordinate - 1 - end));
    };
    return {limit(by.x, bounds.left, bounds.right), limit(by.y, bounds.top, bounds.bottom)};
}

void moveElements(ElementList& list, const ElementIds& ids, Point by, const Scene& scene)
{
    const ElementList moving = movable(list, ids);
    by = limitedMove(scene.boundsOf(moving), by);
    if (by != Point{})
        editElements(list, idsOf(moving), [by](Element& element) { element.shape.translate(by); });
}

void alignElements(ElementList& list, const ElementIds& ids, Edge edge, const Scene& scene)
{
    const ElementList chosen = outermost(list, ids);
    const Rect frame = chosen.size() == 1 ? scene.screen() : scene.boundsOf(chosen);
    for (const Element& element : movable(list, ids))
        translateOne(list, element, offsetToAlign(element.shape.bounds(scene), frame, edge), scene);
}

void distributeElements(ElementList& list, const ElementIds& ids, Axis axis, const Scene& scene)
{
    ElementList moving = movable(list, ids);
    if (moving.size() < 3)
        return;
    const bool sideways = axis == Axis::Horizontal;
    const auto startOf = [&](const Element& e) {
        return sideways ? e.shape.bounds(scene).left : e.shape.bounds(scene).top;
    };
    const auto lengthOf = [&](const Element& e) {
        return sideways ? e.shape.bounds(scene).width() : e.shape.bounds(scene).height();
    };
    std::ranges::stable_sort(moving, {}, startOf);

    std::int64_t spare = startOf(moving.back()) + lengthOf(moving.back()) - startOf(moving.front());
    for (const Element& element : moving)
        spare -= lengthOf(element);
    std::int64_t packedStart = startOf(moving.front());
    for (qsizetype i = 0; i < moving.size(); ++i) {
        const auto shift =
            static_cast<int>(packedStart + spare * i / (moving.size() - 1) - startOf(moving[i]));
        translateOne(list, moving[i], sideways ? Point{shift, 0} : Point{0, shift}, scene);
        packedStart += lengthOf(moving[i]);
    }
}

void removeElements(ElementList& list, const ElementIds& ids)
{
    editSiblings(list, ids, [&](ElementList& siblings) {
        siblings.removeIf([&](const Element& element) { return ids.contains(element.id); });
    });
}

void restackElements(ElementList& list, const ElementIds& ids, Restack how)
{
    const auto isChosen = [&](const Element& element) { return ids.contains(element.id); };
    const bool upwards = how == Restack::ToFront || how == Restack::Forward;
    editSiblings(list, ids, [&](ElementList& siblings) {
        // Going up is going down in the reversed list.
        if (upwards)
            std::ranges::reverse(siblings);
        if (how == Restack::ToFront || how == Restack::ToBack) {
            std::ranges::stable_partition(siblings, isChosen);
        } else {
            for (qsizetype i = 1; i < siblings.size(); ++i) {
                if (isChosen(siblings.at(i)) && !isChosen(siblings.at(i - 1)))
                    siblings.swapItemsAt(i, i - 1);
            }
        }
        if (upwards)
            std::ranges::reverse(siblings);
    });
}

void moveLayers(ElementList& list, const ElementIds& ids, LayerSlot slot)
{
    const ElementList moving = outermost(list, ids);
    if (moving.isEmpty() || (slot.group && findElement(moving, *slot.group) != nullptr))
        return;

    // A marker holds the place, so that it survives the removal even if its neighbours do not.
    const Element marker{GroupShape{}};
    const auto insertMarker = [&](ElementList& siblings) {
        const auto above =
            std::ranges::find_if(siblings, [&](const Element& e) { return e.id == slot.above; });
        siblings.insert(above - siblings.begin(), marker);
    };
    if (slot.group) {
        editElements(list, {*slot.group}, [&](Element& group) {
            if (const ElementList* children = childrenOf(group)) {
                GroupShape changed{*children};
                insertMarker(changed.children);
                group.shape = std::move(changed);
            }
        });
    } else {
        insertMarker(list);
    }
    if (findElement(list, marker.id) == nullptr)
        return;
    removeElements(list, ids);
    replaceElements(list, {marker.id}, moving);
}

void replaceElements(ElementList& list, const ElementIds& ids, const ElementList& replacement)
{
    const ElementList old = outermost(list, ids);
    if (old.isEmpty())
        return;
    const ElementId topmost = old.back().id;
    ElementIds others = idsOf(old);
    others.erase(topmost);
    removeElements(list, others);
    editSiblings(list, {topmost}, [&](ElementList& siblings) {
        const qsizetype at = std::ranges::find(siblings, topmost, &Element::id) - siblings.begin();
        siblings = siblings.mid(0, at) + replacement + siblings.mid(at + 1);
    });
}

ElementIds groupElements(ElementList& list, const ElementIds& ids)
{
    const Element group{GroupShape{outermost(list, ids)}};
    replaceElements(list, ids, {group});
    return {group.id};
}

ElementIds ungroupElements(ElementList& list, const ElementIds& ids)
{
    ElementIds freed;
    for (const Element& element : outermost(list, ids)) {
        const ElementList* inside = childrenOf(element);
        if (inside == nullptr) {
            freed.insert(element.id);
            continue;
        }
        // What hid the group goes on hiding its parts.
        ElementList children = *inside;
        for (Element& child : children) {
            child.hidden = child.hidden || element.hidden;
            if (child.visibleIf.isEmpty())
                child.visibleIf = element.visibleIf;
        }
        replaceElements(list, {element.id}, children);
        freed.merge(idsOf(children));
    }
    return freed;
}

ElementIds duplicateElements(ElementList& list, const ElementIds& ids, Point offset,
                             const Scene& scene)
{
    ElementIds copies;
    editSiblings(list, ids, [&](ElementList& siblings) {
        ElementList withCopies;
        for (const Element& element : std::as_const(siblings)) {
            withCopies << element;
            if (ids.contains(element.id)) {
                withCopies << withNewIds({element});
                withCopies.back().locked = false;
                copies.insert(withCopies.back().id);
            }
        }
        siblings = withCopies;
    });
    moveElements(list, copies, offset, scene);
    return copies;
}

} // namespace t5
