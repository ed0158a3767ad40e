#include "engine/design/model/structure.h"

#include "engine/design/elements/bitmap_shape.h"
#include "engine/design/elements/choice_shape.h"
#include "engine/design/elements/component_shape.h"
#include "engine/design/elements/menu_shape.h"
#include "engine/design/model/element_tree.h"
#include "engine/design/model/references.h"

#include <QSet>

#include <bitset>
#include <map>

namespace t5 {
namespace {

/// The size of a list of elements once its components are put in.
struct Extent {
    std::int64_t elements = 0;
    int depth = 0;
    std::int64_t parts = 0;
};

std::int64_t partsOf(const Shape& shape)
{
    constexpr int bytesPerPart = 16;
    if (const auto* menu = shape.as<MenuShape>())
        return menu->items.size();
    if (const auto* choice = shape.as<ChoiceShape>())
        return choice->options.size();
    if (const auto* bitmap = shape.as<BitmapShape>())
        return std::ssize(bitmap->pixels.bits()) / bytesPerPart;
    if (const QString* text = shape.text())
        return text->size() / bytesPerPart;
    return shape.points() != nullptr ? std::ssize(*shape.points()) : 0;
}

class Measurer {
public:
    explicit Measurer(const Project& project)
    {
        for (const Page& component : project.components)
            m_definitions[component.name] = &component.elements;
    }

    Extent measure(const ElementList& list, int level)
    {
        Extent total{list.size(), 0};
        for (const Element& element : list) {
            std::optional<Extent> inner;
            if (const ElementList* children = childrenOf(element))
                inner = measureInner(*children, level);
            else if (const auto* placed = element.shape.as<ComponentShape>())
                inner = measureComponent(placed->component, level);
            total.parts =
                std::min(total.parts + partsOf(element.shape) + inner.value_or(Extent{}).parts,
                         maxParts + 1);
            if (inner) {
                total.elements =
                    std::min<std::int64_t>(total.elements + inner->elements, maxElements + 1);
                total.depth = std::max(total.depth, inner->depth + 1);
            }
        }
        return total;
    }

    [[nodiscard]] const QString& selfHoldingComponent() const { return m_selfHolding; }

private:
    Extent measureInner(const ElementList& list, int level)
    {
        return level > maxNesting ? Extent{0, maxNesting} : measure(list, level + 1);
    }

    Extent measureComponent(const QString& name, int level)
    {
        const auto definition = m_definitions.find(name);
        if (definition == m_definitions.end())
            return {};
        // An entry without a value marks a component that is being measured further up.
        const auto [entry, isNew] = m_measured.try_emplace(name);
        if (isNew)
            entry->second = measureInner(*definition->second, level);
        else if (!entry->second)
            m_selfHolding = name;
        return entry->second.value_or(Extent{});
    }

    std::map<QString, const ElementList*> m_definitions;
    std::map<QString, std::optional<Extent>> m_measured;
    QString m_selfHolding;
};

Diagnostic invalid(const QString& message)
{
    return {codes::projectInvalid, {}, message};
}

std::optional<Diagnostic> repeatIn(const QStringList& names, const QString& title)
{
    QSet<QString> seen;
    for (const QString& name : names) {
        if (seen.contains(name))
            return invalid(
                fill(Tr::tr("The %1 name \"%2\" is used twice. Choose another."), title, name));
        seen.insert(name);
    }
    return std::nullopt;
}

std::optional<Diagnostic> namingFault(const Project& project)
{
    for (const Target target : {Target::Screen, Target::Component, Target::Picture, Target::Icon,
                                Target::Color, Target::Variable, Target::TextStyle}) {
        if (auto fault = repeatIn(namesOf(project, target), titleOf(target)))
            return fault;
    }
    if (auto fault = repeatIn(namesOf(project.libraries), Tr::tr("library")))
        return fault;
    for (const LibraryAsset& library : project.libraries) {
        std::bitset<256> taken;
        for (const IconAsset& icon : library.icons) {
            const auto number = static_cast<std::size_t>(icon.number);
            if (taken.test(number)) {
                return invalid(fill(Tr::tr("Library \"%1\" has two icons with the number %2. Give "
                                           "one of them a free number."),
                                    library.name, number));
            }
            taken.set(number);
        }
    }
    return repeatIn(project.languages, Tr::tr("language"));
}

} // namespace

std::optional<Diagnostic> structureFault(const Project& project)
{
    if (project.screens.isEmpty())
        return invalid(Tr::tr("A project needs at least one screen. Add one."));
    if (std::ranges::all_of(project.screens, [](const Page& page) { return page.popup.isOn; }))
        return invalid(Tr::tr("A pop-up needs a screen to show over. Add one that is no pop-up."));
    if (project.languages.isEmpty())
        return invalid(Tr::tr("A project needs at least one language. Add one, such as \"en\"."));
    if (auto fault = namingFault(project))
        return fault;

    Measurer measurer(project);
    Extent all;
    for (const PageRef ref : project.allPages()) {
        const Extent extent = measurer.measure(project.page(ref).elements, 0);
        all = {all.elements + extent.elements, std::max(all.depth, extent.depth),
               all.parts + extent.parts};
    }
    if (!measurer.selfHoldingComponent().isEmpty()) {
        return invalid(fill(Tr::tr("The component \"%1\" contains itself. Take it out of the "
                                   "components that it places."),
                            measurer.selfHoldingComponent()));
    }
    if (all.depth > maxNesting) {
        return Diagnostic{codes::limitExceeded,
                          {},
                          fill(Tr::tr("Groups and components are nested more than %1 deep, which "
                                      "is the limit. Ungroup some."),
                               maxNesting)};
    }
    if (all.elements > maxElements) {
        return Diagnostic{codes::limitExceeded,
                          {},
                          fill(Tr::tr("A project can have %1 elements, counting those in placed "
                                      "components. Remove some, or split the project."),
                               maxElements)};
    }
    if (all.parts > maxParts) {
        return Diagnostic{
            codes::limitExceeded,
            {},
            fill(Tr::tr("Its points, menu rows, bitmaps and texts come to more than the limit of "
                        "%1 parts, "
                        "counting those in placed components. Remove some, or split the project."),
                 maxParts)};
    }
    return std::nullopt;
}

} // namespace t5
