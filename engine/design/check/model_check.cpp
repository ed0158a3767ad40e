#include "engine/design/check/model_check.h"

#include "engine/design/elements/component_shape.h"
#include "engine/design/elements/label_shape.h"
#include "engine/design/model/element_tree.h"
#include "engine/design/model/references.h"

namespace t5 {
namespace {

class ModelChecker {
public:
    ModelChecker(const Project& project, Problems& problems)
        : m_project(project), m_problems(problems)
    {
        for (std::size_t i = 0; i < m_names.size(); ++i)
            m_names.at(i) = namesOf(project, static_cast<Target>(i));
    }

    void run()
    {
        for (const Variable& variable : m_project.variables) {
            if (variable.isNumber() && variable.minimum > variable.maximum) {
                report(codes::rangeReversed, {.item = Place::Item{Target::Variable, variable.name}},
                       Tr::tr("Its minimum is above its maximum. Swap them."));
            }
            if (!variable.parse(variable.initial)) {
                report(codes::valueInvalid, {.item = Place::Item{Target::Variable, variable.name}},
                       fill(Tr::tr("The initial value \"%1\" %2."), variable.initial,
                            variable.expectation()));
            }
        }
        for (const LibraryAsset& library : m_project.libraries) {
            checkReferences(propertiesOf(library), {.part = CardPart::Icons});
            for (const IconAsset& icon : library.icons)
                checkReferences(propertiesOf(icon), {.item = Place::Item{Target::Icon, icon.name}});
        }
        for (const PageRef ref : m_project.allPages()) {
            const Page& page = m_project.page(ref);
            checkReferences(propertiesOf(page), {ref});
            forEachElement(page.elements, [&](const Element& element) {
                check(element, {ref, element.id});
            });
        }
    }

private:
    void report(DiagnosticCode code, const Place& place, const QString& message)
    {
        m_problems.push_back({{code, {}, message}, place});
    }

    void check(const Element& element, const Place& place)
    {
        checkReferences(propertiesOf(element), place);
        // The variables that it swaps in must suit the elements that show them.
        if (const auto* use = element.shape.as<ComponentShape>();
            use != nullptr && !use->bindings.isEmpty()) {
            for (const Reference& reference : referencesIn(use->contents(m_project))) {
                if (use->bindings.values().contains(reference.name))
                    checkBinding(reference, place);
            }
        }
        for (const Action& action : element.shape.actions()) {
            checkChange(action.change(), place);
            for (const Change& change : action.also)
                checkChange(change, place);
        }
        for (const ColorRule& rule : element.colorRules) {
            if (Shape tried = element.shape;
                !setProperty(tried, rule.property.toStdString(), rule.color))
                report(codes::unknownName, place,
                       fill(Tr::tr("It has no colour \"%1\" for a condition to change. Choose one "
                                   "that it has."),
                            rule.property));
        }
        if (const auto* label = element.shape.as<LabelShape>();
            label != nullptr && !label->type().isSet())
            checkLabel(*label, place);
    }

    void checkLabel(const LabelShape& label, Place place)
    {
        if (!label.baked(m_project, {}).isTypefaceInstalled()) {
            report(codes::missingTypeface, place,
                   fill(Tr::tr("The typeface \"%1\" is not installed, so another stands in for it. "
                               "Install it, or choose one that is."),
                        label.typeface));
        }
        QStringList reported;
        for (const QString& language : m_project.languages) {
            const QString missing = label.baked(m_project, language).missingCharacters();
            if (missing.isEmpty() || reported.contains(missing))
                continue;
            reported << missing;
            place.language = language == m_project.languages.front() ? QString() : language;
            report(codes::missingGlyph, place,
                   fill(Tr::tr("No installed font has \"%1\". Install one that does."), missing));
        }
    }

    void checkReferences(const std::vector<PropertyRow>& rows, const Place& place)
    {
        for (const auto& [target, name, binding] : referencesIn(rows)) {
            const DiagnosticCode code = target == Target::Icon || target == Target::Picture
                                            ? codes::missingAsset
                                            : codes::unknownName;
            if (name.isEmpty()) {
                report(code, place,
                       fill(Tr::tr("No %1 is chosen. Add one to the project and choose it."),
                            titleOf(target)));
            } else if (!m_names.at(static_cast<std::size_t>(target)).contains(name)) {
                report(code, place,
                       fill(Tr::tr("The project has no %1 \"%2\". Add it, or choose another."),
                            titleOf(target), name));
            } else {
                checkBinding({target, name, binding}, place);
            }
        }
    }

    void checkBinding(const Reference& reference, const Place& place)
    {
        const Variable* variable = findNamed(m_project.variables, reference.name);
        if (reference.binding == Binding::AnyValue || variable == nullptr ||
            accepts(reference.binding, *variable))
            return;
        report(codes::valueInvalid, place,
               fill(reference.binding == Binding::Series
                        ? Tr::tr("The variable \"%1\" is not a number series. Choose one that is.")
                        : Tr::tr("The variable \"%1\" is not a number. Choose one that is."),
                    reference.name));
    }

    void checkChange(const Change& change, const Place& place)
    {
        const Variable* variable = findNamed(m_project.variables, change.variable);
        if (variable == nullptr || change.effect == Change::Effect::None)
            return;
        const bool usesValue =
            change.effect == Change::Effect::Set || change.effect == Change::Effect::Add;
        // A touch panel has a keyboard for that.
        if (m_project.panel.isT5l() && change.effect == Change::Effect::Adjust &&
            variable->type == Variable::Type::Text)
            return;
        if (change.effect != Change::Effect::Set && !variable->isNumber())
            report(codes::valueInvalid, place,
                   fill(Tr::tr("The variable \"%1\" is not a number, so a press can only set it."),
                        variable->name));
        else if (usesValue && !variable->parse(change.value))
            report(codes::valueInvalid, place,
                   fill(Tr::tr("The value \"%1\" for %2 %3."), change.value, variable->name,
                        variable->expectation()));
    }

    const Project& m_project;
    Problems& m_problems;
    std::array<QStringList, static_cast<std::size_t>(Target::TextStyle) + 1> m_names;
};

} // namespace

void checkModel(const Project& project, Problems& problems)
{
    ModelChecker(project, problems).run();
}

Project withAllVisible(Project project)
{
    for (const PageRef ref : project.allPages())
        editEachElement(project.page(ref).elements,
                        [](Element& element) { element.visibleIf.clear(); });
    return project;
}

void forEachShown(const ElementList& elements, const Scene& scene, std::optional<ElementId> owner,
                  const std::function<void(const Element&, ElementId)>& visit)
{
    for (const Element& element : elements) {
        if (!scene.shows(element))
            continue;
        if (const ElementList* children = childrenOf(element))
            forEachShown(*children, scene, owner, visit);
        else if (const auto* placed = element.shape.as<ComponentShape>())
            forEachShown(placed->contents(scene.project()), scene, owner.value_or(element.id),
                         visit);
        else
            visit(element, owner.value_or(element.id));
    }
}

std::vector<ElementProblem> offScreenProblems(const Page& page, const Scene& scene)
{
    std::vector<ElementProblem> problems;
    forEachShown(page.elements, scene, {}, [&](const Element& element, ElementId owner) {
        const Rect bounds = element.shape.bounds(scene);
        if (!scene.screen().contains(bounds)) {
            problems.push_back(
                {owner, codes::offScreen,
                 bounds.intersected(scene.screen()).isEmpty()
                     ? Tr::tr("It is off the screen, and is not drawn. Move it back, or "
                              "delete it.")
                     : Tr::tr("It runs off the screen, and is cut off. Move it, or make it "
                              "smaller.")});
        }
    });

    return problems;
}

Problems inOrder(Problems problems, const QString& file)
{
    for (Problem& problem : problems) {
        if (problem.diagnostic.file.isEmpty())
            problem.diagnostic.file = file;
    }
    std::ranges::stable_sort(problems, std::greater(), [](const Problem& problem) {
        return problem.diagnostic.code.severity;
    });
    return problems;
}

Problems concerning(PageRef screen, Problems problems)
{
    std::erase_if(problems, [screen](const Problem& problem) {
        const auto& page = problem.place.page;
        return page && page->kind == PageRef::Kind::Screen && page != screen;
    });
    return problems;
}

Diagnostics spelledOut(const Problems& problems, const Project& project)
{
    Diagnostics diagnostics;
    for (const auto& [diagnostic, place] : problems) {
        diagnostics.push_back(diagnostic);
        if (const QString where = describePlace(place, project); !where.isEmpty())
            diagnostics.back().message.prepend(where + ": ");
    }
    return diagnostics;
}

QString describePlace(const Place& place, const Project& project)
{
    if (place.item)
        return fill("%1 \"%2\"", titleOf(place.item->target), place.item->name);
    if (!place.page)
        return {};
    const Page& page = project.page(*place.page);
    QString text = fill(
        "%1 \"%2\"",
        titleOf(place.page->kind == PageRef::Kind::Screen ? Target::Screen : Target::Component),
        page.name);
    if (const Element* element =
            place.element ? findElement(page.elements, *place.element) : nullptr)
        text += fill(", \"%1\"", element->displayName());
    return place.language.isEmpty() ? text : fill("%1 (%2)", text, place.language);
}

} // namespace t5
