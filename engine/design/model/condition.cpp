#include "engine/design/model/condition.h"

#include <algorithm>
#include <array>

namespace t5 {
namespace {

// In the order of `Condition::Test`, which puts "<=" before "<" so that it is found first.
constexpr std::array<QStringView, 6> symbols{u"==", u"!=", u"<=", u">=", u"<", u">"};

} // namespace

std::optional<Condition> Condition::parse(const QString& text)
{
    Condition condition;
    condition.variable = text.trimmed();
    const auto* symbol =
        std::ranges::find_if(symbols, [&](QStringView each) { return text.contains(each); });
    if (symbol != symbols.end()) {
        const qsizetype at = text.indexOf(*symbol);
        const auto operand = Decimal::parse(text.mid(at + symbol->size()));
        if (!operand)
            return std::nullopt;
        condition = {text.left(at).trimmed(), static_cast<Test>(symbol - symbols.begin()),
                     *operand};
    } else if (condition.variable.startsWith('!')) {
        condition = {condition.variable.mid(1).trimmed(), Test::Equal, {}};
    }
    return isIdentifier(condition.variable) ? std::optional(condition) : std::nullopt;
}

QString Condition::toString() const
{
    if (operand.units == 0 && (test == Test::Unequal || test == Test::Equal))
        return test == Test::Equal ? '!' + variable : variable;
    return variable + ' ' + symbols.at(static_cast<std::size_t>(test)).toString() + ' ' +
           operand.toString();
}

bool Condition::holdsFor(Decimal value) const
{
    switch (test) {
    case Test::Equal:
        return value == operand;
    case Test::Unequal:
        return value != operand;
    case Test::AtMost:
        return value <= operand;
    case Test::AtLeast:
        return value >= operand;
    case Test::Below:
        return value < operand;
    case Test::Above:
        break;
    }
    return value > operand;
}

bool isIdentifier(const QString& text)
{
    return !text.isEmpty() && !text.front().isDigit() &&
           std::ranges::all_of(text, [](QChar c) { return c.isLetterOrNumber() || c == '_'; });
}

} // namespace t5
