#include "ui/inspector/command_form.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/fonts/text_encoding.h"
#include "engine/link/inspect/hex_input.h"
#include "engine/t5uic1/protocol/fields.h"
#include "engine/values/decimal.h"
#include "engine/values/qt_bytes.h"
#include "ui/appearance/icons.h"
#include "ui/properties/color_picker.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>

#include <bit>

namespace t5::ui {

/// A visitor of fields. Each editor writes into the field that it was made for.
class CommandForm::Builder {
public:
    explicit Builder(CommandForm& form) : m_form(form), m_grid(new QGridLayout(&form))
    {
        m_grid->setContentsMargins({});
        m_grid->setVerticalSpacing(3);
        m_grid->setColumnStretch(1, 1);
        m_grid->setColumnStretch(3, 1);
    }

    template <class T>
    void field(std::string_view name, T& value,
               int most = (1 << 8 * std::min<std::size_t>(sizeof(T), 2)) - 1)
    {
        if constexpr (std::is_same_v<T, bool>)
            addFlag(name, value);
        else if constexpr (std::is_same_v<T, Color>)
            addColor(name, value);
        else if constexpr (std::is_same_v<T, Point>)
            addNumbers(name, {&value.x, &value.y});
        else if constexpr (std::is_same_v<T, Rect>)
            addNumbers(name, {&value.left, &value.top, &value.right, &value.bottom});
        else if constexpr (std::is_enum_v<T>)
            addChoice(name, choicesOf<T>(), static_cast<int>(value),
                      [&value](int chosen) { value = static_cast<T>(chosen); });
        else
            add(name,
                spinBox(value, most, [&value](int number) { value = static_cast<T>(number); }));
    }

    template <class... T>
    void packed(Bits<T>... bits)
    {
        (field(bits.name, bits.value, bits.mask >> std::countr_zero(bits.mask)), ...);
    }
    void literal(std::uint8_t /*byte*/) {}
    void reserved() {}

    void rest(std::string_view name, Bytes& bytes, std::size_t minimum)
    {
        if (name == "icons") {
            addIconNumbers(name, bytes);
            return;
        }
        addText(name, toQString(toHex(bytes)),
                fill(Tr::tr("must be at least %1 bytes in hex"), minimum),
                [&bytes, minimum](const QString& text) {
                    bytes = parseHex(text).value_or(Bytes());
                    return bytes.size() >= minimum;
                });
    }

    void rest(std::string_view name, std::vector<Point>& points, std::size_t /*minimum*/)
    {
        QStringList pairs;
        for (const Point point : points)
            pairs << fill("%1,%2", point.x, point.y);
        addText(name, pairs.join("  "), Tr::tr("must be pairs such as 10,20  30,40"),
                [&points](const QString& text) {
                    static const QRegularExpression separators("[ ,;]+");
                    const QStringList words = text.split(separators, Qt::SkipEmptyParts);
                    bool areNumbers = !words.isEmpty();
                    points.clear();
                    for (qsizetype i = 0; areNumbers && i < words.size(); i += 2) {
                        bool hasY = false;
                        points.push_back(
                            {words[i].toUShort(&areNumbers), words.value(i + 1).toUShort(&hasY)});
                        areNumbers = areNumbers && hasY;
                    }
                    return areNumbers;
                });
    }

    void text(std::string_view name, Bytes& bytes)
    {
        const bool isCode = std::holds_alternative<DrawQrCode>(m_form.m_command);
        addText(name, decodePanelText(bytes), Tr::tr("must be ASCII or GB2312"),
                [&bytes, isCode](const QString& typed) {
                    const EncodedText encoded =
                        isCode ? EncodedText{copyOf(typed.toUtf8()), {}} : encodePanelText(typed);
                    bytes = encoded.bytes;
                    return encoded.missing.isEmpty();
                });
    }

private:
    using Choices = std::map<int, QString>;

    template <class Enum>
    static Choices choicesOf()
    {
        Choices choices;
        for (int byte = 0; byte <= 0xFF; ++byte) {
            if constexpr (requires { nameOf(Enum{}); }) {
                if (const auto word = nameOf(static_cast<Enum>(byte)))
                    choices[byte] = toQString(*word);
            } else if (byte < (std::is_same_v<Enum, Bank>       ? bankCount
                               : std::is_same_v<Enum, Rotation> ? 4
                                                                : 2)) {
                choices[byte] = QString::number(std::is_same_v<Enum, Rotation> ? 90 * byte : byte);
            }
        }
        return choices;
    }

    void add(std::string_view name, QWidget* editor, bool isWide = false)
    {
        m_cell += isWide ? m_cell % 2 : 0;
        editor->setAccessibleName(toQString(name));
        m_grid->addWidget(plainLabel(toQString(name)), m_cell / 2, m_cell % 2 * 2);
        m_grid->addWidget(editor, m_cell / 2, m_cell % 2 * 2 + 1, 1, isWide ? 3 : 1);
        m_cell += isWide ? 2 : 1;
    }

    QSpinBox* spinBox(int value, int most, const std::function<void(int)>& set)
    {
        auto* box = new NumberBox;
        box->setRange(0, most);
        box->setValue(value);
        connect(box, &QSpinBox::valueChanged, &m_form, [set, form = &m_form](int number) {
            set(number);
            Q_EMIT form->changed();
        });
        return box;
    }

    void addNumbers(std::string_view name, const std::vector<int*>& numbers)
    {
        auto* row = new QWidget;
        (new QHBoxLayout(row))->setContentsMargins({});
        for (int* number : numbers)
            row->layout()->addWidget(
                spinBox(*number, 0xFFFF, [number](int value) { *number = value; }));
        add(name, row, numbers.size() > 2);
    }

    /// In decimal, as the icon grid has them.
    void addIconNumbers(std::string_view name, Bytes& icons)
    {
        QStringList numbers;
        for (const std::uint8_t icon : icons)
            numbers << QString::number(icon);
        addText(name, numbers.join(' '), Tr::tr("must be numbers from 0 to 255"),
                [&icons](const QString& text) {
                    icons.clear();
                    for (const Decimal number : parseSeries(text).value_or(Series())) {
                        if (number.places > 0 || !std::in_range<std::uint8_t>(number.units))
                            return false;
                        icons.push_back(static_cast<std::uint8_t>(number.units));
                    }
                    return !icons.empty();
                });
    }

    void addFlag(std::string_view name, bool& value)
    {
        auto* box = new QCheckBox;
        box->setChecked(value);
        connect(box, &QCheckBox::toggled, &m_form, [&value, form = &m_form](bool checked) {
            value = checked;
            Q_EMIT form->changed();
        });
        add(name, box);
    }

    void addChoice(std::string_view name, const Choices& choices, int value,
                   const std::function<void(int)>& set)
    {
        auto* box = new QComboBox;
        for (const auto& [byte, word] : choices)
            box->addItem(word, byte);
        box->setCurrentIndex(box->findData(value));
        connect(box, &QComboBox::currentIndexChanged, &m_form, [set, box, form = &m_form] {
            set(box->currentData().toInt());
            Q_EMIT form->changed();
        });
        add(name, box);
    }

    QLineEdit* addText(std::string_view name, const QString& start, const QString& fault,
                       const std::function<bool(const QString&)>& take, bool isWide = true)
    {
        auto* edit = new QLineEdit(start);
        connect(edit, &QLineEdit::textChanged, &m_form, [=, form = &m_form](const QString& typed) {
            if (take(typed))
                form->m_faults.erase(name);
            else
                form->m_faults[name] = fault;
            Q_EMIT form->changed();
        });
        add(name, edit, isWide);
        return edit;
    }

    void addColor(std::string_view name, Color& color)
    {
        QLineEdit* edit = addText(
            name, toQString(toHex(color)), Tr::tr("must be a colour such as 0xF800 or #FF0000"),
            [&color](const QString& text) {
                const auto parsed = ColorPicker::parse(text);
                color = parsed.value_or(color);
                return parsed.has_value();
            },
            false);
        QAction* pick = edit->addAction(swatch(color), QLineEdit::LeadingPosition);
        connect(edit, &QLineEdit::textChanged, pick,
                [pick, &color] { pick->setIcon(swatch(color)); });
        connect(pick, &QAction::triggered, edit, [edit, &color] {
            connect(
                new ColorPicker(color, {}, edit), &ColorPicker::picked, edit,
                [edit](const ColorValue& value) { edit->setText(toQString(toHex(value.own))); });
        });
    }

    CommandForm& m_form;
    QGridLayout* m_grid;
    int m_cell = 0;
};

std::vector<Command> sampleCommands()
{
    constexpr Point at{20, 20};
    constexpr Rect area{20, 20, 119, 79};
    const auto fillIn = [&]<class Kind>(Kind command) -> Command {
        if constexpr (requires { command.at; })
            command.at = at;
        if constexpr (requires { command.area; })
            command.area = area;
        if constexpr (requires { command.from; })
            command.from = area;
        if constexpr (requires { command.color; })
            command.color = Color::fromRgb(0xFF, 0xB0, 0x00);
        if constexpr (requires { command.points; })
            command.points = {at, area.bottomRight()};
        if constexpr (requires { command.text; })
            command.text = toBytes("Hello");
        if constexpr (requires { command.data; })
            command.data = toBytes("Hi");
        if constexpr (std::is_same_v<Kind, DrawBitmap>)
            command.bits = {0x3C, 0x42, 0xA5, 0x81, 0xA5, 0x99, 0x42, 0x3C};
        if constexpr (std::is_same_v<Kind, DrawNumber>) {
            command.digits = 3;
            command.value = {0, 123};
        }
        if constexpr (std::is_same_v<Kind, DrawIcons>)
            command.icons = {0};
        if constexpr (std::is_same_v<Kind, DrawEan13>)
            command.digits = {2, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
        return command;
    };
    return [&]<class... Kinds>(const std::variant<Kinds...>& /*any*/) {
        return std::vector<Command>{fillIn(Kinds{})...};
    }(Command());
}

CommandForm::CommandForm(Command start) : m_command(std::move(start))
{
    Builder builder(*this);
    std::visit([&]<class Kind>(Kind& each) { Kind::fields(each, builder); }, m_command);
}

Result<Command> CommandForm::command() const
{
    if (m_faults.empty())
        return m_command;
    return fail(codes::valueInvalid, {},
                fill("%1 %2.", toQString(m_faults.begin()->first), m_faults.begin()->second));
}

} // namespace t5::ui
