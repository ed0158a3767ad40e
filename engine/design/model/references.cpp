#include "engine/design/model/references.h"

#include "engine/design/model/condition.h"
#include "engine/design/model/element_tree.h"

namespace t5 {
namespace {

using Type = PropertyKind::Type;
using RowEditor = std::function<void(PropertyRow& row)>;

/// Lets `edit` change each value of `object`, those in its lists of records included.
template <class Object>
void editRows(Object& object, const RowEditor& edit)
{
    const PropertyList properties = PropertyList::of(object);
    for (const PropertyRow& original : properties.rows()) {
        PropertyRow row = original;
        visitRecords(row.value, [&](auto& records) {
            for (auto& record : records)
                editRows(record, edit);
        });
        edit(row);
        if (row.value != original.value)
            properties.set(row.key, row.value);
    }
}

void editRows(Project& project, const RowEditor& edit)
{
    for (const PageRef ref : project.allPages()) {
        editRows(project.page(ref), edit);
        editEachElement(project.page(ref).elements, [&](Element& each) { editRows(each, edit); });
    }
    for (LibraryAsset& library : project.libraries) {
        editRows(library, edit);
        for (IconAsset& icon : library.icons)
            editRows(icon, edit);
    }
}

/// The one place that knows which kinds of property hold names.
void renameInRow(PropertyRow& row, const Renamer& renamer)
{
    const auto rename = [&](Target target, QString& name) {
        if (!name.isEmpty())
            name = renamer(target, name);
    };
    if (row.kind.type == Type::Reference) {
        rename(row.kind.target, std::get<QString>(row.value));
    } else if (row.kind.type == Type::Color) {
        rename(Target::Color, std::get<ColorValue>(row.value).name);
    } else if (row.kind.type == Type::Text && row.kind.role == TextRole::Condition) {
        row.value = withVariablesRenamed(std::get<QString>(row.value),
                                         std::bind_front(renamer, Target::Variable));
    } else if (row.kind.type == Type::Icons) {
        for (QString& icon : std::get<QStringList>(row.value))
            rename(Target::Icon, icon);
    } else if (row.kind.type == Type::Bindings) {
        for (QString& variable : std::get<Overrides>(row.value))
            rename(Target::Variable, variable);
    }
}

} // namespace

QStringList namesOf(const Project& project, Target target)
{
    switch (target) {
    case Target::Screen:
        return namesOf(project.screens);
    case Target::Component:
        return namesOf(project.components);
    case Target::Picture:
        return namesOf(project.pictures);
    case Target::Color:
        return namesOf(project.colors);
    case Target::Variable:
        return namesOf(project.variables);
    case Target::TextStyle:
        return namesOf(project.textStyles);
    case Target::Icon:
        break;
    }
    QStringList names;
    for (const LibraryAsset& library : project.libraries)
        names << namesOf(library.icons);
    return names;
}

QString titleOf(Target target)
{
    const std::array titles{Tr::tr("screen"),    Tr::tr("component"), Tr::tr("picture"),
                            Tr::tr("icon"),      Tr::tr("colour"),    Tr::tr("variable"),
                            Tr::tr("text style")};
    return titles.at(static_cast<std::size_t>(target));
}

bool accepts(Binding binding, const Variable& variable)
{
    if (binding == Binding::Number)
        return variable.isNumber();
    return (binding == Binding::Series) == (variable.type == Variable::Type::Series);
}

std::vector<Reference> referencesIn(const std::vector<PropertyRow>& rows)
{
    std::vector<Reference> references;
    forEachRow(rows, [&](const PropertyRow& original) {
        // Copying the many others would be slow.
        if (const Type type = original.kind.type; type != Type::Reference && type != Type::Color &&
                                                  type != Type::Icons && type != Type::Bindings &&
                                                  original.kind.role != TextRole::Condition)
            return;
        PropertyRow row = original;
        if (row.kind.type == Type::Reference && row.kind.required &&
            std::get<QString>(row.value).isEmpty())
            references.push_back({row.kind.target, {}});
        renameInRow(row, [&](Target target, const QString& name) {
            references.push_back({target, name, row.kind.binding});
            return name;
        });
    });
    return references;
}

std::vector<Reference> referencesIn(const ElementList& elements)
{
    std::vector<Reference> references;
    forEachElement(elements, [&](const Element& element) {
        for (const Reference& reference : referencesIn(propertiesOf(element))) {
            if (std::ranges::find(references, reference) == references.end())
                references.push_back(reference);
        }
    });
    return references;
}

void renameReferences(ElementList& elements, const Renamer& renamer)
{
    editEachElement(elements, [&](Element& element) {
        editRows(element, [&](PropertyRow& row) { renameInRow(row, renamer); });
    });
}

void renameReferences(Project& project, Target target, const QString& from, const QString& to)
{
    editRows(project, [&](PropertyRow& row) {
        renameInRow(row, [&](Target each, const QString& name) {
            return each == target && name == from ? to : name;
        });
        if (row.kind.type == Type::Bindings && target == Target::Variable) {
            if (auto& bindings = std::get<Overrides>(row.value); bindings.contains(from))
                bindings.insert(to, bindings.take(from));
        }
    });
}

void inlineColor(Project& project, const NamedColor& color)
{
    editRows(project, [&](PropertyRow& row) {
        if (auto* value = std::get_if<ColorValue>(&row.value);
            value != nullptr && value->name == color.name)
            *value = color.color;
    });
}

} // namespace t5
