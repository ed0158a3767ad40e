#include "engine/codegen/firmware.h"

#include "engine/design/primitives/player.h"

namespace t5 {

RuntimeName FirmwareVariable::runtimeType() const
{
    switch (type) {
    case Variable::Type::Text:
        return {"TYPE_TEXT"};
    case Variable::Type::Boolean:
        return {"TYPE_BOOLEAN"};
    case Variable::Type::Series:
        return {"TYPE_SERIES"};
    case Variable::Type::Integer:
    case Variable::Type::FixedPoint:
        break;
    }
    return {"TYPE_NUMBER"};
}

std::int64_t ticksIn(Duration time)
{
    return time * 64 / std::chrono::milliseconds(1) + 1;
}

bool Firmware::needsGb2312() const
{
    return !panel.isT5l() &&
           std::ranges::count(variables, Variable::Type::Text, &FirmwareVariable::type) > 0;
}

QMap<QString, QString> Firmware::templateValues() const
{
    const QString family = panel.isT5l() ? "T5L" : "T5UIC1";
    QMap<QString, QString> values{{"prefix", prefix},
                                  {"PREFIX", prefix.toUpper()},
                                  {"FAMILY", family},
                                  {family, {}},
                                  {"TRAIL_LENGTH", QString::number(trailLength)}};
    if (hasKnob())
        values["KNOB"] = {};
    return values;
}

std::vector<Constant> Firmware::constantsOf(ConstantKind kind) const
{
    std::vector<Constant> some;
    std::ranges::copy_if(constants, std::back_inserter(some),
                         [kind](const Constant& each) { return each.kind == kind; });
    return some;
}

} // namespace t5
