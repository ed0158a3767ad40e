#include "engine/design/model/element.h"

#include "engine/design/model/property.h"

#include <atomic>

namespace t5 {

ElementId newElementId()
{
    static std::atomic<std::uint64_t> last{0};
    return ElementId{++last};
}

QString Element::displayName() const
{
    constexpr qsizetype longestText = 40;
    if (!name.isEmpty())
        return name;
    QString text =
        shape.text() != nullptr ? shape.text()->left(longestText).simplified() : QString();
    if (!text.isEmpty() && text != "{}")
        return text;
    for (const PropertyRow& row : propertiesOf(shape)) {
        if (row.kind.type == PropertyKind::Type::Reference &&
            row.kind.target != Target::TextStyle && !std::get<QString>(row.value).isEmpty())
            return std::get<QString>(row.value);
    }
    return shape.title();
}

void Element::describe(PropertyList& properties)
{
    properties.text("name", Tr::tr("Name"), name, TextRole::Plain);
    shape.describe(properties);
    properties.text("visibleIf", Tr::tr("Visible if"), visibleIf, TextRole::Condition);
    properties.field("colorIf", Tr::tr("Colour if"), colorRules, {PropertyKind::Type::Records});
    properties.flag("hidden", Tr::tr("Hidden"), hidden);
    properties.flag("locked", Tr::tr("Locked"), locked);
}

} // namespace t5
