#include "engine/codegen/c_writer.h"

#include "engine/codegen/arduino_writer.h"
#include "engine/codegen/c_functions.h"
#include "engine/codegen/c_tables.h"
#include "engine/codegen/vocabulary.h"
#include "engine/design/primitives/player.h"
#include "engine/diagnostics/tr.h"

namespace t5 {
namespace {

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
        if (each.room > each.capacity)
            lines += fill("#ifndef %1\n#define %1 %2\n#elif %1 < %3\n#error \"%1 must be at least "
                          "%3.\"\n#endif\n",
                          cCapacityOf(each, firmware), each.room, each.capacity);
        else if (each.type == Variable::Type::Text)
            lines += macro;
        else if (each.type == Variable::Type::Series)
            lines += fill("#ifndef %1\n%2#endif\n", cCapacityOf(each, firmware), macro);
    }
    return lines.isEmpty() ? lines
                           : "/* The bytes of a text that the design can show, and the values that "
                             "a series keeps. */\n" +
                                 lines;
}

QString constantsOf(const Firmware& firmware, CPackage package)
{
    const QString upper = firmware.prefix.toUpper();
    const Size screen = firmware.panel.screenSize();
    QStringList blocks{
        fill("#define %1_WIDTH %2\n#define %1_HEIGHT %3\n#define %1_BAUD %4L\n", upper,
             screen.width, screen.height, firmware.panel.baud),
        fromTemplates({"number_option.h"}, {{"PREFIX", upper},
                                            {"prefix", firmware.prefix},
                                            {"AVR_BITS", firmware.hasSmallNumbers ? "16" : "32"}}),
        package == CPackage::Core
            ? QString()
            : fromTemplates(
                  {"link_option.h"},
                  {{"PREFIX", upper}, {"ON_AVR", package == CPackage::Arduino ? "1" : "0"}}),
        enumerationOf(ConstantKind::Screen, firmware),
        enumerationOf(ConstantKind::Language, firmware),
        "/* Buttons and menu rows */\n" + enumerationOf(ConstantKind::Control, firmware),
        "/* What presses tell the host */\n" + enumerationOf(ConstantKind::Event, firmware),
        enumerationOf(ConstantKind::Variable, firmware),
        macrosOf(ConstantKind::Color, "RGB565", firmware),
        macrosOf(ConstantKind::Bank, "Where the card puts each picture and icon library", firmware),
        macrosOf(ConstantKind::Icon, "Numbers within their libraries", firmware),
        capacitiesOf(firmware)};
    if (firmware.needsGb2312())
        blocks << fromTemplates({"gb2312_option.h"}, {{"PREFIX", upper}});
    blocks.removeAll(QString());
    return blocks.join('\n').trimmed();
}

/// Of those that the runtime puts together: a line of text, or the link's questions.
int longestFrame(const Firmware& firmware)
{
    constexpr int mostTextBytes = 239;
    constexpr int t5lBytes = 40;
    if (firmware.panel.isT5l())
        return t5lBytes;
    return std::min(firmware.textCapacity, mostTextBytes) +
           (firmware.features.contains("CRC") ? 17 : 15);
}

/// What a T5L's host has beside that: the knob of each screen, two bits for each output, and a
/// frame from the panel.
std::int64_t t5lStateBytes(const Firmware& firmware)
{
    const auto heard = std::ranges::find(firmware.figures, "MOST_WORDS_HEARD",
                                         [](const auto& each) { return each.first.name; });
    return 4 * std::ssize(firmware.screens) + std::ssize(firmware.tables.front().list.entries) / 4 +
           2 * heard->second;
}

/// An expression for at least the bytes of a panel's state, less the link's buffers. The runtime
/// checks that at compile time.
QString panelBytesOf(const Firmware& firmware)
{
    QStringList numbers{QString::number(firmware.variables.size() + 3)};
    QStringList bytes;
    for (const FirmwareVariable& each : firmware.variables) {
        if (!each.isNumber())
            (each.type == Variable::Type::Text ? bytes : numbers) << cCapacityOf(each, firmware);
    }
    const int knobs = 1 + (firmware.features.contains("TRAIL") ? trailLength : 1);
    bytes << QString::number(
        104 + knobs * (6 + 2 * firmware.listPlaces) +
        (firmware.features.contains("STEPS") ? 2 * std::ssize(firmware.variables) : 0) +
        (firmware.panel.isT5l() ? t5lStateBytes(firmware) : 0));
    return fill("(%1) * sizeof(%2_number) + 16 * sizeof(void *) +\n                  %3",
                numbers.join(" + "), firmware.prefix, bytes.join(" + "));
}

QString featuresOf(const Firmware& firmware, const QString& names)
{
    QStringList parts;
    for (const QString& feature : names.split(' '))
        parts << fill("USES_%1 = %2", feature,
                      static_cast<int>(firmware.features.contains(feature)));
    return "/* The compiler leaves out what this design has no use for. */\n" +
           commaList("enum { ", parts, " };\n", 7);
}

QString t5lSettingsOf(const Firmware& firmware)
{
    QString text =
        featuresOf(
            firmware,
            "CRC KNOB LONG WORDED TYPING SCALED PLOT ODD_SCALES STEPS TRAIL POPUPS LOADING") +
        fill("enum { LANGUAGE_COUNT = %1, VARIABLE_COUNT = %2 };\n",
             firmware.constantsOf(ConstantKind::Language).size(), firmware.variables.size());
    for (const auto& [name, value] : firmware.figures)
        text +=
            fill("#define %1 %2\n", name.name,
                 name.name.endsWith("ADDRESS") ? hexNumber(static_cast<unsigned>(value), 4) + 'U'
                                               : QString::number(value));
    return text;
}

QString settingsOf(const Firmware& firmware)
{
    QStringList paces;
    for (const auto& [name, ticks] : firmware.paces)
        paces << fill("%1 = %2", name.name, ticks);
    int longest = std::max(firmware.textCapacity, longestFrame(firmware));
    for (const FirmwareVariable& each : firmware.variables)
        longest = std::max(longest, each.capacity);
    const QString table = firmware.needsGb2312()
                              ? fill("#define USES_GB2312_TABLE %1_ALL_OF_GB2312\n#if "
                                     "USES_GB2312_TABLE\n#include \"%2_gb2312.h\"\n#endif\n",
                                     firmware.prefix.toUpper(), firmware.prefix)
                              : "#define USES_GB2312_TABLE 0\n";
    return featuresOf(
               firmware,
               "ROUNDED FILLS FRAMES PICTURE REGION ICON NUMBER BAR PLOT PAIR STOPS CRC "
               "TAIL_CHECK XOR OUTLINES SRAM WRAPPING BIG_DIGITS ROUNDING ODD_SCALES "
               "SMOOTH SCALED BARS ALTERNATIVES LETTERS SHEETS STEPS TRAIL POPUPS ANIMATIONS "
               "SPELLED_VALUES CONDITIONS TEXT_LENGTHS HIDDEN_STOPS HIDDEN_ANIMATIONS LOADING "
               "ALL_OF_SRAM") +
           fill("enum { ROTATION = %1, BACKLIGHT = %2, LANGUAGE_COUNT = %3, TEXT_CAPACITY = %4, "
                "LIST_PLACES = %5, VARIABLE_COUNT = %6 };\n",
                static_cast<int>(firmware.panel.rotation), firmware.panel.backlight,
                firmware.constantsOf(ConstantKind::Language).size(), firmware.textCapacity,
                firmware.listPlaces, firmware.variables.size()) +
           "/* How long the panel needs for 65,536 pixels */\n" +
           commaList("enum { ", paces, " };\n", 7) + table +
           fill("typedef uint%1_t Length;\ntypedef uint%2_t Character;\ntypedef struct { Character "
                "character; uint16_t code; } Slot;\n",
                longest < UINT8_MAX - 1 ? 8 : 16,
                !firmware.glyphs.isEmpty() && firmware.glyphs.lastKey() > UINT16_MAX ? 32 : 16);
}

/// All of the source file but the design's own functions.
QString runtimeOf(const Firmware& firmware, CPackage package, const QString& tables,
                  const QMap<QString, QString>& values)
{
    if (!firmware.panel.isT5l())
        return QStringList{fromTemplates({"types.c"}, values), settingsOf(firmware), tables,
                           fromTemplates({"state.c", "boxes.c", "frames.c", "text.c", "smooth.c",
                                          "shapes.c", "items.c", "updates.c", "trail.c", "knob.c",
                                          "api.c", "link.c", "panels.c"},
                                         values)}
            .join('\n');
    const QStringList common{"t5l/state.c", "t5l/values.c",  "t5l/frames.c",
                             "t5l/pages.c", "t5l/touches.c", "t5l/api.c"};
    const QStringList own = package == CPackage::Core ? QStringList{"t5l/core.c"}
                                                      : QStringList{"t5l/link.c", "panels.c"};
    return QStringList{fromTemplates({"t5l/types.c"}, values), t5lSettingsOf(firmware), tables,
                       fromTemplates(common + own, values)}
        .join('\n');
}

QString gb2312Table()
{
    QStringList characters;
    for (const char32_t character : gb2312InOrder())
        characters << (character == 0 ? "0" : hexNumber(character, 4));
    return "/* The character of each GB2312 code from A1 A1 on, 94 to a row. */\n" +
           commaList("static const uint16_t gb2312[] IN_FLASH = {", characters, "};\n", 4);
}

} // namespace

Result<GeneratedFiles> writeC(const Firmware& firmware, CPackage package, const QString& file,
                              Diagnostics& warnings)
{
    // An AVR's pointers reach 64 KB of flash, of which the vectors and other tables take a part.
    constexpr std::int64_t mostAvrBytes = 60'000;
    CTables tables = cTables(firmware);
    if (tables.largestBlob > UINT16_MAX)
        return fail(codes::codegenRange, file,
                    Tr::tr("A text, a series or a list takes more than the 64 KB that generated C "
                           "can hold in one. Shorten it."));
    if (package != CPackage::Core &&
        (tables.bytes > mostAvrBytes || tables.largestObject > INT16_MAX)) {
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
    const CFunctions draws = drawFunctionsOf(firmware);
    const CFunctions accessors = accessorsOf(firmware);
    QMap<QString, QString> values{
        {"IMAGE_NUMBER", firmware.features.contains("SHEETS") ? "uint16_t" : "uint8_t"},
        {"VARIABLE_NUMBER", firmware.variables.size() >= UINT8_MAX ? "uint16_t" : "uint8_t"},

        {"LONGEST_FRAME", QString::number(longestFrame(firmware))},
        {"PANEL_BYTES", panelBytesOf(firmware)},
        {"CONSTANTS", constantsOf(firmware, package)},
        {"DRAW_FUNCTIONS", declarationsOf(draws, prefix)},
        {"ACCESSORS", declarationsOf(accessors, prefix)},
        {"FIRST_DRAW", prefix + '_' + draws.front().name}};
    values.insert(firmware.templateValues());
    if (package == CPackage::Core)
        values["CORE"] = {};
    values["PORT"] = fromTemplates({"example_port.c"}, values);
    const QString notice = fill("/* %1 */\n\n", generatedNotice(firmware.title));
    const QString hashNotice = fill("# %1\n", generatedNotice(firmware.title));
    GeneratedFiles files{
        {prefix + ".h", notice + fromTemplates({"header.h"}, values)},
        {prefix + ".c",
         notice + fill("#include \"%1.h\"\n", prefix) +
             (package == CPackage::Core ? "#include \"t5l_registers.h\"\n\n" : "\n") +
             runtimeOf(firmware, package, tables.text, values) + definitionsOf(draws, prefix) +
             definitionsOf(accessors, prefix)}};
    if (package == CPackage::Core) {
        files.push_back({"t5l_registers.h", notice + fromTemplates({"t5l/registers.h"}, values)});
        files.push_back({"example/main.c", notice + fromTemplates({"t5l/example_core.c"}, values),
                         Need::Optional});
        files.push_back(
            {"Makefile", hashNotice + fromTemplates({"t5l/Makefile"}, values), Need::Optional});
        return files;
    }
    // It never listens, so it needs a knob to do anything.
    if (package == CPackage::Plain && firmware.hasKnob())
        files.push_back({"example/main.c", notice + fromTemplates({"example.c"}, values)});
    if (firmware.needsGb2312())
        files.push_back({prefix + "_gb2312.h", notice + gb2312Table()});
    files.push_back(
        {prefix + "_knob.h", notice + fromTemplates({"decoder.h"}, values), Need::Optional});
    if (package == CPackage::Arduino)
        return asArduinoLibrary(std::move(files), firmware);
    files.push_back({"example/link/main.c", notice + fromTemplates({"example_link.c"}, values),
                     Need::Optional});
    files.push_back(
        {"CMakeLists.txt", hashNotice + fromTemplates({"CMakeLists.txt"}, values), Need::Optional});
    return files;
}

} // namespace t5
