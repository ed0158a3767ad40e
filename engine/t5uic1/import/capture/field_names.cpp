#include "engine/t5uic1/import/capture/field_names.h"

#include <QRegularExpression>

namespace t5 {
namespace {

QString toIdentifier(const QString& label)
{
    static const QRegularExpression others(R"([^\p{L}\p{Nd}]+)");
    static const QRegularExpression ends(R"(^[_\p{Nd}]+|_+$)");
    constexpr qsizetype longest = 24;
    return label.toLower().replace(others, "_").left(longest).remove(ends);
}

std::optional<int> distanceOf(Rect label, Rect field)
{
    const int middle = (field.top + field.bottom) / 2;
    if (label.top <= middle && middle <= label.bottom &&
        label.right < field.left + field.height() / 2)
        return field.left - label.right;
    const int below = field.top - label.bottom;
    if (below > 0 && below <= field.height() && label.width() < 6 * field.height() &&
        label.left <= field.right && field.left <= label.right)
        return maxCoordinate + below;
    return std::nullopt;
}

} // namespace

QString labelFor(Rect field, const std::vector<std::pair<Rect, QString>>& labels)
{
    std::optional<int> nearest;
    QString best;
    for (const auto& [area, text] : labels) {
        const auto distance = distanceOf(area, field);
        if (distance && (!nearest || distance < nearest) && !toIdentifier(text).isEmpty()) {
            nearest = distance;
            best = toIdentifier(text);
        }
    }
    return best;
}

QString addVariable(Project& project, Variable variable, QStringList& taken)
{
    for (QStringList tried = taken;; tried << variable.name) {
        variable.name = uniqueName(variable.name, tried, '_');
        if (!namesOf(project.variables).contains(variable.name, Qt::CaseInsensitive))
            project.variables << variable;
        if (project.variables.contains(variable))
            return taken.emplace_back(variable.name);
    }
}

} // namespace t5
