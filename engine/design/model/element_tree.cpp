#include "engine/design/model/element_tree.h"

#include "engine/design/elements/group_shape.h"

namespace t5 {
namespace {

bool holdsAny(const ElementList& list, const ElementIds& ids)
{
    return std::ranges::any_of(list, [&](const Element& element) {
        const ElementList* children = childrenOf(element);
        return ids.contains(element.id) || (children != nullptr && holdsAny(*children, ids));
    });
}

} // namespace

const ElementList* childrenOf(const Element& element)
{
    const auto* group = element.shape.as<GroupShape>();
    return group != nullptr ? &group->children : nullptr;
}

void forEachElement(const ElementList& list, const std::function<void(const Element&)>& visit)
{
    for (const Element& element : list) {
        visit(element);
        if (const ElementList* children = childrenOf(element))
            forEachElement(*children, visit);
    }
}

void editEachElement(ElementList& list, const std::function<void(Element&)>& edit)
{
    for (Element& element : list) {
        if (const ElementList* children = childrenOf(element)) {
            GroupShape group{*children};
            editEachElement(group.children, edit);
            element.shape = std::move(group);
        }
        edit(element);
    }
}

std::vector<const Element*> pathTo(const ElementList& list, ElementId id)
{
    for (const Element& element : list) {
        if (element.id == id)
            return {&element};
        const ElementList* children = childrenOf(element);
        if (children == nullptr)
            continue;
        if (auto path = pathTo(*children, id); !path.empty()) {
            path.insert(path.begin(), &element);
            return path;
        }
    }
    return {};
}

const Element* findElement(const ElementList& list, ElementId id)
{
    const auto path = pathTo(list, id);
    return path.empty() ? nullptr : path.back();
}

ElementList outermost(const ElementList& list, const ElementIds& ids)
{
    ElementList found;
    for (const Element& element : list) {
        if (ids.contains(element.id))
            found << element;
        else if (const ElementList* children = childrenOf(element))
            found << outermost(*children, ids);
    }
    return found;
}

void editSiblings(ElementList& list, const ElementIds& ids,
                  const std::function<void(ElementList&)>& edit)
{
    bool holdsOne = false;
    for (qsizetype i = list.size(); i-- > 0;) {
        const ElementList* children = childrenOf(list.at(i));
        if (ids.contains(list.at(i).id)) {
            holdsOne = true;
        } else if (children != nullptr && holdsAny(*children, ids)) {
            GroupShape group{*children};
            editSiblings(group.children, ids, edit);
            if (group.children.isEmpty())
                list.removeAt(i);
            else
                list[i].shape = std::move(group);
        }
    }
    if (holdsOne)
        edit(list);
}

void editElements(ElementList& list, const ElementIds& ids,
                  const std::function<void(Element&)>& edit)
{
    editSiblings(list, ids, [&](ElementList& siblings) {
        for (Element& element : siblings) {
            if (ids.contains(element.id))
                edit(element);
        }
    });
}

ElementList withNewIds(ElementList list)
{
    editEachElement(list, [](Element& element) { element.id = newElementId(); });
    return list;
}

ElementIds idsOf(const ElementList& list)
{
    ElementIds ids;
    for (const Element& element : list)
        ids.insert(element.id);
    return ids;
}

} // namespace t5
