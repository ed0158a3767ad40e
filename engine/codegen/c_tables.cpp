#include "engine/codegen/c_tables.h"

#include "engine/codegen/source_text.h"
#include "engine/codegen/vocabulary.h"
#include "engine/diagnostics/tr.h"
#include "engine/panel/line.h"

namespace t5 {
namespace {

QStringList hexBytes(ByteView bytes)
{
    QStringList parts;
    for (const std::uint8_t byte : bytes)
        parts << hexNumber(byte, 2);
    return parts;
}

/// An initialiser that ends with a zero.
QString stringOf(ByteView bytes)
{
    // C99 promises no longer literals.
    constexpr std::size_t longest = 4000;
    return bytes.size() > longest ? commaList("{", hexBytes(bytes) << "0", "}", 4)
                                  : quotedPieces(bytes).join("\n    ");
}

QStringList numbersOf(const SeriesValue& series)
{
    QStringList parts{QString::number(series.size())};
    for (const std::int64_t value : series)
        parts << QString::number(value);
    return parts;
}

/// Roughly, on an AVR, where most fields and all pointers have two.
std::int64_t bytesOf(const QStringList& fields)
{
    return 2 * (fields.join(',').count(',') + 1);
}

class TableWriter {
public:
    explicit TableWriter(const Firmware& firmware) : m_firmware(firmware) {}

    CTables write()
    {
        QString all;
        QString members = "    Integer number;\n";
        QString initial;
        for (const FirmwareVariable& variable : m_firmware.variables) {
            all += "    " + storageOf(variable) + ";\n";
            members += variable.isNumber() ? QString() : "    " + storageOf(variable) + ";\n";
            initial +=
                fill("    %1, /* %2 */\n", initialOf(variable), toCommentText(variable.title));
        }
        m_text = fill(
            "/* Variables */\n\ntypedef struct {\n%1} Values;\n\ntypedef union {\n%2} AnyValue;\n\n"
            "#define INITIAL_VALUES { \\\n%3}\nstatic Values held = INITIAL_VALUES;\n\n",
            all.isEmpty() ? members : all, members,
            (all.isEmpty() ? "    0\n" : initial).replace("\n", " \\\n"));

        const bool isT5l = m_firmware.panel.isT5l();
        const QString screens = isT5l ? addT5lTables() : addScreens();
        m_text +=
            "\n/* Screens, what the knob does on each button and row, and when those show */\n\n";
        QString actions = "    {NO_LINK, EFFECT_NONE, NULL, 0},\n";
        QStringList conditions;

        for (const FirmwareStop& stop : m_firmware.stops) {
            actions += fill("    %1, /* %2 */\n", (*this)(stop.action), toCommentText(stop.title));
            conditions << expression(stop.condition);
        }
        QStringList grounds;
        for (const FirmwareScreen& screen : m_firmware.screens)
            grounds << expression(screen.ground);
        const QStringList steps = expressions(m_firmware.steps);
        // C has no empty arrays.
        QStringList blobs;
        for (const Literal& blob : m_firmware.blobs)
            blobs << blobOf(blob);
        blobs << "NULL, 0";
        count(8 * std::ssize(m_firmware.stops));
        m_tables.text =
            m_text + screens + "static const Action actions[] IN_FLASH = {\n" + actions + "};\n" +
            (isT5l ? QString()
                   : commaList("static const Condition *const stop_conditions[] IN_FLASH = {",
                               conditions << "NULL", "};\n", 4)) +
            commaList("static const Step steps[] IN_FLASH = {",
                      steps + QStringList{"{NO_STOP - 1, {0, 0, NULL, 0}}"}, "};\n", 4) +
            commaList("static const int16_t grounds[] IN_FLASH = {", grounds, "};\n", 4) +
            "static const Blob blobs[] IN_FLASH = {{" + blobs.join("},\n    {") + "}};\n";
        return m_tables;
    }

private:
    void count(std::int64_t objectBytes)
    {
        m_tables.bytes += objectBytes;
        m_tables.largestObject = std::max(m_tables.largestObject, objectBytes);
    }

    /// The frames of the largest images are more than one array of an AVR holds.
    QString blobOf(const Literal& blob)
    {
        const auto* frames = std::get_if<Bytes>(&blob);
        if (frames == nullptr || frames->size() <= INT16_MAX)
            return expression(blob);
        // The link may put a frame of its own between them.
        const auto* middle = std::ranges::find_end(frames->data(), frames->data() + INT16_MAX,
                                                   frameTail.begin(), frameTail.end())
                                 .end();
        return define("Blob", "halves", true,
                      {'{' + (*this)(Bytes(frames->data(), middle)) + '}',
                       '{' + (*this)(Bytes(middle, frames->data() + frames->size())) + '}'},
                      8) +
               ", 0";
    }

    [[nodiscard]] QString storageOf(const FirmwareVariable& variable) const
    {
        return (variable.type == Variable::Type::Text ? "uint8_t value_" : "Integer value_") +
               variable.name +
               (variable.isNumber() ? QString()
                                    : '[' + cCapacityOf(variable, m_firmware) + " + 1]");
    }

    QString initialOf(const FirmwareVariable& variable)
    {
        if (const auto* text = std::get_if<TextValue>(&variable.initial))
            return stringOf(text->bytes);
        if (const auto* series = std::get_if<SeriesValue>(&variable.initial))
            return commaList("{", numbersOf(*series), "}", 8);
        return expression(variable.initial);
    }

    /// These two add what their tables refer to, and return those.
    QString addScreens()
    {
        QStringList slotList{"{0, 0}"};
        for (const auto [character, slot] : m_firmware.glyphs.asKeyValueRange())
            slotList << fill("{%1, %2}", hexNumber(character, 4), hexNumber(slot.code, 2));
        m_text += commaList("static const Slot glyph_slots[] IN_FLASH = {", slotList, "};\n", 4);

        QString screens;
        for (const FirmwareScreen& screen : m_firmware.screens)
            screens += "    {" + addScreen(screen) + "},\n";
        return "static const Screen screens[] IN_FLASH = {\n" + screens + "};\n";
    }

    QString addT5lTables()
    {
        QStringList stored;
        for (const FirmwareVariable& each : m_firmware.variables)
            stored << fill("{%1, sizeof held.value_%2}", (*this)(VariableRef{each.name}),
                           each.name);
        QString text = commaList("static const Stored variables[] IN_FLASH = {",
                                 stored << "{NULL, 0}", "};\n", 4);
        for (const auto& [name, list] : m_firmware.tables) {
            const QStringList entries = expressions(list.entries);
            count(bytesOf(entries));
            text += commaList(fill("static const %1 %2[] IN_FLASH = {", list.type, name), entries,
                              "};\n", 4);
        }
        return text;
    }

    QString addScreen(const FirmwareScreen& screen)
    {
        m_text += "\n/* The screen " + toCommentText(screen.constant.title) + " */\n\n";
        QString items;
        for (const FirmwareItem& item : screen.items)
            items += fill("    %1, /* %2 */\n", expression(item.item), toCommentText(item.title));
        count(3 * std::ssize(screen.items));
        const QString name = "items_" + screen.constant.name;
        m_text += fill("\nstatic const Item %1[] IN_FLASH = {\n%2};\n", name, items);
        return fill("%1, %2, %3, %4", name, screen.items.size(), screen.firstStop,
                    screen.stopCount);
    }

    /// Defines it unless an equal one is there already, and returns its name.
    QString define(const QString& type, const QString& stem, bool isArray, const QStringList& parts,
                   std::int64_t bytes, bool isBraced = true, const QString& ownName = {})
    {
        QString& name = m_defined[type + ownName + (isArray ? "[]" : "") + parts.join(',')];
        if (name.isEmpty()) {
            count(bytes);
            name = ownName.isEmpty() ? fill("%1_%2", stem, ++m_counts[stem]) : ownName;
            const QString start =
                fill("static const %1 %2%3 IN_FLASH = ", type, name, QString(isArray ? "[]" : ""));
            m_text += isBraced ? commaList(start + '{', parts, "};\n", 4)
                               : start + parts.join(QString()) + ";\n";
        }
        return name;
    }

    QString expression(const Literal& literal)
    {
        return std::visit(*this, static_cast<const Literal::variant&>(literal));
    }

    QStringList expressions(const std::vector<Literal>& literals)
    {
        QStringList parts;
        for (const Literal& each : literals)
            parts << expression(each);
        return parts;
    }

    QString blob(const QString& type, const QString& stem, const QStringList& parts,
                 std::int64_t bytes, bool isBraced = true)
    {
        m_tables.largestBlob = std::max(m_tables.largestBlob, bytes);
        const QString name = define(type, stem, true, parts, bytes, isBraced);
        return name + ", sizeof " + name;
    }

public:
    QString operator()(std::int64_t number) const { return QString::number(number); }
    QString operator()(bool flag) const { return flag ? "true" : "false"; }
    QString operator()(Color color) const { return hexNumber(color.value, 4); }
    QString operator()(const RuntimeName& name) const { return name.name; }
    QString operator()(const Constant& constant) const { return cNameOf(constant, m_firmware); }
    QString operator()(Null /*null*/) const { return "NULL"; }
    QString operator()(const Bytes& frames)
    {
        return blob("uint8_t", "bytes", hexBytes(frames), std::ssize(frames));
    }
    QString operator()(const TextValue& text)
    {
        return blob("uint8_t", "string", {stringOf(text.bytes)}, std::ssize(text.bytes) + 1, false);
    }
    QString operator()(const SeriesValue& series)
    {
        return blob("Integer", "series", numbersOf(series), 4 * (std::ssize(series) + 1));
    }

    QString operator()(const VariableRef& reference)
    {
        const FirmwareVariable& variable =
            *std::ranges::find(m_firmware.variables, reference.name, &FirmwareVariable::name);
        const QString value = "held.value_" + variable.name;
        return '&' + define("Variable", {}, false,
                            QStringList{(variable.isNumber() ? "&" : "") + value} << expressions(
                                {variable.runtimeType(), variable.places, variable.minimum,
                                 variable.maximum, variable.step, variable.number}),
                            16, true, "variable_" + variable.name);
    }

    QString operator()(const Texts& texts)
    {
        Bytes all;
        for (const Bytes& text : texts.languages) {
            append(all, text);
            all.push_back(0);
        }
        all.pop_back();
        return define("uint8_t", "string", true, {stringOf(all).replace("\\000", R"(\0" ")")},
                      std::ssize(all) + 1, false);
    }

    QString operator()(const Record& record)
    {
        const QStringList fields =
            record.type == "Box" ? QStringList{'{' + expressions(record.fields).join(", ") + '}'}
                                 : expressions(record.fields);
        return record.isApart ? '&' + define(record.type, toCodeName(record.type, {}), false,
                                             fields, bytesOf(fields))
                              : '{' + fields.join(", ") + '}';
    }

    QString operator()(const List& list)
    {
        const QStringList entries = expressions(list.entries);
        const QString name =
            define(list.type, toCodeName(list.type, {}) + "_list", true, entries, bytesOf(entries));
        return list.isCounted ? fill("%1, %2", name, entries.size()) : name;
    }

private:
    const Firmware& m_firmware;
    CTables m_tables;
    QString m_text;
    QMap<QString, QString> m_defined;
    QMap<QString, int> m_counts;
};

} // namespace

QString cNameOf(const Constant& constant, const Firmware& firmware)
{
    return fill("%1_%2_%3", firmware.prefix, wordFor(constant.kind), constant.name).toUpper();
}

QString cCapacityOf(const FirmwareVariable& variable, const Firmware& firmware)
{
    return fill("%1_capacity_%2", firmware.prefix, variable.name).toUpper();
}

CTables cTables(const Firmware& firmware)
{
    return TableWriter(firmware).write();
}

} // namespace t5
