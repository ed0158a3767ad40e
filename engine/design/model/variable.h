#pragma once

#include "engine/design/model/values.h"
#include "engine/values/decimal.h"

#include <variant>

namespace t5 {

/// A boolean is the number 0 or 1.
using VariableValue = std::variant<Decimal, QString, Series>;

/// A value that the firmware supplies, and that elements can show.
struct Variable {
    enum class Type : std::uint8_t { Integer, FixedPoint, Text, Boolean, Series };

    QString name;
    Type type = Type::Integer;
    /// The value at the start, as `parse()` takes it.
    QString initial = "0";
    int decimals = 1;
    /// The range and the step of the knob and of actions.
    Decimal minimum = {0};
    Decimal maximum = {100};
    Decimal step = {1};
    /// On a T5L: four hex digits, or empty until it is given one.
    QString address = {};
    /// On a T5L: the words that a text has, of which the last ends it.
    int words = 64;
    UnknownFields unknown = {};

    [[nodiscard]] bool isNumber() const { return type != Type::Text && type != Type::Series; }
    [[nodiscard]] int places() const { return type == Type::FixedPoint ? decimals : 0; }

    /// Nothing if the text is no value of this type.
    [[nodiscard]] std::optional<VariableValue> parse(const QString& text) const;
    /// What `parse()` takes, as the end of a sentence: "must be ...".
    [[nodiscard]] QString expectation() const;
    [[nodiscard]] QString format(const VariableValue& value) const;
    /// Zero or empty, if `initial` does not parse.
    [[nodiscard]] VariableValue initialValue() const;
    /// `value` plus `times` times `amount`, kept within the range.
    [[nodiscard]] Decimal stepped(Decimal value, Decimal amount, int times) const;

    void describe(PropertyList& properties);
    bool operator==(const Variable&) const = default;
};

} // namespace t5
