#include "engine/design/assets/project_texts.h"

#include "engine/design/elements/component_shape.h"
#include "engine/design/model/element_tree.h"
#include "engine/design/primitives/color_cases.h"
#include "engine/design/primitives/lowering.h"

#include <QSet>

namespace t5 {
namespace {

/// Those in placed components too, with the texts that their use gives them. Says if any has art.
bool forEachPlaced(const Project& project, const std::function<void(const Primitive::Form&)>& visit)
{
    bool hasArt = false;
    const std::function<void(const Element&)> enter = [&](const Element& element) {
        if (const auto* placed = element.shape.as<ComponentShape>())
            forEachElement(placed->contents(project), enter);
        for (const ColorCase& each : casesOf(element, splitsOf(element)))
            hasArt = forEachPrimitive(each.shape, project, visit) || hasArt;
    };
    for (const PageRef ref : project.allPages())
        forEachElement(project.page(ref).elements, enter);
    return hasArt;
}

} // namespace

BakingNeeds bakingNeedsOf(const Project& project)
{
    BakingNeeds needs;
    QSet<QString> keys;
    needs.hasArt = forEachPlaced(project, [&](const Primitive::Form& form) {
        const auto* image = std::get_if<primitive::Image>(&form);
        if (image == nullptr)
            return;
        for (const ImageSource& source : image->source.options) {
            if (const auto* label = std::get_if<BakedText>(&source);
                label != nullptr && !label->text.isEmpty() && !keys.contains(label->key())) {
                keys.insert(label->key());
                needs.labels << *label;
            }
        }
    });
    needs.hasArt = needs.hasArt || project.panel.isT5l();
    return needs;
}

QString liveCharactersOf(const Project& project)
{
    QString all = project.font.characters;
    forEachPlaced(project, [&](const Primitive::Form& form) {
        if (const auto* stop = std::get_if<primitive::Stop>(&form)) {
            for (const Change& change : stop->action.changes())
                all += change.value;
        }
    });
    for (const Variable& variable : project.variables)
        all += variable.initial;
    return all.removeIf([](QChar c) { return c.unicode() < 0x80; });
}

CharacterUse charactersOf(const Project& project)
{
    CharacterUse use;
    if (project.panel.font != FontSource::Project)
        return use;
    const auto addTranslated = [&](const QString& text) {
        use.add(text);
        for (qsizetype i = 1; i < project.languages.size(); ++i)
            use.add(project.translate(text, project.languages[i]));
    };
    forEachPlaced(project, [&](const Primitive::Form& form) {
        const auto* text = std::get_if<primitive::Text>(&form);
        if (const auto* words = text != nullptr && !text->glyphs
                                    ? std::get_if<primitive::Text::Words>(&text->content)
                                    : nullptr)
            addTranslated(words->text);
        if (const auto* stop = std::get_if<primitive::Stop>(&form)) {
            for (const Change& change : stop->action.changes())
                use.add(change.value);
        }
    });
    for (const Variable& variable : project.variables)
        use.add(variable.initial);
    use.add(project.font.characters);
    use.keepFullWidth(project.font.fullWidth);
    return use;
}

} // namespace t5
