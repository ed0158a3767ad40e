#include "ui/properties/subject.h"

#include "engine/design/model/references.h"
#include "engine/t5uic1/check/choice_check.h"

namespace t5::ui {

Subject Subject::of(const Project& project, const Item& item)
{
    const QString title = titleOf(item.target);
    const Subject subject{
        title.left(1).toUpper() + title.mid(1), propertiesOf(project, item),
        [item](Draft& draft, std::string_view key, const PropertyValue& value) {
            setItemProperty(draft.project, item, key, value);
            if (key == "name" && draft.selection.item == item)
                draft.selection.item = Item{item.target, std::get<QString>(value)};
        }};
    return project.panel.isT5l() ? subject : subject.without({"address", "words", "page"});
}

Subject Subject::ofPanel(const QString& title, const Project& project)
{
    Subject subject = of(title, project, std::mem_fn(&Project::panel));
    subject.rows = checkedProperties(project.panel);
    return subject;
}

Subject Subject::ofLibrary(const QString& title, const Project& project, qsizetype index)
{
    return of(title, project,
              [index](Project& whole) -> LibraryAsset& { return whole.libraries[index]; });
}

Subject Subject::without(const std::set<std::string_view>& keys) const
{
    Subject result = *this;
    std::erase_if(result.rows, [&](const PropertyRow& row) { return keys.contains(row.key); });
    return result;
}

Subject Subject::only(const std::vector<std::string_view>& keys) const
{
    Subject result = *this;
    result.rows.clear();
    for (const std::string_view key : keys)
        std::ranges::copy_if(rows, std::back_inserter(result.rows),
                             [key](const PropertyRow& row) { return row.key == key; });
    return result;
}

void Subject::narrowTo(const std::vector<PropertyRow>& others)
{
    for (PropertyRow& common : rows) {
        if (const auto own = std::ranges::find(others, common.key, &PropertyRow::key);
            own != others.end())
            common.refusals.insert(own->refusals);
    }
    std::erase_if(rows, [&](const PropertyRow& common) {
        const auto own = std::ranges::find(others, common.key, &PropertyRow::key);
        if (own != others.end() && own->value != common.value)
            mixed.insert(common.key);
        return own == others.end() || own->kind != common.kind;
    });
}

} // namespace t5::ui
