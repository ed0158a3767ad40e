#pragma once

// Everything in a project lists its properties once, in a member `describe(PropertyList&)`.
// Saving, loading, the property editor, renaming and the checks all work from that list.

#include "engine/design/model/hardware.h"
#include "engine/design/model/values.h"
#include "engine/diagnostics/tr.h"
#include "engine/pixels/bitmap.h"
#include "engine/values/decimal.h"

#include <QMap>
#include <QStringList>

#include <functional>
#include <span>
#include <variant>

namespace t5 {

/// The kinds of named things that a property can refer to.
enum class Target : std::uint8_t { Screen, Component, Picture, Icon, Color, Variable, TextStyle };

/// Which variables a property can be bound to.
enum class Binding : std::uint8_t { AnyValue, Number, Series };

enum class TextRole : std::uint8_t {
    Plain,
    /// Shown on the panel, and so translated. It may have several lines.
    Shown,
    /// Not empty, and on one line.
    Name,
    Identifier,
    /// Empty, or a `Condition`.
    Condition,
    Series,
    Ean13,
    QrCode,
    /// Empty for the panel's font, a bundled name, the path of a font file, or for a label an
    /// installed family.
    SmoothTypeface,
    /// The name of one of the bundled symbols, or empty.
    Symbol,
    /// The path of an image, from the project's folder.
    File,
    /// The same, or empty.
    OptionalFile,
    /// The same for a TTF, OTF, BDF or PCF file, or empty.
    TypefaceFile,
    /// The same for an HZK file, or empty.
    FontFile,
    /// A name that a file on the card can have, or empty.
    CardName,
    KernelName,
    /// The path of a .bin or Intel HEX file for a T5L's 8051, or empty.
    ProgramFile,
    /// What a panel looks for on a card in place of DWIN_SET, or empty.
    FolderName,
    /// Pairs of hex digits.
    Hex
};

struct Choice {
    /// As it is saved.
    QString key;
    QString label;

    bool operator==(const Choice&) const = default;
};
using Choices = QList<Choice>;

/// The kind decides the type of the value, which is given here, and which values are valid.
struct PropertyKind {
    enum class Type : std::uint8_t {
        Flag,      ///< bool
        Integer,   ///< int, from `minimum` to `maximum`
        Choice,    ///< int, an index into `choices`
        Number,    ///< Decimal
        Text,      ///< QString, in a `role`
        Reference, ///< QString, the name of a `target`, or empty
        Color,     ///< ColorValue
        Points,    ///< std::vector<Point>, at least `minimum` of them
        Bitmap,    ///< Bitmap
        Icons,     ///< QStringList
        Words,     ///< QStringList, of texts that are shown
        Records,   ///< A QList of structs that have properties of their own
        Texts,     ///< Overrides, from an element's name to its text
        Bindings   ///< Overrides, from one variable to another
    };

    Type type = Type::Flag;
    int minimum = 0;
    int maximum = 0;
    /// What `minimum` stands for, if it has a meaning of its own, such as "Automatic".
    QString minimumLabel = {};
    Choices choices = {};
    TextRole role = TextRole::Plain;
    Target target = Target::Screen;
    Binding binding = Binding::AnyValue;
    /// An empty reference is then a problem to fix.
    bool required = false;

    bool operator==(const PropertyKind&) const = default;
};

using PropertyValue =
    std::variant<bool, int, Decimal, QString, ColorValue, std::vector<Point>, Bitmap, QStringList,
                 Overrides, QList<MenuItem>, QList<Change>, QList<ChoiceOption>, QList<ColorRule>>;

/// Calls `visit` with the list, if the value is one of `Records`.
template <class Value, class Visit>
void visitRecords(Value& value, Visit visit)
{
    std::visit(
        [&](auto& list) {
            if constexpr (requires { list.front().unknown; })
                visit(list);
        },
        value);
}

/// A property with its value at one moment.
struct PropertyRow {
    /// As it is saved.
    std::string_view key;
    QString label;
    PropertyKind kind;
    PropertyValue value;
    /// False while other properties make this one pointless.
    bool applies = true;

    /// It is saved only if it differs from the default.
    bool isRare = false;
    /// Its value comes from a named style, so it is neither edited nor saved.
    bool isInherited = false;
    /// Why the panel cannot have a choice, by its index. A flag that is on counts as 1.
    QMap<int, QString> refusals = {};

    PropertyRow& when(bool condition)
    {
        applies = condition;
        return *this;
    }
    PropertyRow& rare()
    {
        isRare = true;
        return *this;
    }
};

/// Why `value` is not allowed, as the end of a sentence: "must be ...". Nothing if it is.
[[nodiscard]] std::optional<QString> faultOf(const PropertyKind& kind, const PropertyValue& value);

/// The properties of one object, which must outlive the list.
class PropertyList {
public:
    template <class Object>
    [[nodiscard]] static PropertyList of(Object& object)
    {
        constexpr std::size_t usualCount = 16;
        PropertyList list;
        list.m_rows.reserve(usualCount);
        list.m_setters.reserve(usualCount);
        object.describe(list);
        return list;
    }

    /// The values are those at the time that the list was made.
    [[nodiscard]] const std::vector<PropertyRow>& rows() const { return m_rows; }
    [[nodiscard]] std::vector<PropertyRow> takeRows() && { return std::move(m_rows); }

    /// Changes the object. False, and no change, if it has no such property or the value is
    /// invalid.
    bool set(std::string_view key, const PropertyValue& value) const;

    // These are for `describe()`. The result is valid until the next call.
    PropertyRow& flag(std::string_view key, QString label, bool& value);
    PropertyRow& integer(std::string_view key, QString label, int& value, int minimum, int maximum,
                         QString minimumLabel = {});
    PropertyRow& number(std::string_view key, QString label, Decimal& value);
    PropertyRow& text(std::string_view key, QString label, QString& value, TextRole role);
    PropertyRow& color(std::string_view key, QString label, ColorValue& value);
    PropertyRow& reference(std::string_view key, QString label, QString& name, Target target);
    PropertyRow& requiredReference(std::string_view key, QString label, QString& name,
                                   Target target);
    /// The property "variable".
    PropertyRow& binding(QString& variable, Binding binding);
    /// The property "font".
    PropertyRow& font(FontSize& size, bool hasBigDigits = false);
    /// The properties "x" and "y".
    void position(Point& at);
    /// The properties "x", "y", "width" and "height".
    std::span<PropertyRow> area(Rect& area);

    /// The enumerators must count up from 0, in the order of `choices`.
    template <class Enum>
    PropertyRow& choice(std::string_view key, QString label, Enum& value, const Choices& choices)
    {
        return add(
            {key,
             std::move(label),
             {.type = PropertyKind::Type::Choice, .choices = choices},
             static_cast<int>(value)},
            [&value](const PropertyValue& v) { value = static_cast<Enum>(std::get<int>(v)); });
    }

    template <class Value>
    PropertyRow& field(std::string_view key, QString label, Value& value, PropertyKind kind)
    {
        return add({key, std::move(label), std::move(kind), value},
                   [&value](const PropertyValue& v) { value = std::get<Value>(v); });
    }

    /// For a property that no member holds as it is.
    using Setter = std::function<void(const PropertyValue&)>;
    PropertyRow& add(PropertyRow row, Setter setter);

private:
    std::vector<PropertyRow> m_rows;
    std::vector<Setter> m_setters;
};

/// With the properties of each record in a list of them.
void forEachRow(const std::vector<PropertyRow>& rows,
                const std::function<void(const PropertyRow&)>& visit);

/// The properties of an object that is not to be changed.
template <class Object>
[[nodiscard]] std::vector<PropertyRow> propertiesOf(Object copy)
{
    return PropertyList::of(copy).takeRows();
}

template <class Object>
bool setProperty(Object& object, std::string_view key, const PropertyValue& value)
{
    return PropertyList::of(object).set(key, value);
}

} // namespace t5
