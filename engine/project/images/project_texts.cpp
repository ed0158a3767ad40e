#include "engine/project/images/project_texts.h"

#include "engine/project/model/element_tree.h"
#include "engine/project/primitives/lowering.h"
#include "engine/project/shapes/component_shape.h"
#include "engine/project/shapes/label_shape.h"

#include <QSet>

namespace t5 {
namespace {

/// Those in placed components too, with the texts that their use gives them.
void forEachPlaced(const Project& project, const std::function<void(const Element&)>& visit)
{
    const std::function<void(const Element&)> enter = [&](const Element& element) {
        if (const auto* placed = element.shape.as<ComponentShape>())
            forEachElement(placed->contents(project), enter);
        visit(element);
    };
    for (const PageRef ref : project.allPages())
        forEachElement(project.page(ref).elements, enter);
}

} // namespace

QList<BakedText> labelsOf(const Project& project)
{
    QList<BakedText> texts;
    QSet<QString> keys;
    forEachPlaced(project, [&](const Element& element) {
        const auto* label = element.shape.as<LabelShape>();
        for (qsizetype i = 0; label != nullptr && i < project.languages.size(); ++i) {
            const BakedText text = label->baked(project, project.languages[i]);
            if (!text.text.isEmpty() && !keys.contains(text.key())) {
                keys.insert(text.key());
                texts << text;
            }
        }
    });
    return texts;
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
    forEachPlaced(project, [&](const Element& element) {
        forEachTextAndAction(
            element.shape, project,
            [&](const primitive::Text& text) {
                if (const auto* words = std::get_if<primitive::Text::Words>(&text.content))
                    addTranslated(words->text);
            },
            [&](const Action& action) { use.add(action.value); });
    });
    for (const Variable& variable : project.variables)
        use.add(variable.initial);
    use.add(project.font.characters);
    use.keepFullWidth(project.font.fullWidth);
    return use;
}

} // namespace t5
