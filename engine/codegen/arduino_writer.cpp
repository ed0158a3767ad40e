#include "engine/codegen/arduino_writer.h"

#include "engine/codegen/c_functions.h"
#include "engine/codegen/identifiers.h"
#include "engine/diagnostics/tr.h"

#include <QRegularExpression>

namespace t5 {
namespace {

/// An underscore before a digit stays, or "row_2" and "row2" would be one name.
QString camelCase(const QString& name)
{
    static const QRegularExpression hump("_([a-z])");
    return replaced(name, hump, [](const QRegularExpressionMatch& match) {
        return match.captured(1).toUpper();
    });
}

QString methodsOf(const CFunctions& functions, const QString& prefix)
{
    static const QRegularExpression type(".*[ *]");
    QString text;
    for (const CFunction& each : functions)
        text += (each.comment.isEmpty() ? QString() : fill("\n    /* %1 */\n", each.comment)) +
                fill("    %1 %2(%3) { Turn turn(m_memory); return %4_%5(%6); }\n", each.result,
                     camelCase(each.name), each.parameters.join(", "), prefix, each.name,
                     QStringList(each.parameters).replaceInStrings(type, {}).join(", "));
    return text;
}

/// The lines of the sketch that show an analogue input, if the design has a number.
QString readingOf(const Firmware& firmware)
{
    const auto number = std::ranges::find_if(firmware.variables, [](const FirmwareVariable& each) {
        return each.isNumber() && each.type != Variable::Type::Boolean;
    });
    return number == firmware.variables.end()
               ? QString()
               : fill("    // As often as you like: only the newest value is sent.\n"
                      "    ui.%1(map(analogRead(A0), 0, 1023, %2, %3));\n",
                      camelCase("set_" + number->name), number->minimum, number->maximum);
}

} // namespace

GeneratedFiles asArduinoLibrary(GeneratedFiles files, const Firmware& firmware)
{
    const QString name = camelCase('_' + firmware.prefix);
    const CFunctions draws = drawFunctionsOf(firmware);
    const QString notice = generatedNotice(firmware.title);
    QMap<QString, QString> values{
        {"Class", name},
        {"NOTICE", notice},
        {"TITLE", toCommentText(firmware.title)},
        {"METHODS",
         methodsOf(draws, firmware.prefix) + methodsOf(accessorsOf(firmware), firmware.prefix)},
        {"FIRST_DRAW", camelCase(draws.front().name)},
        {"READING", readingOf(firmware)}};
    values.insert(firmware.templateValues());
    files.push_back({name + ".h", fromTemplates({"arduino.h"}, values)});
    for (GeneratedFile& file : files)
        file = {"src/" + file.path, file.text};
    files.push_back({"library.properties", fromTemplates({"library.properties"}, values)});
    files.push_back({"library.json", fromTemplates({"library.json"}, values)});
    files.push_back(
        {"examples/FirstScreen/FirstScreen.ino", fromTemplates({"sketch.ino"}, values)});
    return files;
}

} // namespace t5
