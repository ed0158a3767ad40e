#include "engine/design/elements/component_shape.h"

#include "engine/design/model/element_tree.h"
#include "engine/design/model/property.h"
#include "engine/design/model/references.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

ElementList ComponentShape::contents(const Project& project) const
{
    const Page* definition = findNamed(project.components, component);
    if (definition == nullptr)
        return {};
    ElementList elements = definition->elements;
    if (!texts.isEmpty()) {
        editEachElement(elements, [this](Element& element) {
            if (element.shape.text() != nullptr && texts.contains(element.name))
                setProperty(element, "text", texts[element.name]);
        });
    }
    if (!bindings.isEmpty()) {
        renameReferences(elements, [this](Target target, const QString& name) {
            return target == Target::Variable ? bindings.value(name, name) : name;
        });
    }
    for (Element& element : elements)
        element.shape.translate(at);
    return elements;
}

Rect ComponentShape::bounds(const Scene& scene) const
{
    const Rect area = scene.boundsOf(contents(scene.project()));
    // With the origin inside, keeping the bounds on the screen keeps `at` there too.
    return area.united(Rect::at(at, area.isEmpty() ? Size{32, 32} : Size{1, 1}));
}

void ComponentShape::describe(PropertyList& properties)
{
    properties.position(at);
    properties.requiredReference("component", Tr::tr("Component"), component, Target::Component);
    properties.field("texts", Tr::tr("Texts"), texts, {PropertyKind::Type::Texts});
    properties.field("bindings", Tr::tr("Variables"), bindings, {PropertyKind::Type::Bindings});
}

void ComponentShape::lower(Lowering& lowering) const
{
    lowering.addAsPart(contents(lowering.scene().project()));
}

} // namespace t5
