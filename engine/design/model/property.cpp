#include "engine/design/model/property.h"

#include "engine/design/model/condition.h"
#include "engine/design/model/hardware.h"
#include "engine/fonts/smooth_face.h"

#include <QRegularExpression>

#include <ZXing/GTIN.h>

namespace t5 {
namespace {

using Type = PropertyKind::Type;

std::optional<QString> unless(bool valid, const QString& fault)
{
    return valid ? std::nullopt : std::optional(fault);
}

std::optional<QString> ean13Fault(const QString& text)
{
    const bool allDigits = std::ranges::all_of(text, [](QChar c) { return c >= '0' && c <= '9'; });
    if (!allDigits || (text.size() != 12 && text.size() != 13))
        return Tr::tr("must be 12 digits, or 13 with the check digit");
    return unless(text.size() == 12 || ZXing::GTIN::IsCheckDigitValid(text.toStdString()),
                  Tr::tr("must end in the right check digit; leave it off to have it computed"));
}

std::optional<QString> textFault(TextRole role, const QString& text)
{
    switch (role) {
    case TextRole::Name:
        return unless(!text.isEmpty() && text == text.simplified() && !text.startsWith('#'),
                      Tr::tr("must be a name on one line, with no # first and no spare spaces"));
    case TextRole::Identifier:
        return unless(isIdentifier(text),
                      Tr::tr("must be letters, digits and _, and not start with a digit"));
    case TextRole::Condition:
        return unless(
            text.isEmpty() || Condition::parse(text),
            Tr::tr(
                "must be empty or a test such as !heating, or fan && (speed >= 50 || mode == 2)"));
    case TextRole::Series:
        return unless(parseSeries(text).has_value(),
                      Tr::tr("must be numbers with spaces between them"));
    case TextRole::Ean13:
        return ean13Fault(text);
    case TextRole::QrCode:
        return unless(std::cmp_less_equal(text.toUtf8().size(), maxQrBytes),
                      fill(Tr::tr("must be at most %1 bytes, which is what the panel's code holds"),
                           maxQrBytes));
    case TextRole::File:
        return unless(!text.isEmpty(), Tr::tr("must name a file"));
    case TextRole::CardName:
        return unless(isCardName(text),
                      Tr::tr("must be at most 100 characters, with none of \\ / : * ? \" < > |"));
    case TextRole::KernelName:
        return unless(isCardName(text) && isKernelName(text),
                      Tr::tr("must be a file name such as T5UIC1_V23.BIN"));
    case TextRole::FolderName: {
        static const QRegularExpression shortName("^[0-9A-Za-z_-]{0,8}$");
        return unless(shortName.match(text).hasMatch(),
                      Tr::tr("must be at most 8 letters, digits, - or _"));
    }
    case TextRole::Symbol:
        return unless(
            text.isEmpty() ||
                SmoothFace::bundled(SmoothFace::symbols)->namedCharacters().contains(text),
            Tr::tr("must name one of the Material Design Icons, such as thermometer"));
    case TextRole::Hex: {
        static const QRegularExpression pairs("^(?: *[0-9A-Fa-f]{2})*$");
        return unless(text.size() <= 3 * maxConfigBytes && pairs.match(text).hasMatch(),
                      Tr::tr("must be bytes in hex, such as 00 5A"));
    }
    case TextRole::OptionalFile:
    case TextRole::TypefaceFile:
    case TextRole::FontFile:
    case TextRole::ProgramFile:
    case TextRole::Plain:
    case TextRole::Shown:

    case TextRole::SmoothTypeface:
        break;
    }
    return std::nullopt;
}

} // namespace

std::optional<QString> faultOf(const PropertyKind& kind, const PropertyValue& value)
{
    switch (kind.type) {
    case Type::Integer:
        return unless(
            std::get<int>(value) >= kind.minimum && std::get<int>(value) <= kind.maximum,
            fill(Tr::tr("must be a whole number from %1 to %2"), kind.minimum, kind.maximum));
    case Type::Choice:
        return unless(std::get<int>(value) >= 0 && std::get<int>(value) < kind.choices.size(),
                      Tr::tr("must be one of the choices"));
    case Type::Text:
        return textFault(kind.role, std::get<QString>(value));
    case Type::Points: {
        const auto& points = std::get<std::vector<Point>>(value);
        constexpr Rect allowed{0, 0, maxCoordinate, maxCoordinate};
        return unless(std::ssize(points) >= kind.minimum &&
                          std::ranges::all_of(points, [&](Point p) { return allowed.contains(p); }),
                      fill(Tr::tr("must be %1 or more points with coordinates from 0 to %2"),
                           kind.minimum, maxCoordinate));
    }
    case Type::Bitmap: {
        const Size size = std::get<Bitmap>(value).size();
        return unless(!size.isEmpty() && std::max(size.width, size.height) <= maxBitmapWidth,
                      fill(Tr::tr("must be 1 to %1 pixels wide and high"), maxBitmapWidth));
    }
    default:
        return std::nullopt;
    }
}

void forEachRow(const std::vector<PropertyRow>& rows,
                const std::function<void(const PropertyRow&)>& visit)
{
    for (const PropertyRow& row : rows) {
        visitRecords(row.value, [&](const auto& records) {
            for (const auto& record : records)
                forEachRow(propertiesOf(record), visit);
        });
        visit(row);
    }
}

bool PropertyList::set(std::string_view key, const PropertyValue& value) const
{
    const auto row = std::ranges::find(m_rows, key, &PropertyRow::key);
    if (row == m_rows.end() || row->value.index() != value.index() || faultOf(row->kind, value))
        return false;
    m_setters[static_cast<std::size_t>(row - m_rows.begin())](value);
    return true;
}

PropertyRow& PropertyList::add(PropertyRow row, Setter setter)
{
    m_setters.push_back(std::move(setter));
    return m_rows.emplace_back(std::move(row));
}

PropertyRow& PropertyList::flag(std::string_view key, QString label, bool& value)
{
    return field(key, std::move(label), value, {.type = Type::Flag});
}

PropertyRow& PropertyList::integer(std::string_view key, QString label, int& value, int minimum,
                                   int maximum, QString minimumLabel)
{
    return field(key, std::move(label), value,
                 {Type::Integer, minimum, maximum, std::move(minimumLabel)});
}

PropertyRow& PropertyList::number(std::string_view key, QString label, Decimal& value)
{
    return field(key, std::move(label), value, {.type = Type::Number});
}

PropertyRow& PropertyList::text(std::string_view key, QString label, QString& value, TextRole role)
{
    return field(key, std::move(label), value, {.type = Type::Text, .role = role});
}

PropertyRow& PropertyList::color(std::string_view key, QString label, ColorValue& value)
{
    return field(key, std::move(label), value, {.type = Type::Color});
}

PropertyRow& PropertyList::reference(std::string_view key, QString label, QString& name,
                                     Target target)
{
    return field(key, std::move(label), name, {.type = Type::Reference, .target = target});
}

PropertyRow& PropertyList::requiredReference(std::string_view key, QString label, QString& name,
                                             Target target)
{
    PropertyRow& row = reference(key, std::move(label), name, target);
    row.kind.required = true;
    return row;
}

PropertyRow& PropertyList::binding(QString& variable, Binding binding)
{
    PropertyRow& row = reference("variable", Tr::tr("Variable"), variable, Target::Variable);
    row.kind.binding = binding;
    return row;
}

PropertyRow& PropertyList::font(FontSize& size, bool hasBigDigits)
{
    static const Choices sizes = [] {
        Choices choices;
        for (int i = 0; i < textFontCount + 2; ++i) {
            const QString name = argumentText(cellSize(static_cast<FontSize>(i)));
            choices.push_back({name, name});
        }
        return choices;
    }();
    static const Choices textSizes = sizes.first(textFontCount);
    return choice("font", Tr::tr("Font size"), size, hasBigDigits ? sizes : textSizes);
}

void PropertyList::position(Point& at)
{
    integer("x", Tr::tr("X"), at.x, 0, maxCoordinate);
    integer("y", Tr::tr("Y"), at.y, 0, maxCoordinate);
}

std::span<PropertyRow> PropertyList::area(Rect& area)
{
    // Position and size are what users edit, and corners are what is kept.
    const auto part = [&](std::string_view key, QString label, std::size_t index, int minimum) {
        const auto partsOf = [](Rect r) {
            return std::array{r.left, r.top, r.width(), r.height()};
        };
        add({key,
             std::move(label),
             {Type::Integer, minimum, maxCoordinate},
             partsOf(area).at(index)},
            [&area, index, partsOf](const PropertyValue& value) {
                auto parts = partsOf(area);
                parts.at(index) = std::get<int>(value);
                area = Rect::at({parts[0], parts[1]}, {parts[2], parts[3]});
            });
    };
    part("x", Tr::tr("X"), 0, 0);
    part("y", Tr::tr("Y"), 1, 0);
    part("width", Tr::tr("Width"), 2, 1);
    part("height", Tr::tr("Height"), 3, 1);
    return std::span(m_rows).last(4);
}

} // namespace t5
