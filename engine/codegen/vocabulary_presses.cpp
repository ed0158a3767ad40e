#include "engine/codegen/vocabulary.h"

namespace t5 {

Record Vocabulary::action(const Change& change, const Literal& link)
{
    using Effect = Change::Effect;
    const Variable* definition = findNamed(m_project.variables, change.variable);
    const auto operand = definition != nullptr ? definition->parse(change.value) : std::nullopt;
    const bool isNumber = definition != nullptr && definition->isNumber();
    const auto small = [&](Decimal value) {
        return unitsOf(value, definition->places(), definition->name, largestOperand);
    };

    QString effect = "NONE";
    Literal amount = 0;
    if (change.effect == Effect::Set && operand) {
        effect = isNumber ? "SET" : "LOAD";
        amount = valueOf(*operand, *find(change.variable));
        if (!isNumber) {
            amount = addBlob(amount);
            m_firmware.features.insert("LOADING");
        }
    } else if (change.effect == Effect::Toggle && isNumber) {
        effect = "TOGGLE";
        amount = small({1});
    } else if (isNumber &&
               (change.effect == Effect::Adjust || (change.effect == Effect::Add && operand))) {
        effect = change.effect == Effect::Add ? "ADD" : "ADJUST";
        amount =
            small(change.effect == Effect::Add ? std::get<Decimal>(*operand) : definition->step);
        small(definition->minimum);
        small(definition->maximum);
    }
    return {"Action", {link, RuntimeName{"EFFECT_" + effect}, variable(change.variable), amount}};
}

void Vocabulary::addStop(const Action& source, const QString& title, const Literal& condition,
                         int knownAs)
{
    const auto stop = static_cast<int>(m_firmware.stops.size());
    const Literal noLink = RuntimeName{"NO_LINK"};
    const auto addStep = [&](const Record& step) {
        m_firmware.steps.emplace_back(Record{"Step", {stop, step}});
        m_firmware.features.insert("STEPS");
    };
    const auto addNotice = [&](const QString& effect, const Literal& amount) {
        addStep({"Action", {noLink, RuntimeName{effect}, Null{}, amount}});
    };

    const Constant* link = constant(ConstantKind::Screen, source.link);
    const Literal next = source.goesBack   ? RuntimeName{"BACK"}
                         : link != nullptr ? Literal(*link)
                                           : noLink;
    m_firmware.stops.push_back({action(source.change(), next), condition, title});
    if (knownAs == stop)
        addConstant(ConstantKind::Control, title, stop);
    else
        addNotice("EFFECT_REPEAT", knownAs);
    for (const Change& change : source.also)
        addStep(action(change, noLink));
    if (!source.tell.isEmpty()) {
        const Constant* known = constant(ConstantKind::Event, source.tell);
        addNotice(
            "EFFECT_TELL",
            known != nullptr
                ? *known
                : addConstant(ConstantKind::Event, source.tell,
                              static_cast<int>(m_firmware.constantsOf(ConstantKind::Event).size()) -
                                  1));
    }
    if (source.goesBack)
        m_firmware.features.insert("TRAIL");
    if (!std::holds_alternative<Null>(condition))
        m_firmware.features.insert("HIDDEN_STOPS");
}

} // namespace t5
