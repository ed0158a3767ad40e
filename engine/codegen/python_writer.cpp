#include "engine/codegen/python_writer.h"

#include "engine/codegen/board_module.h"
#include "engine/diagnostics/tr.h"

namespace t5 {
namespace {

QString enumerationsOf(const Firmware& firmware)
{
    constexpr std::array<const char*, constantKindCount> comments{
        "The screens of the design.",
        "The languages of its texts.",
        "Buttons and menu rows.",
        "RGB565.",
        "Where the card puts each picture and icon library.",
        "Numbers within their libraries.",
        "What presses tell the host.",
        "What `on_change` names."};
    QStringList classes;
    for (std::size_t index = 0; index < constantKindCount; ++index) {
        const auto kind = static_cast<ConstantKind>(index);
        QString members;
        for (const Constant& each : firmware.constantsOf(kind))
            members +=
                fill("    %1 = %2\n", each.name.toUpper(),
                     kind == ConstantKind::Color ? hexNumber(static_cast<unsigned>(each.value), 4)
                                                 : QString::number(each.value));
        classes << fill("class %1(IntEnum):\n    \"\"\"%2\"\"\"\n%3", pythonClassOf(kind),
                        QString(comments.at(index)), members.isEmpty() ? members : '\n' + members);
    }
    return classes.join("\n\n");
}

QString method(const QString& name, const QString& parameter, const QString& result,
               const QString& body)
{
    return fill("\n    def %1(self%2) -> %3:\n        %4\n", name,
                parameter.isEmpty() ? parameter : ", " + parameter, result, body);
}

QString accessorsOf(const FirmwareVariable& variable, const PanelSettings& panel)
{
    const QString self = "_variable_" + variable.name;
    const auto setter = [&](const QString& parameter, const QString& value) {
        return method("set_" + variable.name, parameter, "None",
                      fill("self._set(%1, %2)", self, value));
    };
    const auto getter = [&](const QString& type, const QString& pattern) {
        return method("get_" + variable.name, {}, type,
                      "return " + pattern.arg(fill("self._state.number(%1)", self)));
    };
    const QString units = fill("_to_units(value, %1)", variable.places);
    switch (variable.type) {
    case Variable::Type::Text:
        return setter("value: Union[str, bytes]", "_encode_text(value)") +
               (panel.isT5l() ? method("get_" + variable.name, {}, "str",
                                       fill("return self._state.text(%1)", self))
                              : QString());
    case Variable::Type::Series:
        return setter("values: Iterable[Union[float, Decimal]]",
                      fill("[%1 for value in values]", units)) +
               method("append_" + variable.name, "value: Union[float, Decimal]", "None",
                      fill("self._append(%1, %2, %3)", self, units, variable.capacity));
    case Variable::Type::Boolean:
        return setter("value: bool", "int(bool(value))") + getter("bool", "%1 != 0");
    case Variable::Type::FixedPoint:
        return setter("value: Union[float, Decimal]", units) +
               getter("float", "%1 / 1" + QString(variable.places, '0'));
    case Variable::Type::Integer:
        break;
    }
    return setter("value: int", units) + getter("int", "%1");
}

} // namespace

GeneratedFiles writePython(const Firmware& firmware, PythonHost host)
{
    QString methods;
    for (const FirmwareScreen& screen : firmware.screens)
        methods += method("draw_" + screen.constant.name, {}, "None",
                          fill("self.draw(Screen.%1)", screen.constant.name.toUpper()));
    for (const FirmwareVariable& variable : firmware.variables)
        methods += accessorsOf(variable, firmware.panel);

    QMap<QString, QString> values = firmware.templateValues();
    values["METHODS"] = methods;
    values["FIRST_DRAW"] = "draw_" + firmware.screens.front().constant.name;
    const bool isT5l = firmware.panel.isT5l();
    const bool isBoard = host == PythonHost::Board;
    const auto runtime = [&](const QStringList& names) {
        const QString source = fromTemplates(names, values, "\n\n");
        return isBoard ? withoutTypes(source) : source;
    };
    const Size screen = firmware.panel.screenSize();
    const QString figures = fill("WIDTH, HEIGHT = %1, %2\nBAUD = %3\n", screen.width, screen.height,
                                 firmware.panel.baud);
    const PythonTables tables = pythonTables(firmware, host);
    std::vector<ModulePart> parts{
        {"types",
         QStringList{
             runtime({isBoard ? "board.py" : "computer.py"}), figures, enumerationsOf(firmware),
             runtime(isT5l ? QStringList{"t5l/types.py"} : QStringList{"types.py", "boxes.py"})}
             .join("\n\n")},
        {"design", (isBoard ? runtime({"packed.py"}) + "\n\n" : QString()) + tables.text}};
    if (isT5l)
        parts.insert(parts.end(), {{"frames", runtime({"t5l/frames.py"})},
                                   {"state", runtime({"t5l/state.py"})}});
    else
        parts.insert(parts.end(), {{"text", runtime({"text.py", "state.py"})},
                                   {"drawing", runtime({"drawing.py"})},
                                   {"updates", runtime({"updates.py"})}});
    parts.insert(parts.end(),
                 {{"panel", runtime({"panel.py"})}, {"link", runtime({"link.py", "decoder.py"})}});
    GeneratedFiles files;
    if (isBoard) {
        files = boardModule(firmware.prefix, values["FAMILY"], parts);
        files.push_back(
            {.path = firmware.prefix + "_screens.bin", .text = {}, .data = tables.screens});
        if (firmware.needsGb2312())
            files.push_back({firmware.prefix + "_gb2312.txt", gb2312Lines()});
        files.push_back({"example/main.py", fromTemplates({"example_board.py"}, values)});
    } else {
        QStringList all;
        std::ranges::transform(parts, std::back_inserter(all), &ModulePart::source);
        files = {{firmware.prefix + ".py", all.join("\n\n")}};
        if (firmware.hasKnob())
            files.push_back({"example/main.py", fromTemplates({"example.py"}, values)});
        files.push_back(
            {"example/link/main.py", fromTemplates({"example_link.py"}, values), Need::Optional});
    }
    for (GeneratedFile& file : files)
        file.text.prepend(fill("# %1\n", generatedNotice(firmware.title)));
    return files;
}

} // namespace t5
