#include "engine/codegen/python_tables.h"

#include "engine/codegen/source_text.h"
#include "engine/codegen/vocabulary.h"
#include "engine/diagnostics/tr.h"
#include "engine/values/qt_bytes.h"

#include <map>

namespace t5 {
namespace {

QString bytesOf(ByteView bytes)
{
    return 'b' + quotedPieces(bytes).join("\n        b");
}

QString expressionOf(const RuntimeName& name)
{
    return '_' + QString(name.name).replace("| ", "| _");
}

/// Python finds a glyph by searching the codes as bytes, so they stand apart from the images.
std::vector<Literal> fieldsOf(const Record& record)
{
    std::vector<Literal> fields = record.fields;
    if (record.type != "GlyphSet")
        return fields;
    TextValue codes;
    List& entries = std::get<List>(fields.front());
    entries.type = "Image";
    for (Literal& entry : entries.entries) {
        const Record glyph = std::get<Record>(entry);
        const std::int64_t code = std::get<std::int64_t>(glyph.fields.front());
        append(codes.bytes,
               Bytes{static_cast<std::uint8_t>(code >> 8), static_cast<std::uint8_t>(code)});
        entry = glyph.fields.back();
    }
    fields.insert(fields.begin(), codes);
    return fields;
}

/// Writes what `_Packed` reads.
class Packer {
public:
    PythonTables write(const Firmware& firmware)
    {
        QString tables;
        for (const auto& [name, list] : firmware.tables)
            tables += fill("_%1 = %2\n", name, packed(list.entries));
        if (!firmware.panel.isT5l())
            tables = packedScreens(firmware);
        const std::uint16_t sum = qChecksum(toQByteArray(m_packed));
        const Bytes stamp{static_cast<std::uint8_t>(sum >> 8), static_cast<std::uint8_t>(sum)};
        m_packed.insert(m_packed.begin(), stamp.begin(), stamp.end());
        return {"\n_expect_stamp(" + bytesOf(stamp) + ")\n" +
                    commaList("_names = [", m_names, "]\n", 4) + tables,
                m_packed};
    }

    Bytes operator()(std::int64_t number)
    {
        return head(number < 0 ? Kind::Negative : Kind::Positive,
                    static_cast<std::uint64_t>(std::abs(number)));
    }
    Bytes operator()(bool flag) { return named(Kind::Name, flag ? "True" : "False"); }
    Bytes operator()(Color color) { return head(Kind::Positive, color.value); }
    Bytes operator()(const RuntimeName& name) { return named(Kind::Name, expressionOf(name)); }
    Bytes operator()(const Constant& constant) { return (*this)(std::int64_t{constant.value}); }
    Bytes operator()(const VariableRef& variable)
    {
        return named(Kind::Name, "_variable_" + variable.name);
    }
    Bytes operator()(Null /*null*/) { return named(Kind::Name, "None"); }
    Bytes operator()(const TextValue& text) { return (*this)(text.bytes); }
    Bytes operator()(const SeriesValue& series) { return tupleOf({series.begin(), series.end()}); }
    Bytes operator()(const Texts& texts)
    {
        return tupleOf({texts.languages.begin(), texts.languages.end()});
    }
    Bytes operator()(const List& list)
    {
        // Colours and numbers are smaller than their offsets would be.
        if (list.type == "uint16_t" || list.type == "Integer")
            return tupleOf(list.entries);
        Bytes packed = head(Kind::List, offsetOf(offsetsOf(list.entries)));
        append(packed, numberOf(list.entries.size()));
        return packed;
    }

    Bytes operator()(const Bytes& bytes)
    {
        Bytes packed = head(Kind::Bytes, bytes.size());
        append(packed, bytes);
        return packed;
    }

    Bytes operator()(const Record& record)
    {
        Bytes packed = named(Kind::Record, '_' + record.type);
        append(packed, tupleOf(fieldsOf(record)));
        // Images come in few sizes.
        return record.isApart || record.type == "Point" ? head(Kind::Shared, offsetOf(packed))
                                                        : packed;
    }

private:
    enum class Kind : std::uint8_t { Positive, Negative, Bytes, Tuple, Record, Shared, Name, List };

    QString packed(const std::vector<Literal>& entries)
    {
        return fill("_Packed(%1, %2)", offsetOf(offsetsOf(entries)), entries.size());
    }

    QString packedScreens(const Firmware& firmware)
    {
        QStringList screens;
        for (const FirmwareScreen& screen : firmware.screens) {
            std::vector<Literal> items;
            std::ranges::transform(screen.items, std::back_inserter(items), &FirmwareItem::item);
            screens << packed(items);
        }
        return commaList("_screens = [", screens, "]\n", 4);
    }

    static Bytes head(Kind kind, std::uint64_t number)
    {
        return numberOf(number << 3 | static_cast<std::uint8_t>(kind));
    }

    /// Seven bits to a byte, the highest first. All bytes but the last have bit 7.
    static Bytes numberOf(std::uint64_t number)
    {
        Bytes packed{static_cast<std::uint8_t>(number & 0x7F)};
        while ((number >>= 7) > 0)
            packed.insert(packed.begin(), static_cast<std::uint8_t>(number | 0x80));
        return packed;
    }

    Bytes named(Kind kind, const QString& expression)
    {
        if (!m_names.contains(expression))
            m_names << expression;
        return head(kind, static_cast<std::uint64_t>(m_names.indexOf(expression)));
    }

    Bytes tupleOf(const std::vector<Literal>& entries)
    {
        Bytes packed = head(Kind::Tuple, entries.size());
        for (const Literal& each : entries)
            append(packed, std::visit(*this, static_cast<const Literal::variant&>(each)));
        return packed;
    }

    Bytes offsetsOf(const std::vector<Literal>& entries)
    {
        Bytes packed;
        for (const Literal& each : entries) {
            const std::size_t offset =
                offsetOf(std::visit(*this, static_cast<const Literal::variant&>(each)));
            for (const int shift : {16, 8, 0})
                packed.push_back(static_cast<std::uint8_t>(offset >> shift));
        }
        return packed;
    }

    std::size_t offsetOf(const Bytes& value)
    {
        const auto [entry, isNew] = m_offsets.emplace(value, m_packed.size());
        if (isNew)
            append(m_packed, value);
        return entry->second;
    }

    Bytes m_packed;
    std::map<Bytes, std::size_t> m_offsets;
    QStringList m_names;
};

class PythonTableWriter {
public:
    PythonTables write(const Firmware& firmware, PythonHost host)
    {
        m_host = host;
        m_text = "# The design\n\n" +
                 (firmware.panel.isT5l() ? t5lSettingsOf(firmware) : settingsOf(firmware));
        QStringList variables;
        for (const FirmwareVariable& each : firmware.variables) {
            variables << "_variable_" + each.name;
            m_text += commaList(variables.back() + " = _Variable(",
                                expressions({each.initial, each.runtimeType(), each.places,
                                             each.minimum, each.maximum, each.step, each.number}),
                                ")\n", 4);
        }
        m_text += commaList("_variables" + typed("List[_Variable]") + " = [", variables, "]\n", 4);

        PythonTables tables = host == PythonHost::Board
                                  ? Packer().write(firmware)
                                  : PythonTables{firmware.panel.isT5l() ? t5lTablesOf(firmware)
                                                                        : screensOf(firmware)};
        QStringList grounds;
        for (const FirmwareScreen& screen : firmware.screens)
            grounds << expression(screen.ground);
        QString actions = "    _Action(_NO_LINK, _EFFECT_NONE, None, 0),\n";
        for (const FirmwareStop& stop : firmware.stops)
            actions += "    " + (*this)(stop.action) + ",\n";
        tables.text = m_text + tables.text +
                      commaList("_grounds" + typed("List[int]") + " = [", grounds, "]\n", 4) +
                      commaList("_steps" + typed("List[_Step]") + " = [",
                                expressions(firmware.steps), "]\n", 4) +
                      "_actions = [\n" + actions + "]\n" +
                      commaList("_blobs" + typed("List[Any]") + " = [", expressions(firmware.blobs),
                                "]\n", 4);
        return tables;
    }

    QString operator()(std::int64_t number) const { return QString::number(number); }
    QString operator()(bool flag) const { return flag ? "True" : "False"; }
    QString operator()(Color color) const { return hexNumber(color.value, 4); }
    QString operator()(const RuntimeName& name) const { return expressionOf(name); }
    QString operator()(const Constant& constant) const
    {
        return pythonClassOf(constant.kind) + '.' + constant.name.toUpper();
    }
    QString operator()(const VariableRef& variable) const { return "_variable_" + variable.name; }
    QString operator()(Null /*null*/) const { return "None"; }
    QString operator()(const TextValue& text) const { return bytesOf(text.bytes); }
    QString operator()(const SeriesValue& series)
    {
        return commaList("[", expressions({series.begin(), series.end()}), "]", 4);
    }

    QString operator()(const Bytes& frames) const
    {
        // Hex would take three times the heap for a moment.
        if (m_host == PythonHost::Board)
            return '(' + bytesOf(frames) + ')';
        constexpr std::size_t bytesPerLine = 28;
        QString lines;
        for (std::size_t done = 0; done < frames.size(); done += bytesPerLine)
            lines +=
                fill("\n        \"%1\"", QString::fromStdString(toHex(ByteView(frames).subspan(
                                             done, std::min(bytesPerLine, frames.size() - done)))));
        return "bytes.fromhex(" + lines + ')';
    }

    QString operator()(const Texts& texts) const
    {
        QStringList parts;
        for (const Bytes& text : texts.languages)
            parts << bytesOf(text);
        return '[' + parts.join(", ") + ']';
    }

    QString operator()(const Record& record)
    {
        const QStringList fields = expressions(fieldsOf(record));
        if (!record.isApart)
            return fill("_%1(%2)", record.type, fields.join(", "));
        return define(toCodeName(record.type, {}), '_' + record.type + '(', fields, ")");
    }

    QString operator()(const List& list)
    {
        return define(toCodeName(list.type, {}) + "_list", "[", expressions(list.entries), "]");
    }

private:
    [[nodiscard]] QString typed(const QString& type) const
    {
        return m_host == PythonHost::Board ? QString() : ": " + type;
    }

    [[nodiscard]] QString settingsOf(const Firmware& firmware) const
    {
        QString text =
            fill("_USES_CRC, _USES_ALL_OF_SRAM, _ROTATION, _BACKLIGHT = %1, %2, %3, %4\n",
                 (*this)(firmware.features.contains("CRC")),
                 (*this)(firmware.features.contains("ALL_OF_SRAM")),
                 static_cast<int>(firmware.panel.rotation), firmware.panel.backlight) +
            "# How long the panel needs for 65,536 pixels\n";
        for (const auto& [name, ticks] : firmware.paces)
            text += fill("%1 = %2\n", expressionOf(name), ticks);
        QStringList slotList;
        for (const auto [character, slot] : firmware.glyphs.asKeyValueRange())
            slotList << fill("%1: %2", hexNumber(character, 4), hexNumber(slot.code, 2));
        return text +
               commaList("_GLYPH_SLOTS" + typed("Dict[int, int]") + " = {", slotList, "}\n\n", 4);
    }

    [[nodiscard]] QString t5lSettingsOf(const Firmware& firmware) const
    {
        QString text;
        for (const QString feature : {"CRC", "KNOB", "TYPING"})
            text += fill("_USES_%1 = %2\n", feature, (*this)(firmware.features.contains(feature)));
        for (const auto& [name, value] : firmware.figures)
            text += fill("%1 = %2\n", expressionOf(name),
                         name.name.endsWith("ADDRESS") ? hexNumber(static_cast<unsigned>(value), 4)
                                                       : QString::number(value));
        return text + '\n';
    }

    QString t5lTablesOf(const Firmware& firmware)
    {
        QString text;
        for (const auto& [name, list] : firmware.tables)
            text += commaList('_' + name + " = [", expressions(list.entries), "]\n", 4);
        return text;
    }

    QString screensOf(const Firmware& firmware)
    {
        QStringList screens;
        for (const FirmwareScreen& screen : firmware.screens) {
            QString items;
            for (const FirmwareItem& item : screen.items)
                items += fill("    %1,  # %2\n", expression(item.item), toCommentText(item.title));
            screens << "_items_" + screen.constant.name;
            m_text += fill("\n%1 = [\n%2]\n", screens.back(), items);
        }
        return commaList("\n_screens = [", screens, "]\n", 4);
    }

    /// Defines it unless an equal one is there already, and returns its name.
    QString define(const QString& stem, const QString& start, const QStringList& parts,
                   const QString& end)
    {
        QString& name = m_defined[start + parts.join(',')];
        if (name.isEmpty()) {
            name = fill("_%1_%2", stem, ++m_counts[stem]);
            m_text += commaList(name + " = " + start, parts, end + '\n', 4);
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

    PythonHost m_host = PythonHost::Computer;
    QString m_text;
    QMap<QString, QString> m_defined;
    QMap<QString, int> m_counts;
};

} // namespace

QString pythonClassOf(ConstantKind kind)
{
    const QString word = wordFor(kind);
    return word.front().toUpper() + word.mid(1);
}

PythonTables pythonTables(const Firmware& firmware, PythonHost host)
{
    return PythonTableWriter().write(firmware, host);
}

} // namespace t5
