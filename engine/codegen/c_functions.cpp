#include "engine/codegen/c_functions.h"

#include "engine/codegen/c_tables.h"
#include "engine/codegen/identifiers.h"
#include "engine/diagnostics/tr.h"

namespace t5 {
namespace {

CFunctions accessorsOf(const FirmwareVariable& variable, const Firmware& firmware)
{
    const QString set = "set_" + variable.name;
    const QString get = "get_" + variable.name;
    const QString number = firmware.prefix + "_number";
    const QString value = "held.value_" + variable.name;
    const QString title = toCommentText(variable.title);
    const QString units = variable.places == 0 ? title
                                               : fill("%1, in units of %2", title,
                                                      Decimal{1, variable.places}.toString());
    switch (variable.type) {
    case Variable::Type::Text: {
        CFunctions both{{"void",
                         set,
                         {"const char *utf8"},
                         fill("set_text(%1, sizeof %1, utf8);", value),
                         title}};
        // A finger can type it.
        if (firmware.panel.isT5l())
            both.push_back({"const char *", get, {}, fill("return (const char *)%1;", value)});
        return both;
    }
    case Variable::Type::Series:
        return {{"void",
                 set,
                 {"const " + number + " *values", "size_t count"},
                 fill("set_series(%1, sizeof %1, values, count, false);", value),
                 units + ". Past its capacity, the oldest values go."},
                {"void",
                 "append_" + variable.name,
                 {number + " value"},
                 fill("set_series(%1, sizeof %1, &value, 1, true);", value)}};
    case Variable::Type::Boolean:
        return {{"void", set, {"bool value"}, fill("set_number(&%1, value);", value), title},
                {"bool", get, {}, fill("return %1 != 0;", value)}};
    case Variable::Type::Integer:
    case Variable::Type::FixedPoint:
        break;
    }
    return {{"void", set, {number + " value"}, fill("set_number(&%1, value);", value), units},
            {number, get, {}, fill("return %1;", value)}};
}

QString signatureOf(const CFunction& function, const QString& prefix)
{
    return fill("%1%2_%3(%4)", function.result + (function.result.endsWith('*') ? "" : " "), prefix,
                function.name,
                function.parameters.isEmpty() ? "void" : function.parameters.join(", "));
}

} // namespace

CFunctions drawFunctionsOf(const Firmware& firmware)
{
    CFunctions functions;
    for (const FirmwareScreen& screen : firmware.screens)
        functions.push_back(
            {"void",
             "draw_" + screen.constant.name,
             {},
             fill("%1_draw(%2);", firmware.prefix, cNameOf(screen.constant, firmware))});
    return functions;
}

CFunctions accessorsOf(const Firmware& firmware)
{
    CFunctions functions;
    for (const FirmwareVariable& variable : firmware.variables)
        std::ranges::move(accessorsOf(variable, firmware), std::back_inserter(functions));
    return functions;
}

QString declarationsOf(const CFunctions& functions, const QString& prefix)
{
    QString text;
    for (const CFunction& each : functions)
        text += (each.comment.isEmpty() ? QString() : fill("\n/* %1 */\n", each.comment)) +
                signatureOf(each, prefix) + ";\n";
    return text.chopped(text.isEmpty() ? 0 : 1);
}

QString definitionsOf(const CFunctions& functions, const QString& prefix)
{
    QString text;
    for (const CFunction& each : functions)
        text += fill("\n%1\n{\n    %2\n}\n", signatureOf(each, prefix), each.body);
    return text;
}

} // namespace t5
