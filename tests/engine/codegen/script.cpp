#include "tests/engine/codegen/script.h"

#include "engine/codegen/c_tables.h"
#include "engine/codegen/firmware_builder.h"
#include "engine/codegen/source_text.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/compile/preview.h"
#include "tests/support/files.h"
#include "tests/support/panels.h"

namespace t5::test {
namespace {

Decimal randomNumber(Randomizer& random, const FirmwareVariable& variable, int largest)
{
    const auto [low, high] =
        std::pair(static_cast<int>(variable.minimum), static_cast<int>(variable.maximum));
    const int units = random.oneOf(
        std::array{random.between(low, high), random.between(low, high), random.between(-2, 4),
                   random.between(-20'000, 20'000),
                   random.oneOf(std::array{largest, -largest, std::max(-largest, -869022916)})});
    return {variable.type == Variable::Type::Boolean ? units & 1 : units, variable.places};
}

Script::Step setting(const FirmwareVariable& variable, PlayPosition position, Randomizer& random,
                     const QStringList& words, const QString& prefix, int largest)
{
    const QString call = "set_" + variable.name;
    VariableValue& value = position.state.values[variable.title];
    if (variable.isNumber()) {
        const Decimal number = randomNumber(random, variable, largest);
        value = number;
        return {fill("%1(%2L)", call, number.units), fill("%1(%2)", call, number.toString()),
                position};
    }
    if (variable.type == Variable::Type::Text) {
        QString text = random.oneOf(words) + (random.between(0, 5) == 0 ? "\n" : "");
        // The capacity counts on a text's lines being those of its box.
        for (int count = text.contains('\n') ? 1 : random.between(0, 12); count > 0; --count)
            text += random.oneOf(words);
        value = text;
        const QString literal = quotedPieces(viewOf(text.toUtf8())).join(' ');
        return {fill("%1(%2)", call, literal),
                fill("%1(bytes.fromhex('%2'))", call, QString(text.toUtf8().toHex())), position};
    }
    Series series;
    QStringList units;
    for (int count = random.between(0, variable.capacity); count > 0; --count) {
        series.push_back({random.between(-50, 3000), variable.places});
        units << QString::number(series.back().units);
    }
    value = series;
    return {fill("%1((const %2_number[]){%3}, %4)", call, prefix, (units << "0").join(", "),
                 series.size()),
            fill("%1([%2])", call, toString(series).replace(' ', ", ")), position};
}

} // namespace

Script::Script(Design& design, unsigned seed, int length, const QStringList& words, int largest)
    : firmware(buildFirmware(design.project, design.assets(), {}).value())
{
    Randomizer random(seed);
    const AssetCatalog& catalog = design.assets().catalog;
    for (int i = 0; i < length; ++i) {
        PlayPosition position = steps.empty() ? PlayPosition() : steps.back().position;
        const int kind = i == 0 ? 0 : random.between(0, 19);
        if (kind == 0) {
            const Constant screen = random.oneOf(firmware.screens).constant;
            position = i > 0 && design.project.screens[screen.value].popup.isOn
                           ? goTo(position, screen.value, design.project)
                           : PlayPosition{{PageRef::Kind::Screen, screen.value},
                                          {position.state.values, position.state.language}};
            steps.push_back({"draw_" + screen.name + "()", "draw_" + screen.name + "()", position});
        } else if (kind == 1) {
            const Constant language = random.oneOf(firmware.constantsOf(ConstantKind::Language));
            position.state.language = language.value == 0 ? QString() : language.title;
            steps.push_back({fill("set_language(%1)", cNameOf(language, firmware)),
                             fill("set_language(ui.Language.%1)", language.name.toUpper()),
                             position});
        } else if (kind == 2 && firmware.features.contains("TRAIL")) {
            position = goBack(position, design.project);
            // That keeps the knob on a stop, as turning it by nothing does.
            const bool adjusting = std::exchange(position.state.adjusting, false);
            position = turnKnob(position, 0, design.project, catalog);
            position.state.adjusting = adjusting;
            steps.push_back({"go_back()", "go_back()", position});
        } else if (kind < 8) {
            const int clicks = random.between(-3, 4);
            const QString call = fill("turn_knob(%1)", clicks);
            steps.push_back({call, call, turnKnob(position, clicks, design.project, catalog)});
        } else if (kind < 11 || firmware.variables.empty()) {
            steps.push_back(
                {"press_knob()", "press_knob()", pressKnob(position, design.project, catalog)});
        } else if (kind == 11 && steps.back().c.startsWith("set_")) {
            steps.push_back({steps.back().c, steps.back().python, position, true});
        } else {
            steps.push_back(setting(random.oneOf(firmware.variables), position, random, words,
                                    firmware.prefix, largest));
        }
    }
}

QString Script::cProgram() const
{
    QString calls;
    for (const Step& step : steps)
        calls += fill("    %1_%2; end_line();\n", firmware.prefix, step.c);
    return fill(R"(#include "%1.h"
#ifdef __AVR__
#include <avr/io.h>
#include <avr/sleep.h>
static void out(char c) { loop_until_bit_is_set(UCSR0A, UDRE0); UDR0 = c; }
#else
#include <stdio.h>
#define out putchar
#endif
static void end_line(void) { out('='); out('\n'); }
static void show(const uint8_t *bytes, size_t count)
{
    for (; count > 0; --count, ++bytes) { out((char)('g' + (*bytes >> 4))); out((char)('g' + (*bytes & 15))); }
    out('\n');
}
int main(void)
{
#ifdef __AVR__
    UCSR0B = _BV(TXEN0);
#endif
    %1_begin(show);
%2
#ifdef __AVR__
    sleep_mode();
#endif
    return 0;
}
)",
                firmware.prefix, calls);
}

QString Script::pythonProgram() const
{
    QString calls;
    for (const Step& step : steps)
        calls += fill("panel.%1; print('=')\n", step.python);
    return fill(R"(import %1 as ui
class Port:
    def write(self, data): print(''.join(chr(103 + int(digit, 16)) for digit in data.hex()))
panel = ui.Panel(Port())
%2)",
                firmware.prefix, calls);
}

testing::AssertionResult Script::isMetBy(const QString& lines, Design& design) const
{
    const QStringList outputs = lines.split('=');
    if (outputs.size() != std::ssize(steps) + 1)
        return testing::AssertionFailure()
               << outputs.size() - 1 << " steps ran: " << lines.right(600).toStdString();
    Panel panel(setupFor(design.assets(), design.project.panel));
    Preview studio(design.assets(), design.project.panel);
    for (qsizetype i = 0; i < std::ssize(steps); ++i) {
        const Step& step = steps[static_cast<std::size_t>(i)];
        QByteArray digits;
        for (const QChar letter : outputs[i]) {
            if (letter >= 'g' && letter <= 'v')
                digits += QByteArray::number(letter.unicode() - 'g', 16);
        }
        panel.feed(viewOf(QByteArray::fromHex(digits)));
        design.state = step.position.state;
        studio.draw(design.drawing(step.position.page.index));
        if (auto same = samePixels(panel.screen(), studio.screen()); !same)
            return same << " after step " << i << ": " << step.python.toStdString();
        if (step.changesNothing && !digits.isEmpty())
            return testing::AssertionFailure() << step.python.toStdString() << " sent bytes again";
    }
    panel.endStream();
    std::vector<std::string> warnings = warningsOf(panel);
    std::erase(warnings, "number-overflow");
    return testing::AssertionResult(warnings.empty()) << testing::PrintToString(warnings);
}

} // namespace t5::test
