#include "engine/design/primitives/smooth_text.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/compile/leaves.h"

#include <cmath>

// What the look of a leaf depends on.

namespace t5::t5l {
namespace {

class Collector {
public:
    explicit Collector(const Project& project) : m_project(project) {}

    /// One that no value can be on both sides of is left out.
    void addStart(const QString& name, std::int64_t units)
    {
        constexpr int longestRow = 1000;
        const qsizetype index = indexOfName(m_project.variables, name);
        if (index < 0)
            return;
        const Variable& variable = m_project.variables.at(index);
        const std::int64_t most = variable.type == Variable::Type::Boolean ? 1
                                  : !variable.isNumber()                   ? longestRow
                                  : isWord(variable)                       ? INT16_MAX
                                                                           : INT32_MAX;
        if (units <= most && units > (most >= INT16_MAX ? -most - 1 : 0))
            inputs[{Input::Kind::Variable, index}].insert(units);
    }

    /// Between the values below the bound and the others, or with `isAbove` those above it.
    void addBound(const QString& name, Decimal bound, bool isAbove = false)
    {
        const Variable* variable = findNamed(m_project.variables, name);
        const Decimal nearest = bound.withPlaces(variable != nullptr ? variable->places() : 0);
        addStart(name, nearest.units + ((isAbove ? nearest <= bound : nearest < bound) ? 1 : 0));
    }

    void addCondition(const Condition& condition)
    {
        using Test = Comparison::Test;
        for (const Comparison& term : condition.terms) {
            if (term.test != Test::AtMost && term.test != Test::Above)
                addBound(term.variable, term.operand);
            if (term.test != Test::AtLeast && term.test != Test::Below)
                addBound(term.variable, term.operand, true);
        }
    }

    void addLanguage()
    {
        for (qsizetype index = 1; index < m_project.languages.size(); ++index)
            inputs[{Input::Kind::Language}].insert(index);
    }

    /// A count of 0 stands for a test of whether it is 0.
    void addSource(const Source& source, qsizetype options = 0)
    {
        const auto* value = std::get_if<Value>(&source);
        if (const auto* variable = value != nullptr ? std::get_if<VariableName>(value) : nullptr) {
            if (options == 0)
                addCondition({{{variable->name}}});
            for (qsizetype option = 1; option < options; ++option)
                addBound(variable->name, {10 * option - 5, 1});
        } else if (const auto* condition = std::get_if<Condition>(&source)) {
            addCondition(*condition);
        } else if (value == nullptr && std::get<BuiltIn>(source) == BuiltIn::Language) {
            addLanguage();
        }
    }

    template <class Option>
    void addPick(const Pick<Option>& pick)
    {
        if (std::ranges::adjacent_find(pick.options, std::not_equal_to()) != pick.options.end())
            addSource(pick.by, pick.options.size());
    }

    void add(const Primitive::Form& form) { std::visit(*this, form); }

    void operator()(const primitive::Box& box) { addPick(box.paint); }
    void operator()(const primitive::Plot& plot) { addPick(plot.paint); }
    void operator()(const primitive::Image& image) { addPick(image.source); }
    void operator()(const primitive::Pair& pair)
    {
        for (const Primitive& half : pair.both)
            add(half.form);
    }
    void operator()(const auto& /*fixed*/) const {}

    void operator()(const primitive::Bar& bar)
    {
        constexpr int mostSteps = 100;
        addPick(bar.paint);
        addPick(bar.track);
        const auto* variable = std::get_if<VariableName>(&bar.value);
        const int steps = std::min(mostSteps, std::max(bar.area.width(), bar.area.height()));
        const double low = bar.minimum.toDouble();
        for (int step = 1; variable != nullptr && step <= steps; ++step)
            addBound(variable->name,
                     {std::llround(std::clamp(low + (bar.maximum.toDouble() - low) * step / steps,
                                              -1e11, 1e11) *
                                   1e6),
                      6});
    }

    void operator()(const primitive::Text& text)
    {
        addPick(text.ink);
        addPick(text.background);
        const auto* words = std::get_if<primitive::Text::Words>(&text.content);
        if (words != nullptr && m_project.translations.contains(words->text))
            addLanguage();
        if (const Variable* variable =
                words != nullptr ? findNamed(m_project.variables, words->variable) : nullptr;
            variable != nullptr && variable->type == Variable::Type::Boolean)
            addStart(variable->name, 1);
    }

    Inputs inputs;

private:
    const Project& m_project;
};

} // namespace

Inputs inputsOf(const std::vector<Source>& conditions, const Project& project)
{
    Collector collector(project);
    for (const Source& each : conditions)
        collector.addSource(each);
    return std::move(collector.inputs);
}

Inputs inputsOf(const Leaf& leaf, const Project& project)
{
    Collector collector(project);
    collector.inputs = inputsOf(leaf.shownIf, project);
    collector.add(leaf.form);
    return std::move(collector.inputs);
}

Inputs lengthInputsOf(const Leaf& leaf, const Project& project)
{
    const Variable* variable = shownVariable(leaf.form, project);
    if (variable == nullptr || !variable->isNumber())
        return {};
    const primitive::Text& text = *valueTextOf(leaf.form);
    primitive::Text::Number number = numberOf(text, *variable);
    const bool isTime = number.format == NumberFormat::MinutesSeconds;
    if (std::holds_alternative<primitive::Text::Number>(text.content) && !isTime &&
        number.padding != Padding::Spaces)
        return {};
    number.padding = Padding::None;
    const qsizetype most =
        number.format == NumberFormat::Plain
            ? std::exchange(number.digits, 12) + number.decimals + (number.decimals > 0 ? 1 : 0)
            : 20;
    const auto lengthAt = [&](std::int64_t units) {
        const QString shown = spelled(number, {units, variable->places()});
        return shown.startsWith('-')
                   ? -std::min(most, shown.size() - 1)
                   : std::min(most, shown.size() - (isTime && shown.startsWith('0') ? 1 : 0));
    };
    Collector collector(project);
    // Between a number and its double, the length changes once at most.
    for (std::int64_t from = INT32_MIN; from < INT32_MAX;) {
        std::int64_t low = from;
        std::int64_t high = from = from < 0 ? from / 2 : 2 * from + 1;
        const qsizetype before = lengthAt(low);
        if (lengthAt(high) == before)
            continue;
        while (high - low > 1)
            (lengthAt((low + high) / 2) == before ? low : high) = (low + high) / 2;
        collector.addStart(variable->name, high);
    }
    return std::move(collector.inputs);
}

} // namespace t5::t5l
