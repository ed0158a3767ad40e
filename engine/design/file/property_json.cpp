#include "engine/design/file/property_json.h"

#include <QJsonArray>

#include <climits>

namespace t5 {
namespace {

using Type = PropertyKind::Type;
using Parsed = tl::expected<PropertyValue, QString>;

constexpr QChar setPixel = u'#';
constexpr QChar clearPixel = u'.';

Parsed expected(const QString& what)
{
    return tl::unexpected(what);
}

/// Choices and numbers are saved as strings, and people who edit the file leave off the quotes.
QString textOf(const QJsonValue& json)
{
    return json.isDouble() ? QString::number(json.toDouble(), 'f', QLocale::FloatingPointShortest)
                           : json.toString();
}

std::optional<QStringList> stringsOf(const QJsonValue& json)
{
    QStringList strings;
    for (const QJsonValue each : json.toArray()) {
        if (!each.isString())
            return std::nullopt;
        strings << each.toString();
    }
    return json.isArray() ? std::optional(strings) : std::nullopt;
}

Parsed parseChoice(const Choices& choices, const QJsonValue& json)
{
    QStringList keys;
    for (const Choice& choice : choices) {
        if (choice.key.compare(textOf(json).trimmed(), Qt::CaseInsensitive) == 0)
            return static_cast<int>(keys.size());
        keys << choice.key;
    }
    return expected(fill(Tr::tr("must be one of %1"), keys.join(", ")));
}

Parsed parseColor(const PropertyKind& kind, const QJsonValue& json)
{
    const auto color = ColorValue::parse(json.toString());
    if (color && (!kind.required || color->name.isEmpty()))
        return *color;
    return expected(kind.required
                        ? Tr::tr("must be a colour such as \"#FF8000\"")
                        : Tr::tr("must be a colour such as \"#FF8000\", or a colour's name"));
}

Parsed parsePoints(const QJsonValue& json)
{
    std::vector<Point> points;
    for (const QJsonValue each : json.toArray()) {
        const QJsonArray pair = each.toArray();
        if (pair.size() != 2)
            return expected(Tr::tr("must be a list of points such as [10, 20]"));
        points.push_back({pair[0].toInt(-1), pair[1].toInt(-1)});
    }
    return points;
}

Parsed parseBitmap(const QJsonValue& json)
{
    const QStringList rows = stringsOf(json).value_or(QStringList());
    const auto isRow = [&](const QString& row) {
        return row.size() == rows[0].size() &&
               row.count(setPixel) + row.count(clearPixel) == row.size();
    };
    if (rows.isEmpty() || !std::ranges::all_of(rows, isRow))
        return expected(Tr::tr("must be a list of equally long rows such as \".##.\""));
    return Bitmap::generate({static_cast<int>(rows[0].size()), static_cast<int>(rows.size())},
                            [&](Point p) { return rows[p.y][p.x] == setPixel; });
}

Parsed parseOverrides(const QJsonValue& json)
{
    Overrides overrides;
    const QJsonObject object = json.toObject();
    for (auto each = object.begin(); each != object.end() && each->isString(); ++each)
        overrides[each.key()] = each->toString();
    if (!json.isObject() || overrides.size() != object.size())
        return expected(Tr::tr("must be an object whose values are strings"));
    return overrides;
}

Parsed parse(const PropertyKind& kind, const QJsonValue& json)
{
    switch (kind.type) {
    case Type::Flag:
        return json.isBool() ? Parsed(json.toBool()) : expected(Tr::tr("must be true or false"));
    case Type::Integer:
        return json.toInt(INT_MIN);
    case Type::Choice:
        return parseChoice(kind.choices, json);
    case Type::Number: {
        const auto number = Decimal::parse(textOf(json));
        return number ? Parsed(*number) : expected(Tr::tr("must be a number, such as 21.5"));
    }
    case Type::Text:
    case Type::Reference:
        return json.isString() ? Parsed(json.toString())
                               : expected(Tr::tr("must be text in quotes"));
    case Type::Color:
        return parseColor(kind, json);
    case Type::Points:
        return parsePoints(json);
    case Type::Bitmap:
        return parseBitmap(json);
    case Type::Icons:
    case Type::Words: {
        const auto names = stringsOf(json);
        return names ? Parsed(*names) : expected(Tr::tr("must be a list of names"));
    }
    case Type::Texts:
    case Type::Bindings:
    case Type::Records:
        break;
    }
    return parseOverrides(json);
}

QJsonArray rowsOf(const Bitmap& bitmap)
{
    QJsonArray rows;
    for (int y = 0; y < bitmap.size().height; ++y) {
        QString row;
        for (int x = 0; x < bitmap.size().width; ++x)
            row += bitmap.at({x, y}) ? setPixel : clearPixel;
        rows << row;
    }
    return rows;
}

} // namespace

QJsonValue toJson(const PropertyKind& kind, const PropertyValue& value)
{
    switch (kind.type) {
    case Type::Flag:
        return std::get<bool>(value);
    case Type::Integer:
        return std::get<int>(value);
    case Type::Choice:
        return kind.choices.at(std::get<int>(value)).key;
    case Type::Number:
        // As a string, because JSON numbers are not exact.
        return std::get<Decimal>(value).toString();
    case Type::Text:
    case Type::Reference:
        return std::get<QString>(value);
    case Type::Color:
        return std::get<ColorValue>(value).toString();
    case Type::Points: {
        QJsonArray points;
        for (const Point point : std::get<std::vector<Point>>(value))
            points.append(QJsonArray{point.x, point.y});
        return points;
    }
    case Type::Bitmap:
        return rowsOf(std::get<Bitmap>(value));
    case Type::Icons:
    case Type::Words:
        return QJsonArray::fromStringList(std::get<QStringList>(value));
    case Type::Texts:
    case Type::Bindings:
    case Type::Records:
        break;
    }
    QJsonObject object;
    for (const auto [key, text] : std::get<Overrides>(value).asKeyValueRange())
        object[key] = text;
    return object;
}

Parsed fromJson(const PropertyKind& kind, const QJsonValue& json)
{
    return parse(kind, json).and_then([&](const PropertyValue& value) {
        const auto fault = faultOf(kind, value);
        return fault ? expected(*fault) : Parsed(value);
    });
}

} // namespace t5
