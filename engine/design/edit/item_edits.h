#pragma once

// Changing the named parts of a project, such that what refers to them follows.

#include "engine/design/model/element_tree.h"
#include "engine/design/model/problem.h"
#include "engine/design/primitives/scene.h"

namespace t5 {

using Item = Place::Item;

/// Empty if the project has no such item.
[[nodiscard]] std::vector<PropertyRow> propertiesOf(const Project& project, const Item& item);

/// A new name is taken up by every reference. An icon that takes another's number swaps with it.
void setItemProperty(Project& project, const Item& item, std::string_view key,
                     const PropertyValue& value);

/// The users of a colour or a text style keep its value, and a component's uses become groups.
/// Other references are left for the checks to point out.
void removeItem(Project& project, const Item& item);

/// Sets it on those of the elements that have it. The texts that a component's uses give an element
/// follow its name, and a number takes over the decimals of a fixed-point variable.
void setElementProperty(Project& project, PageRef page, const ElementIds& ids, std::string_view key,
                        const PropertyValue& value);

/// With an initial value that suits its type.
void addVariable(Project& project, const QString& name, Variable::Type type);

/// Moves the elements into a new component, and returns its first use, which takes their place.
ElementIds makeComponent(Project& project, PageRef page, const ElementIds& ids, const QString& name,
                         const Scene& scene);

/// Turns the uses of components among `ids` into groups that no longer follow their definition.
void detachComponents(Project& project, PageRef page, const ElementIds& ids);

} // namespace t5
