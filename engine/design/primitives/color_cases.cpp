#include "engine/design/primitives/color_cases.h"

#include "engine/design/model/condition.h"
#include "engine/design/model/property.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace t5 {

namespace {

QString opposite(const QString& condition)
{
    return "!(" + condition + ')';
}

/// Those that do not contradict themselves.
QList<QStringList> divided(const QList<QStringList>& cases, const Split& split)
{
    QList<QStringList> all;
    for (QStringList rest : cases) {
        const auto isDecided = std::ranges::any_of(split, [&](const QString& condition) {
            const bool holds = rest.contains(condition);
            if (!holds && !rest.contains(opposite(condition))) {
                all << rest + QStringList{condition};
                rest << opposite(condition);
            }
            return holds;
        });
        all.insert(isDecided ? all.size() : 0, rest);
    }
    return all;
}

} // namespace

QList<Split> splitsOf(const Element& element)
{
    QMap<QString, Split> byProperty;
    for (const ColorRule& rule : element.colorRules) {
        if (!rule.condition.isEmpty())
            byProperty[rule.property] << rule.condition;
    }
    return byProperty.values();
}

std::vector<ColorCase> casesOf(const Element& element, const QList<Split>& splits, bool* isWhole)
{
    QList<QStringList> cases(1);
    for (const Split& split : splits) {
        const bool isUsable = std::cmp_less(split.size(), mostColorCases) &&
                              std::ranges::all_of(split, [](const QString& each) {
                                  return Condition::parse(opposite(each)).has_value();
                              });
        if (const auto more = isUsable ? divided(cases, split) : QList<QStringList>();
            isUsable && std::cmp_less_equal(more.size(), mostColorCases))
            cases = more;
        else if (isWhole != nullptr)
            *isWhole = false;
    }
    std::vector<ColorCase> all;
    for (const QStringList& conditions : std::as_const(cases)) {
        Shape& shape = all.emplace_back(ColorCase{conditions, element.shape}).shape;
        for (const ColorRule& rule : std::views::reverse(element.colorRules)) {
            if (conditions.contains(rule.condition))
                setProperty(shape, rule.property.toStdString(), rule.color);
        }
    }
    return all;
}

} // namespace t5
