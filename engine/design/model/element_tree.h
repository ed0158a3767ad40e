#pragma once

// Finding and changing elements, wherever they are among the groups.

#include "engine/design/model/element.h"

#include <functional>
#include <set>

namespace t5 {

using ElementIds = std::set<ElementId>;

/// Null unless the element is a group.
[[nodiscard]] const ElementList* childrenOf(const Element& element);

/// A group comes before its children.
void forEachElement(const ElementList& list, const std::function<void(const Element&)>& visit);
/// Children come before their group.
void editEachElement(ElementList& list, const std::function<void(Element&)>& edit);

[[nodiscard]] const Element* findElement(const ElementList& list, ElementId id);
/// The element and the groups around it, outermost first. Empty if it is not there.
[[nodiscard]] std::vector<const Element*> pathTo(const ElementList& list, ElementId id);

/// Those of `ids` that are not inside another of them, from the bottom layer to the top.
[[nodiscard]] ElementList outermost(const ElementList& list, const ElementIds& ids);

/// Calls `edit` on each list that directly holds one of `ids`. Groups that it empties are removed.
void editSiblings(ElementList& list, const ElementIds& ids,
                  const std::function<void(ElementList&)>& edit);
/// Calls `edit` on the `outermost()` of `ids`.
void editElements(ElementList& list, const ElementIds& ids,
                  const std::function<void(Element&)>& edit);

/// Copies that are elements of their own.
[[nodiscard]] ElementList withNewIds(ElementList list);
[[nodiscard]] ElementIds idsOf(const ElementList& list);

} // namespace t5
