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

namespace {

void describeChange(PropertyList& properties, QString& variable, Change::Effect& effect,
                    QString& value, bool canAdjust)
{
    static const Choices effects{{"none", Tr::tr("Nothing")},
                                 {"set", Tr::tr("Set it to a value")},
                                 {"toggle", Tr::tr("Toggle it")},
                                 {"add", Tr::tr("Add a value")},
                                 {"adjust", Tr::tr("Adjust with the knob")}};
    static const Choices atOnce = effects.first(effects.size() - 1);
    properties.reference("variable", Tr::tr("Variable"), variable, Target::Variable);
    properties.choice("effect", Tr::tr("On press"), effect, canAdjust ? effects : atOnce)
        .when(!variable.isEmpty());
    properties.text("value", Tr::tr("Value"), value, TextRole::Plain)
        .when(!variable.isEmpty() &&
              (effect == Change::Effect::Set || effect == Change::Effect::Add));
}

} // namespace

void Change::describe(PropertyList& properties)
{
    describeChange(properties, variable, effect, value, false);
}

void Action::describe(PropertyList& properties)
{
    describeChange(properties, variable, effect, value, true);
    properties.field("also", Tr::tr("Also change"), also, {PropertyKind::Type::Records});
    properties.text("tell", Tr::tr("Tell the host"), tell, TextRole::Plain);
    properties.flag("back", Tr::tr("Go back"), goesBack);
    properties.reference("link", Tr::tr("Go to screen"), link, Target::Screen).when(!goesBack);
}

void MenuItem::describe(PropertyList& properties)
{
    properties.text("text", Tr::tr("Text"), text, TextRole::Shown);
    properties.reference("icon", Tr::tr("Icon"), icon, Target::Icon);
    action.describe(properties);
    properties.text("unit", Tr::tr("Unit"), unit, TextRole::Plain)
        .when(!action.variable.isEmpty() && words.isEmpty());
    properties
        .field("words", Tr::tr("Words for values"), words,
               {.type = PropertyKind::Type::Words, .role = TextRole::Shown})
        .when(!action.variable.isEmpty())
        .rare();
}

void ChoiceOption::describe(PropertyList& properties)
{
    properties.text("text", Tr::tr("Text"), text, TextRole::Shown);
    properties.text("symbol", Tr::tr("Symbol"), symbol, TextRole::Symbol).when(icon.isEmpty());
    properties.reference("icon", Tr::tr("Icon"), icon, Target::Icon);
    properties.color("color", Tr::tr("Colour"), color);
    properties.color("fill", Tr::tr("Fill"), fill);
}

void ColorRule::describe(PropertyList& properties)
{
    properties.text("if", Tr::tr("While"), condition, TextRole::Condition);
    properties.text("property", Tr::tr("Property"), property, TextRole::Plain);
    properties.color("color", Tr::tr("Colour"), color);
}

} // namespace t5
