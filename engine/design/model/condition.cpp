#include "engine/design/model/condition.h"

#include <algorithm>
#include <array>
#include <utility>

namespace t5 {
namespace {

/// Alternatives, all of which must hold.
using Clauses = std::vector<std::vector<Comparison>>;

std::optional<Comparison> parseComparison(const QString& text, bool isNegated)
{
    // In the order of `Comparison::Test`, which puts "<=" before "<" so that it is found first.
    constexpr std::array<QStringView, 6> symbols{u"==", u"!=", u"<=", u">=", u"<", u">"};
    using enum Comparison::Test;
    constexpr std::array opposites{Unequal, Equal, Above, Below, AtLeast, AtMost};
    Comparison made{text.trimmed()};
    const auto* symbol =
        std::ranges::find_if(symbols, [&](QStringView each) { return text.contains(each); });
    if (symbol != symbols.end()) {
        const qsizetype at = text.indexOf(*symbol);
        const auto operand = Decimal::parse(text.mid(at + symbol->size()));
        if (!operand)
            return std::nullopt;
        made = {text.left(at).trimmed(), static_cast<Comparison::Test>(symbol - symbols.begin()),
                *operand};
    }
    if (isNegated)
        made.test = opposites.at(static_cast<std::size_t>(made.test));
    return isIdentifier(made.variable) ? std::optional(made) : std::nullopt;
}

/// Nothing if that has too many terms.
std::optional<Clauses> joined(const Clauses& first, const Clauses& second, bool needsBoth)
{
    Clauses all = needsBoth ? first : Clauses();
    for (const auto& clause : second) {
        for (std::vector<Comparison> other : needsBoth ? Clauses(1) : first) {
            other.insert(other.end(), clause.begin(), clause.end());
            all.push_back(std::move(other));
        }
    }
    std::size_t count = 0;
    for (const auto& clause : all)
        count += clause.size();
    return count <= Condition::mostTerms ? std::optional(all) : std::nullopt;
}

class ConditionParser {
public:
    explicit ConditionParser(QStringView text) : m_rest(text) {}

    std::optional<Clauses> whole()
    {
        const auto clauses = chain(u"||", false);
        return m_rest.trimmed().isEmpty() ? clauses : std::nullopt;
    }

private:
    bool take(QStringView symbol)
    {
        m_rest = m_rest.trimmed();
        const bool isNext = m_rest.startsWith(symbol);
        m_rest = m_rest.mid(isNext ? symbol.size() : 0);
        return isNext;
    }

    std::optional<Clauses> chain(QStringView symbol, bool isNegated)
    {
        const bool isOr = symbol == u"||";
        const auto next = [&] { return isOr ? chain(u"&&", isNegated) : operand(isNegated); };
        std::optional<Clauses> all = next();
        while (all && take(symbol)) {
            const auto more = next();
            all = more ? joined(*all, *more, isOr == isNegated) : std::nullopt;
        }
        return all;
    }

    std::optional<Clauses> operand(bool isNegated)
    {
        while (take(u"!"))
            isNegated = !isNegated;
        if (take(u"(")) {
            const auto inner =
                ++m_brackets <= Condition::mostTerms ? chain(u"||", isNegated) : std::nullopt;
            return take(u")") ? inner : std::nullopt;
        }
        const qsizetype length =
            std::ranges::find_if(m_rest, [](QChar c) { return c == '&' || c == '|' || c == ')'; }) -
            m_rest.begin();
        const auto comparison = parseComparison(m_rest.left(length).toString(), isNegated);
        m_rest = m_rest.mid(length);
        return comparison ? std::optional(Clauses{{*comparison}}) : std::nullopt;
    }

    QStringView m_rest;
    std::size_t m_brackets = 0;
};

} // namespace

std::optional<Condition> Condition::parse(const QString& text)
{
    const auto clauses = ConditionParser(text).whole();
    if (!clauses)
        return std::nullopt;
    Condition condition;
    for (const auto& clause : *clauses) {
        for (const Comparison& each : clause)
            condition.terms.emplace_back(each).hasAlternative = &each != &clause.back();
    }
    return condition;
}

bool Condition::holds(const std::function<Decimal(const QString&)>& valueOf) const
{
    bool isMet = false;
    for (const Comparison& term : terms) {
        isMet = isMet || term.holdsFor(valueOf(term.variable));
        if (!term.hasAlternative && !std::exchange(isMet, false))
            return false;
    }
    return true;
}

QString withVariablesRenamed(const QString& condition,
                             const std::function<QString(const QString&)>& rename)
{
    QString result;
    QString word;
    for (const QChar c : QString(condition + ' ')) {
        if (c.isLetterOrNumber() || c == '_') {
            word += c;
        } else {
            result += (isIdentifier(word) ? rename(word) : word) + c;
            word.clear();
        }
    }
    return result.chopped(1);
}

bool Comparison::holdsFor(Decimal value) const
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
