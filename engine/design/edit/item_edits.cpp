#include "engine/design/edit/item_edits.h"

#include "engine/design/edit/arrange.h"
#include "engine/design/elements/component_shape.h"
#include "engine/design/elements/group_shape.h"
#include "engine/design/model/references.h"

namespace t5 {
namespace {

/// Calls `use(list, index)` with the place of the item, if the project has it.
template <class Use>
void withItem(Project& project, const Item& item, Use use)
{
    const auto visit = [&](auto& list) {
        if (const qsizetype index = indexOfName(list, item.name); index >= 0)
            use(list, index);
    };
    switch (item.target) {
    case Target::Screen:
        return visit(project.screens);
    case Target::Component:
        return visit(project.components);
    case Target::Picture:
        return visit(project.pictures);
    case Target::Color:
        return visit(project.colors);
    case Target::Variable:
        return visit(project.variables);
    case Target::TextStyle:
        return visit(project.textStyles);
    case Target::Icon:
        for (LibraryAsset& library : project.libraries)
            visit(library.icons);
    }
}

void keepNumbersApart(QList<IconAsset>& icons, qsizetype changed, int oldNumber)
{
    for (qsizetype i = 0; i < icons.size(); ++i) {
        if (i != changed && icons[i].number == icons[changed].number)
            icons[i].number = oldNumber;
    }
}

/// A picture from a set was turned for the glass, and its successor is upright.
void forgetOldFile(PictureAsset& picture)
{
    picture.turn = std::exchange(picture.keepsBytes, false) ? Rotation::Deg0 : picture.turn;
    picture.cropAt = {};
    picture.cropSize = {};
}

void forgetOldFile(IconAsset& icon)
{
    icon.keepsBytes = false;
}

/// A new type should not leave the variable with a value that it cannot have.
void keepInitialValid(Variable& variable)
{
    if (!variable.parse(variable.initial))
        variable.initial = variable.format(variable.initialValue());
}

Rect centred(Size size, Size screen)
{
    return Rect::at({(screen.width - size.width) / 2, (screen.height - size.height) / 2}, size);
}

bool hasValidProperties(const ElementList& elements)
{
    bool valid = true;
    forEachElement(elements, [&](const Element& element) {
        for (const PropertyRow& row : propertiesOf(element))
            valid = valid && !faultOf(row.kind, row.value);
    });
    return valid;
}

void detach(Element& element, const Project& project)
{
    const auto* use = element.shape.as<ComponentShape>();
    if (use == nullptr)
        return;
    const ElementList contents = withNewIds(use->contents(project));
    // Far off the screen, the sum of two positions can be more than an element may have.
    if (contents.isEmpty() || !hasValidProperties(contents))
        return;
    if (element.name.isEmpty())
        element.name = use->component;
    element.shape = GroupShape{contents};
}

void editUses(Project& project, const QString& component,
              const std::function<void(Element&, ComponentShape)>& edit)
{
    for (const PageRef ref : project.allPages()) {
        editEachElement(project.page(ref).elements, [&](Element& element) {
            if (const auto* use = element.shape.as<ComponentShape>();
                use != nullptr && use->component == component)
                edit(element, *use);
        });
    }
}

void renameOverriddenText(Project& project, const QString& component, const QString& from,
                          const QString& to)
{
    editUses(project, component, [&](Element& element, ComponentShape use) {
        if (use.texts.contains(from)) {
            use.texts.insert(to, use.texts.take(from));
            element.shape = std::move(use);
        }
    });
}

} // namespace

std::vector<PropertyRow> propertiesOf(const Project& project, const Item& item)
{
    Project copy = project;
    std::vector<PropertyRow> rows;
    withItem(copy, item, [&](auto& list, qsizetype index) { rows = propertiesOf(list.at(index)); });
    return rows;
}

void setItemProperty(Project& project, const Item& item, std::string_view key,
                     const PropertyValue& value)
{
    bool changed = false;
    withItem(project, item, [&]<class Record>(QList<Record>& list, qsizetype index) {
        [[maybe_unused]] const Record before = list.at(index);
        changed = setProperty(list[index], key, value);
        if constexpr (std::is_same_v<Record, IconAsset>)
            keepNumbersApart(list, index, before.number);
        if constexpr (std::is_same_v<Record, PictureAsset> || std::is_same_v<Record, IconAsset>) {
            if (list[index].file != before.file)
                forgetOldFile(list[index]);
        }
        if constexpr (std::is_same_v<Record, Variable>) {
            if (key == "type")
                keepInitialValid(list[index]);
        }
        if constexpr (std::is_same_v<Record, Page>) {
            if (Rect& area = list[index].popup.area; key == "popup" && area == Popup().area)
                area = centred(area.size(), project.panel.screenSize());
        }
    });
    if (changed && key == "name")
        renameReferences(project, item.target, item.name, std::get<QString>(value));
    if (item.target == Target::TextStyle)
        project.applyTextStyles();
}

void removeItem(Project& project, const Item& item)
{
    const Project before = project;
    if (const NamedColor* color = findNamed(before.colors, item.name);
        color != nullptr && item.target == Target::Color)
        inlineColor(project, *color);
    if (item.target == Target::TextStyle)
        renameReferences(project, item.target, item.name, {});
    if (item.target == Target::Component)
        editUses(project, item.name,
                 [&](Element& element, const ComponentShape&) { detach(element, before); });
    withItem(project, item, [](auto& list, qsizetype index) { list.removeAt(index); });
}

void setElementProperty(Project& project, PageRef page, const ElementIds& ids, std::string_view key,
                        const PropertyValue& value)
{
    const Variable* bound =
        key == "variable" ? findNamed(project.variables, std::get<QString>(value)) : nullptr;
    QStringList oldNames;
    editEachElement(project.page(page).elements, [&](Element& element) {
        if (ids.contains(element.id)) {
            oldNames << element.name;
            setProperty(element, key, value);
            if (bound != nullptr && bound->type == Variable::Type::FixedPoint)
                setProperty(element, "decimals", bound->decimals);
        }
    });
    if (key == "textStyle")
        project.applyTextStyles();
    if (page.kind == PageRef::Kind::Component && key == "name" && oldNames.size() == 1)
        renameOverriddenText(project, QString(project.page(page).name), oldNames.front(),
                             std::get<QString>(value));
}

void addVariable(Project& project, const QString& name, Variable::Type type)
{
    project.variables << Variable{name, type, type == Variable::Type::Text ? name : "0"};
    keepInitialValid(project.variables.back());
}

ElementIds makeComponent(Project& project, PageRef page, const ElementIds& ids, const QString& name,
                         const Scene& scene)
{
    Page definition{name, project.page(page).background,
                    outermost(project.page(page).elements, ids)};
    const Point origin = scene.boundsOf(definition.elements).topLeft();
    for (Element& element : definition.elements)
        element.shape.translate(Point{} - origin);

    // Uses set their own texts by the elements' names.
    QStringList taken;
    editEachElement(definition.elements, [&](Element& element) {
        if (element.shape.text() != nullptr)
            taken << (element.name = uniqueName(element.displayName(), taken));
    });

    const Element use{ComponentShape{origin, name}};
    replaceElements(project.page(page).elements, ids, {use});
    project.components << definition;
    return {use.id};
}

void detachComponents(Project& project, PageRef page, const ElementIds& ids)
{
    const Project before = project;
    editElements(project.page(page).elements, ids,
                 [&](Element& element) { detach(element, before); });
}

} // namespace t5
