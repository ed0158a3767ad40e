#include "engine/t5l/emulator/keypad_entry.h"

#include "engine/t5l/protocol/system_variables.h"
#include "engine/values/decimal.h"

namespace t5::t5l {
namespace {

enum Key : std::uint8_t {
    Cancel = 0xF0,
    Enter,
    Backspace,
    Delete,
    CapsLock,
    Left = 0xF7,
    Right,
    CloseMenu = 0xFF
};

} // namespace

KeypadEntry::KeypadEntry(TouchControl control, Machine& machine)
    : m_control(std::move(control)), m_keypad(m_control.keypad().value())
{
    if (m_keypad.isElsewhere == 0)
        m_keypad = {0,
                    static_cast<std::uint16_t>(machine.page),
                    Rect::at({}, machine.card->screenSize()),
                    {},
                    0};
    if (const auto* number = std::get_if<NumberInput>(&m_control.touch);
        number != nullptr && number->holdFlag == 0x5A) {
        m_heldWord = machine.ram.word(number->holdVp);
        machine.ram.setWord(number->holdVp, number->holdValue);
    }
    if (const TextInput* text = textInput(); text != nullptr && text->edits != 0) {
        const ByteView stored =
            textAt(machine.ram, text->vp, 2 * std::size_t{text->mostWords}, false);
        m_typed.assign(stored.begin(), stored.end());
        m_cursor = m_typed.size();
    }
}

const TextInput* KeypadEntry::textInput() const
{
    const TextInput* chinese = std::get_if<GbkInput>(&m_control.touch);
    return chinese != nullptr ? chinese : std::get_if<TextInput>(&m_control.touch);
}

void KeypadEntry::end(Machine& machine) const
{
    if (m_heldWord)
        machine.ram.setWord(std::get<NumberInput>(m_control.touch).holdVp, *m_heldWord);
}

KeypadEntry::Outcome KeypadEntry::store(Vp vp, ByteView words, Machine& machine) const
{
    machine.ram.write(vp, words);
    if (m_control.uploads)
        machine.upload(vp, static_cast<int>(words.size() / 2));
    return Outcome::Stored;
}

KeypadEntry::Outcome KeypadEntry::takeKey(std::uint16_t key, Machine& machine)
{
    if (const auto* popup = std::get_if<Popup>(&m_control.touch)) {
        if (key == CloseMenu)
            return Outcome::Cancelled;
        writePart(machine.ram, popup->vp, popup->part, key);
        return store(popup->vp, machine.ram.bytes(popup->vp, 2), machine);
    }
    if ((key & 0xFFU) == Cancel)
        return Outcome::Cancelled;
    if (const auto* number = std::get_if<NumberInput>(&m_control.touch))
        return takeDigit(*number, static_cast<char>(key), machine);
    return textInput() != nullptr ? takeLetter(*textInput(), key, machine)
                                  : takeClockDigit(static_cast<char>(key), machine);
}

KeypadEntry::Outcome KeypadEntry::takeClockDigit(char character, Machine& machine)
{
    constexpr std::size_t digits = 12;
    if (character == static_cast<char>(Backspace) && !m_typed.empty())
        m_typed.pop_back();
    else if (character >= '0' && character <= '9' && m_typed.size() < digits)
        m_typed += character;
    if (character != static_cast<char>(Enter))
        return Outcome::GoesOn;
    if (m_typed.size() < digits)
        return Outcome::Cancelled;
    Bytes request = wordBytes({0x5AA5});
    for (std::size_t at = 0; at < digits; at += 2)
        request.push_back(static_cast<std::uint8_t>(std::stoi(m_typed.substr(at, 2))));
    return store(system::setClock, request, machine);
}

KeypadEntry::Outcome KeypadEntry::takeDigit(const NumberInput& input, char character,
                                            Machine& machine)
{
    const std::size_t point = m_typed.find('.');
    const bool hasRoom = point == std::string::npos
                             ? m_typed.size() - (m_typed.starts_with('-') ? 1 : 0) < input.digits
                             : m_typed.size() - point <= input.decimals;
    if (character == static_cast<char>(Enter)) {
        const auto typed = Decimal::parse(QString::fromStdString(m_typed));
        const std::int64_t units =
            typed.value_or(Decimal())
                .withPlaces(std::min<int>(input.decimals, Decimal::maxDigits))
                .units;
        if (!typed || (input.limitFlag == 0xFF && (units < input.minimum || units > input.maximum)))
            return Outcome::Cancelled;
        return store(input.vp,
                     withUnits(machine.ram, input.vp, input.valueType, input.decimals, units),
                     machine);
    }
    if (character == static_cast<char>(Backspace) && !m_typed.empty())
        m_typed.pop_back();
    else if (character == '-')
        m_typed = m_typed.starts_with('-') ? m_typed.substr(1) : '-' + m_typed;
    else if (character == '.' ? point == std::string::npos && input.decimals > 0
                              : character >= '0' && character <= '9' && hasRoom)
        m_typed += character;
    return Outcome::GoesOn;
}

KeypadEntry::Outcome KeypadEntry::takeLetter(const TextInput& input, std::uint16_t key,
                                             Machine& machine)
{
    const auto code = static_cast<std::uint8_t>(
        m_hasCapsLock && key > 0xFF && (key & 0xFFU) < Cancel ? key >> 8U : key);
    if (code == Enter) {
        if (input.statusFlag == 0x55 || input.statusFlag == 0xAA)
            machine.ram.setWord(input.vp + -1, 0x5A00 | static_cast<std::uint8_t>(m_typed.size()));
        Bytes text = toBytes(m_typed);
        text.resize((text.size() + 3) / 2 * 2, 0xFF);
        return store(input.vp, text, machine);
    }
    if (code == CapsLock)
        m_hasCapsLock = !m_hasCapsLock;
    else if (code == Backspace && m_cursor > 0)
        m_typed.erase(--m_cursor, 1);
    else if (code == Delete)
        m_typed.erase(m_cursor, 1);
    else if (code == Left || code == Right)
        m_cursor = code == Left ? std::max<std::size_t>(m_cursor, 1) - 1
                                : std::min(m_cursor + 1, m_typed.size());
    else if (code > 0 && code < 0x80 && m_typed.size() < 2 * std::size_t{input.mostWords})
        m_typed.insert(m_cursor++, 1, static_cast<char>(code));
    return Outcome::GoesOn;
}

void KeypadEntry::drawKeypad(Stage& stage) const
{
    if (m_keypad.isElsewhere != 0)
        stage.pastePage(m_keypad.page, m_keypad.from, m_keypad.at, m_keypad.transparency);
}

void KeypadEntry::drawEcho(Stage& stage) const
{
    const auto drawCursor = [&stage](Point at, int height, std::uint8_t isWhite) {
        stage.screen.fill(Rect::at(at, {2, height}), isWhite != 0 ? white : black);
    };
    const auto drawDigits = [&](const auto& input, const std::string& digits) {
        stage.drawAscii(digits,
                        input.echoEnd - Point{static_cast<int>(digits.size()) * input.width, 0},
                        input.font, input.width, input.color);
        drawCursor(input.echoEnd, 2 * input.width, input.whiteCursor);
    };
    if (const auto* number = std::get_if<NumberInput>(&m_control.touch)) {
        drawDigits(*number, number->isPlain != 0 ? m_typed : std::string(m_typed.size(), '*'));
    } else if (const auto* clock = std::get_if<ClockInput>(&m_control.touch)) {
        drawDigits(*clock, m_typed);
    } else if (const TextInput* text = textInput()) {
        const int width =
            std::max(1, text->font == 0 || text->width == 0 ? text->height / 2 : text->width);
        const auto columns = static_cast<std::size_t>(
            std::max(1, (text->echoEnd.x - text->echoStart.x + 1) / width));
        const auto placeOf = [&](std::size_t index) {
            return text->echoStart + Point{static_cast<int>(index % columns) * width,
                                           static_cast<int>(index / columns) * text->height};
        };
        const std::string shown = text->hides == 1 ? std::string(m_typed.size(), '*') : m_typed;
        for (std::size_t index = 0; index < shown.size(); index += columns)
            stage.drawAscii(shown.substr(index, columns), placeOf(index), text->font, width,
                            text->color);
        drawCursor(placeOf(m_cursor), text->height, text->whiteCursor);
    }
}

} // namespace t5::t5l
