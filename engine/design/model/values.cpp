#include "engine/design/model/values.h"

#include "engine/design/model/property.h"
#include "engine/pixels/qt_images.h"

namespace t5 {

std::optional<ColorValue> ColorValue::parse(const QString& text)
{
    const QString trimmed = text.trimmed();
    if (!trimmed.startsWith('#'))
        return trimmed.isEmpty() ? std::nullopt : std::optional(ColorValue{black, trimmed});
    const QColor color = QColor::fromString(trimmed);
    if (!color.isValid() || (trimmed.size() != 7 && trimmed.size() != 4))
        return std::nullopt;
    return ColorValue{toColor(color)};
}

QString ColorValue::toString() const
{
    return name.isEmpty() ? toQColor(own).name().toUpper() : name;
}

void Action::describe(PropertyList& properties)
{
    static const Choices effects{{"none", Tr::tr("Nothing")},
                                 {"set", Tr::tr("Set it to a value")},
                                 {"toggle", Tr::tr("Toggle it")},
                                 {"add", Tr::tr("Add a value")},
                                 {"adjust", Tr::tr("Adjust with the knob")}};
    properties.reference("variable", Tr::tr("Variable"), variable, Target::Variable);
    properties.choice("effect", Tr::tr("On press"), effect, effects).when(!variable.isEmpty());
    properties.text("value", Tr::tr("Value"), value, TextRole::Plain)
        .when(!variable.isEmpty() && (effect == Effect::Set || effect == Effect::Add));
    properties.reference("link", Tr::tr("Go to screen"), link, Target::Screen);
}

void MenuItem::describe(PropertyList& properties)
{
    properties.text("text", Tr::tr("Text"), text, TextRole::Shown);
    properties.reference("icon", Tr::tr("Icon"), icon, Target::Icon);
    action.describe(properties);
    properties.text("unit", Tr::tr("Unit"), unit, TextRole::Plain).when(!action.variable.isEmpty());
}

} // namespace t5
