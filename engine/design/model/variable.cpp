#include "engine/design/model/variable.h"

#include "engine/design/model/property.h"
#include "engine/values/overloaded.h"

namespace t5 {
namespace {

std::optional<Decimal> parseBoolean(const QString& text)
{
    const QString word = text.trimmed().toLower();
    if (QStringList{"true", "on", "yes", "1"}.contains(word))
        return Decimal{1};
    if (QStringList{"false", "off", "no", "0"}.contains(word))
        return Decimal{0};
    return std::nullopt;
}

} // namespace

std::optional<VariableValue> Variable::parse(const QString& text) const
{
    switch (type) {
    case Type::Text:
        return text;
    case Type::Boolean:
        return parseBoolean(text);
    case Type::Series:
        return parseSeries(text);
    case Type::Integer:
    case Type::FixedPoint:
        break;
    }
    const auto number = Decimal::parse(text);
    // "1,000" could be a thousand, so an integer takes no separator at all.
    if (!number || (type == Type::Integer && number->places > 0))
        return std::nullopt;
    return number->withPlaces(places());
}

QString Variable::expectation() const
{
    switch (type) {
    case Type::Integer:
        return Tr::tr("must be a whole number, such as 42");
    case Type::FixedPoint:
        return Tr::tr("must be a number, such as 21.5");
    case Type::Boolean:
        return Tr::tr("must be true or false");
    case Type::Series:
        return Tr::tr("must be numbers with spaces or commas between them");
    case Type::Text:
        break;
    }
    return Tr::tr("must be text");
}

QString Variable::format(const VariableValue& value) const
{
    return std::visit(Overloaded{[](const QString& text) { return text; },
                                 [](const Series& series) { return toString(series); },
                                 [this](Decimal number) {
                                     if (type == Type::Boolean)
                                         return QString(number.units != 0 ? "true" : "false");
                                     return number.withPlaces(places()).toString();
                                 }},
                      value);
}

VariableValue Variable::initialValue() const
{
    return parse(initial).value_or(type == Type::Series ? VariableValue(Series())
                                                        : Decimal{0, places()});
}

Decimal Variable::stepped(Decimal value, Decimal amount, int times) const
{
    const auto unitsOf = [this](Decimal d) { return d.withPlaces(places()).units; };
    const auto [low, high] = type == Type::Boolean
                                 ? std::pair<std::int64_t, std::int64_t>(0, 1)
                                 : std::minmax({unitsOf(minimum), unitsOf(maximum)});
    const std::int64_t change = times < 0 ? -unitsOf(amount) : unitsOf(amount);
    std::int64_t units = unitsOf(value);
    // One step at a time cannot overflow.
    for (int i = 0; i < std::abs(times); ++i)
        units = std::clamp(units + change, low, high);
    return {units, places()};
}

void Variable::describe(PropertyList& properties)
{
    static const Choices types{{"integer", Tr::tr("Integer")},
                               {"fixed-point", Tr::tr("Fixed-point number")},
                               {"text", Tr::tr("Text")},
                               {"boolean", Tr::tr("Boolean")},
                               {"series", Tr::tr("Number series")}};
    const bool ranged = type == Type::Integer || type == Type::FixedPoint;
    properties.text("name", Tr::tr("Name"), name, TextRole::Identifier);
    properties.choice("type", Tr::tr("Type"), type, types);
    properties.text("initial", Tr::tr("Initial value"), initial, TextRole::Plain);
    properties.integer("decimals", Tr::tr("Decimals"), decimals, 1, 9)
        .when(type == Type::FixedPoint);
    properties.number("minimum", Tr::tr("Minimum"), minimum).when(ranged);
    properties.number("maximum", Tr::tr("Maximum"), maximum).when(ranged);
    properties.number("step", Tr::tr("Knob step"), step).when(ranged);
    properties.text("address", Tr::tr("Address (hex)"), address, TextRole::Hex)
        .when(type != Type::Series);
    properties.integer("words", Tr::tr("Room in words"), words, 2, 1024)
        .when(type == Type::Text)
        .rare();
}

} // namespace t5
