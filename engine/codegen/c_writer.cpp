#include "engine/codegen/c_writer.h"

#include "engine/codegen/c_tables.h"
#include "engine/codegen/vocabulary.h"
#include "engine/design/primitives/player.h"
#include "engine/diagnostics/tr.h"
#include "engine/fonts/gb2312.h"

namespace t5 {
namespace {

struct Function {
    QString signature;
    QString body;
    QString comment = {};
};

bool hasTextVariables(const Firmware& firmware)
{
    return std::ranges::count(firmware.variables, Variable::Type::Text, &FirmwareVariable::type) >
           0;
}

QString enumerationOf(ConstantKind kind, const Firmware& firmware)
{
    QStringList lines;
    for (const Constant& each : firmware.constantsOf(kind))
        lines << fill("    %1 = %2", cNameOf(each, firmware), each.value);
    return fill("typedef enum {\n%1\n} %2_%3;\n", lines.join(",\n"), firmware.prefix,
                wordFor(kind));
}

QString macrosOf(ConstantKind kind, const QString& comment, const Firmware& firmware)
{
    QString lines;
    for (const Constant& each : firmware.constantsOf(kind))
        lines +=
            fill("#define %1 %2\n", cNameOf(each, firmware),
                 kind == ConstantKind::Color ? hexNumber(static_cast<unsigned>(each.value), 4) + 'U'
                                             : QString::number(each.value));
    return lines.isEmpty() ? lines : fill("/* %1 */\n%2", comment, lines);
}

QString capacitiesOf(const Firmware& firmware)
{
    QString lines;
    for (const FirmwareVariable& each : firmware.variables) {
        const QString macro = fill("#define %1 %2\n", cCapacityOf(each, firmware), each.capacity);
        if (each.type == Variable::Type::Text)
            lines += macro;
        else if (each.type == Variable::Type::Series)
            lines += fill("#ifndef %1\n%2#endif\n", cCapacityOf(each, firmware), macro);
    }
    return lines.isEmpty() ? lines
                           : "/* The bytes of a text that the design can show, and the values that "
                             "a series keeps. */\n" +
                                 lines;
}

QString constantsOf(const Firmware& firmware)
{
    const QString upper = firmware.prefix.toUpper();
    const Size screen = firmware.panel.screenSize();
    QStringList blocks{
        fill("#define %1_WIDTH %2\n#define %1_HEIGHT %3\n#define %1_BAUD %4L\n", upper,
             screen.width, screen.height, firmware.panel.baud),
        fromTemplates({"number_option.h"}, {{"PREFIX", upper},
                                            {"prefix", firmware.prefix},
                                            {"AVR_BITS", firmware.hasSmallNumbers ? "16" : "32"}}),
        enumerationOf(ConstantKind::Screen, firmware),
        enumerationOf(ConstantKind::Language, firmware),
        "/* Buttons and menu rows */\n" + enumerationOf(ConstantKind::Control, firmware),
        "/* What presses tell the host */\n" + enumerationOf(ConstantKind::Event, firmware),
        macrosOf(ConstantKind::Color, "RGB565", firmware),
        macrosOf(ConstantKind::Bank, "Where the card puts each picture and icon library", firmware),
        macrosOf(ConstantKind::Icon, "Numbers within their libraries", firmware),
        capacitiesOf(firmware)};
    if (hasTextVariables(firmware))
        blocks << fromTemplates({"gb2312_option.h"}, {{"PREFIX", upper}});
    blocks.removeAll(QString());
    return blocks.join('\n').trimmed();
}

std::vector<Function> accessorsOf(const FirmwareVariable& variable, const QString& prefix)
{
    const auto named = [&](const char* verb) {
        return fill("%1_%2_%3", prefix, QString(verb), variable.name);
    };
    const QString value = "value_" + variable.name;
    const QString title = toCommentText(variable.title);
    const QString units = variable.places == 0 ? title
                                               : fill("%1, in units of %2", title,
                                                      Decimal{1, variable.places}.toString());
    switch (variable.type) {
    case Variable::Type::Text:
        return {{fill("void %1(const char *utf8)", named("set")),
                 fill("set_text(%1, sizeof %1, utf8);", value), title}};
    case Variable::Type::Series:
        return {{fill("void %1(const %2_number *values, size_t count)", named("set"), prefix),
                 fill("set_series(%1, sizeof %1, values, count, false);", value),
                 units + ". Past its capacity, the oldest values go."},
                {fill("void %1(%2_number value)", named("append"), prefix),
                 fill("set_series(%1, sizeof %1, &value, 1, true);", value)}};
    case Variable::Type::Boolean:
        return {{fill("void %1(bool value)", named("set")), fill("set_number(&%1, value);", value),
                 title},
                {fill("bool %1(void)", named("get")), fill("return %1 != 0;", value)}};
    case Variable::Type::Integer:
    case Variable::Type::FixedPoint:
        break;
    }
    return {{fill("void %1(%2_number value)", named("set"), prefix),
             fill("set_number(&%1, value);", value), units},
            {fill("%2_number %1(void)", named("get"), prefix), fill("return %1;", value)}};
}

QString declarationsOf(const std::vector<Function>& functions)
{
    QString text;
    for (const Function& each : functions)
        text += (each.comment.isEmpty() ? QString() : fill("\n/* %1 */\n", each.comment)) +
                each.signature + ";\n";
    return text.chopped(text.isEmpty() ? 0 : 1);
}

QString definitionsOf(const std::vector<Function>& functions)
{
    QString text;
    for (const Function& each : functions)
        text += fill("\n%1\n{\n    %2\n}\n", each.signature, each.body);
    return text;
}

QString settingsOf(const Firmware& firmware)
{
    QStringList parts;
    for (const QString& feature :
         QString("ROUNDED FILLS FRAMES PICTURE REGION ICON NUMBER BAR PLOT PAIR STOPS CRC "
                 "TAIL_CHECK XOR OUTLINES SRAM WRAPPING BIG_DIGITS ROUNDING ODD_SCALES "
                 "SMOOTH SCALED BARS ALTERNATIVES LETTERS SHEETS STEPS TRAIL POPUPS ANIMATIONS "
                 "SPELLED_VALUES CONDITIONS TEXT_LENGTHS HIDDEN_STOPS HIDDEN_ANIMATIONS LOADING")
             .split(' '))
        parts << fill("USES_%1 = %2", feature,
                      static_cast<int>(firmware.features.contains(feature)));
    int longest = firmware.textCapacity;
    for (const FirmwareVariable& each : firmware.variables)
        longest = std::max(longest, each.capacity);
    const QString table = hasTextVariables(firmware)
                              ? fill("#define USES_GB2312_TABLE %1_ALL_OF_GB2312\n#if "
                                     "USES_GB2312_TABLE\n#include \"%2_gb2312.h\"\n#endif\n",
                                     firmware.prefix.toUpper(), firmware.prefix)
                              : "#define USES_GB2312_TABLE 0\n";
    return "/* The compiler leaves out what this design has no use for. */\n" +
           commaList("enum { ", parts, " };\n", 7) +
           fill("enum { ROTATION = %1, BACKLIGHT = %2, LANGUAGE_COUNT = %3, TEXT_CAPACITY = %4, "
                "LIST_PLACES = %5 };\n",
                static_cast<int>(firmware.panel.rotation), firmware.panel.backlight,
                firmware.constantsOf(ConstantKind::Language).size(), firmware.textCapacity,
                firmware.listPlaces) +
           table +
           fill("typedef uint%1_t Length;\ntypedef uint%2_t Character;\ntypedef struct { Character "
                "character; uint16_t code; } Slot;\n",
                longest < UINT8_MAX - 1 ? 8 : 16,
                !firmware.glyphs.isEmpty() && firmware.glyphs.lastKey() > UINT16_MAX ? 32 : 16);
}

QString gb2312Table()
{
    QStringList characters;
    for (int index = 0; index < shapeOf(GlyphTable::Wide).count; ++index) {
        const auto found = gb2312Characters().find(WideCode::at(index));
        characters << (found == gb2312Characters().end() ? "0" : hexNumber(found->second, 4));
    }
    return "/* The character of each GB2312 code from A1 A1 on, 94 to a row. */\n" +
           commaList("static const uint16_t gb2312[] IN_FLASH = {", characters, "};\n", 4);
}

} // namespace

Result<GeneratedFiles> writeC(const Firmware& firmware, const QString& file, Diagnostics& warnings)
{
    // An AVR's pointers reach 64 KB of flash, of which the vectors and other tables take a part.
    constexpr std::int64_t mostAvrBytes = 60'000;
    CTables tables = cTables(firmware);
    if (tables.largestBlob > UINT16_MAX)
        return fail(codes::codegenRange, file,
                    Tr::tr("A text, a series or a list takes more than the 64 KB that generated C "
                           "can hold in one. Shorten it."));
    if (tables.bytes > mostAvrBytes || tables.largestObject > INT16_MAX) {
        tables.text.prepend("#ifdef __AVR__\n#error \"This design is too large for the 64 KB of "
                            "flash that an AVR's pointers reach.\"\n#endif\n\n");
        warnings.push_back(
            {codes::codegenAvr, file,
             fill(Tr::tr(
                      "The code has about %1 KB of tables, and will not compile for an AVR, which "
                      "reaches 64 KB, and 32 KB in one table. For an AVR, put images on the card."),
                  tables.bytes / 1024)});
    }
    const QString& prefix = firmware.prefix;
    std::vector<Function> draws;
    draws.reserve(firmware.screens.size());
    for (const FirmwareScreen& screen : firmware.screens)
        draws.push_back({fill("void %1_draw_%2(void)", prefix, screen.constant.name),
                         fill("%1_draw(%2);", prefix, cNameOf(screen.constant, firmware))});
    std::vector<Function> accessors;
    for (const FirmwareVariable& variable : firmware.variables)
        std::ranges::move(accessorsOf(variable, prefix), std::back_inserter(accessors));

    const QMap<QString, QString> values{
        {"prefix", prefix},
        {"PREFIX", prefix.toUpper()},
        {"IMAGE_NUMBER", firmware.features.contains("SHEETS") ? "uint16_t" : "uint8_t"},
        {"TRAIL_LENGTH", QString::number(trailLength)},
        {"CONSTANTS", constantsOf(firmware)},
        {"DRAW_FUNCTIONS", declarationsOf(draws)},
        {"ACCESSORS", declarationsOf(accessors)},
        {"FIRST_DRAW", prefix + "_draw_" + firmware.screens.front().constant.name}};
    const QString notice = fill("/* %1 */\n\n", generatedNotice(firmware.title));
    const QStringList source{fill("#include \"%1.h\"\n", prefix),
                             fromTemplates({"types.c"}, values), settingsOf(firmware), tables.text,
                             fromTemplates({"frames.c", "text.c", "smooth.c", "shapes.c", "items.c",
                                            "updates.c", "trail.c", "knob.c"},
                                           values) +
                                 definitionsOf(draws) + definitionsOf(accessors)};
    GeneratedFiles files{{prefix + ".h", notice + fromTemplates({"header.h"}, values)},
                         {prefix + ".c", notice + source.join('\n')},
                         {"example/main.c", notice + fromTemplates({"example.c"}, values)}};
    if (hasTextVariables(firmware))
        files.push_back({prefix + "_gb2312.h", notice + gb2312Table()});
    return files;
}

} // namespace t5
