#include "engine/codegen/python_writer.h"

#include "engine/codegen/vocabulary.h"
#include "engine/design/primitives/player.h"
#include "engine/diagnostics/tr.h"

namespace t5 {
namespace {

QString classOf(ConstantKind kind)
{
    const QString word = wordFor(kind);
    return word.front().toUpper() + word.mid(1);
}

QString bytesOf(ByteView bytes)
{
    return 'b' + quotedPieces(bytes).join("\n        b");
}

class PythonTableWriter {
public:
    QString write(const Firmware& firmware)
    {
        QStringList slotList;
        for (const auto [character, slot] : firmware.glyphs.asKeyValueRange())
            slotList << fill("%1: %2", hexNumber(character, 4), hexNumber(slot.code, 2));
        m_text = fill("# The design\n\n_USES_CRC, _ROTATION, _BACKLIGHT = %1, %2, %3\n",
                      (*this)(firmware.features.contains("CRC")),
                      static_cast<int>(firmware.panel.rotation), firmware.panel.backlight) +
                 commaList("_GLYPH_SLOTS: Dict[int, int] = {", slotList, "}\n\n", 4);
        for (const FirmwareVariable& each : firmware.variables)
            m_text += commaList(fill("_variable_%1 = _Variable(", each.name),
                                expressions({each.initial, each.runtimeType(), each.places,
                                             each.minimum, each.maximum, each.step}),
                                ")\n", 4);

        QStringList screens;
        QStringList grounds;
        for (const FirmwareScreen& screen : firmware.screens) {
            grounds << expression(screen.ground);
            QString items;
            for (const FirmwareItem& item : screen.items)
                items += fill("    %1,  # %2\n", expression(item.item), toCommentText(item.title));
            screens << "_items_" + screen.constant.name;
            m_text += fill("\n%1 = [\n%2]\n", screens.back(), items);
        }
        QString actions = "    _Action(_NO_LINK, _EFFECT_NONE, None, 0),\n";
        for (const FirmwareStop& stop : firmware.stops)
            actions += "    " + (*this)(stop.action) + ",\n";
        return m_text + commaList("\n_screens = [", screens, "]\n", 4) +
               commaList("_grounds: List[int] = [", grounds, "]\n", 4) +
               commaList("_steps: List[_Step] = [", expressions(firmware.steps), "]\n", 4) +
               "_actions = [\n" + actions + "]\n" +
               commaList("_blobs: List[Sequence[int]] = [", expressions(firmware.blobs), "]\n", 4);
    }

    QString operator()(std::int64_t number) const { return QString::number(number); }
    QString operator()(bool flag) const { return flag ? "True" : "False"; }
    QString operator()(Color color) const { return hexNumber(color.value, 4); }
    QString operator()(const RuntimeName& name) const
    {
        return '_' + QString(name.name).replace("| ", "| _");
    }
    QString operator()(const Constant& constant) const
    {
        return classOf(constant.kind) + '.' + constant.name.toUpper();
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
        const QStringList fields = expressions(record.fields);
        if (!record.isApart)
            return fill("_%1(%2)", record.type, fields.join(", "));
        return define(toCodeName(record.type, {}), '_' + record.type + '(', fields, ")");
    }

    QString operator()(const List& list)
    {
        return define(toCodeName(list.type, {}) + "_list", "[", expressions(list.entries), "]");
    }

private:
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

    QString m_text;
    QMap<QString, QString> m_defined;
    QMap<QString, int> m_counts;
};

QString enumerationsOf(const Firmware& firmware)
{
    constexpr std::array<const char*, constantKindCount> comments{
        "The screens of the design.",
        "The languages of its texts.",
        "Buttons and menu rows.",
        "RGB565.",
        "Where the card puts each picture and icon library.",
        "Numbers within their libraries.",
        "What presses tell the host."};
    QStringList classes;
    for (std::size_t index = 0; index < constantKindCount; ++index) {
        const auto kind = static_cast<ConstantKind>(index);
        QString members;
        for (const Constant& each : firmware.constantsOf(kind))
            members +=
                fill("    %1 = %2\n", each.name.toUpper(),
                     kind == ConstantKind::Color ? hexNumber(static_cast<unsigned>(each.value), 4)
                                                 : QString::number(each.value));
        classes << fill("class %1(IntEnum):\n    \"\"\"%2\"\"\"\n%3", classOf(kind),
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

QString accessorsOf(const FirmwareVariable& variable)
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
        return setter("value: Union[str, bytes]", "_encode_text(value)");
    case Variable::Type::Series:
        return setter("values: Iterable[Union[float, Decimal]]",
                      fill("[%1 for value in values]", units));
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

GeneratedFiles writePython(const Firmware& firmware)
{
    QString methods;
    for (const FirmwareScreen& screen : firmware.screens)
        methods += method("draw_" + screen.constant.name, {}, "None",
                          fill("self.draw(Screen.%1)", screen.constant.name.toUpper()));
    for (const FirmwareVariable& variable : firmware.variables)
        methods += accessorsOf(variable);

    const QMap<QString, QString> values{
        {"prefix", firmware.prefix},
        {"TRAIL_LENGTH", QString::number(trailLength)},
        {"FIRST_DRAW", "draw_" + firmware.screens.front().constant.name}};
    const QString notice = fill("# %1\n", generatedNotice(firmware.title));
    const Size screen = firmware.panel.screenSize();
    const QStringList parts{
        notice +
            "\"\"\"Screens for a DWIN T5UIC1 display. Start with `Panel`, at the end.\"\"\"\n\n" +
            fromTemplates({"imports.py"}, values) +
            fill("\nWIDTH, HEIGHT = %1, %2\nBAUD = %3\n", screen.width, screen.height,
                 firmware.panel.baud),
        enumerationsOf(firmware), fromTemplates({"types.py"}, values),
        PythonTableWriter().write(firmware),
        fromTemplates({"text.py", "drawing.py", "panel.py"}, values, "\n\n") + methods};
    return {{firmware.prefix + ".py", parts.join("\n\n")},
            {"example/main.py", notice + fromTemplates({"example.py"}, values)}};
}

} // namespace t5
