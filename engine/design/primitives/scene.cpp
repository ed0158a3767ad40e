#include "engine/design/primitives/scene.h"

#include "engine/values/overloaded.h"

namespace t5 {

Size Scene::iconSize(const QString& name) const
{
    return icon(name).value_or(IconPlace{.size = {32, 32}}).size;
}

std::optional<VariableValue> Scene::value(const QString& variable) const
{
    const Variable* definition =
        variable.isEmpty() ? nullptr : findNamed(m_project.variables, variable);
    if (definition == nullptr)
        return std::nullopt;
    const VariableValue initial = definition->initialValue();
    const auto tried = m_state.values.find(variable);
    // The variable's type may have been changed since its value was set.
    const bool usable = tried != m_state.values.end() && tried->second.index() == initial.index();
    return usable ? tried->second : initial;
}

Decimal Scene::number(const QString& variable, Decimal otherwise) const
{
    const auto found = value(variable);
    return found && std::holds_alternative<Decimal>(*found) ? std::get<Decimal>(*found) : otherwise;
}

QString Scene::text(const QString& text, const QString& variable) const
{
    QString translated = m_project.translate(text, m_state.language);
    const auto found = value(variable);
    if (!found)
        return translated;
    const QString shown = findNamed(m_project.variables, variable)->format(*found);
    return translated.contains("{}") ? translated.replace("{}", shown) : shown;
}

bool Scene::holds(const Condition& condition) const
{

    const bool isMet = condition.holds([&](const QString& variable) {
        return std::visit(Overloaded{[](Decimal number) { return number; },
                                     [](const auto& list) { return Decimal{std::ssize(list)}; }},
                          value(variable).value_or(Decimal()));
    });
    return isMet || std::ranges::any_of(condition.terms, [this](const Comparison& term) {
               return findNamed(m_project.variables, term.variable) == nullptr;
           });
}

bool Scene::shows(const Element& element) const
{
    const auto condition =
        element.visibleIf.isEmpty() ? std::nullopt : Condition::parse(element.visibleIf);
    return !element.hidden &&
           (!condition || holds(*condition) || m_state.revealed.contains(element.id));
}

Rect Scene::boundsOf(const ElementList& elements) const
{
    Rect bounds;
    for (const Element& element : elements)
        bounds = bounds.united(element.shape.bounds(*this));
    return bounds;
}

} // namespace t5
