#pragma once

#include "engine/t5l/emulator/draw/stage.h"
#include "engine/t5l/emulator/machine.h"

namespace t5::t5l {

/// A number, a text or a choice that is being entered. Until it ends, only its keys work.
class KeypadEntry {
public:
    enum class Outcome : std::uint8_t { GoesOn, Stored, Cancelled };

    /// The control must have a `keypad()`.
    KeypadEntry(TouchControl control, Machine& machine);

    [[nodiscard]] const TouchControl& control() const { return m_control; }
    /// The page that its keys are on, and the part of that which shows.
    [[nodiscard]] int keyPage() const { return m_keypad.page; }
    [[nodiscard]] Rect keyArea() const { return m_keypad.from; }
    /// From that page's coordinates to the screen's.
    [[nodiscard]] Point shift() const { return m_keypad.at - m_keypad.from.topLeft(); }

    Outcome takeKey(std::uint16_t key, Machine& machine);
    /// Puts back the variable that says that typing goes on.
    void end(Machine& machine) const;

    void drawKeypad(Stage& stage) const;
    void drawEcho(Stage& stage) const;

private:
    /// Null unless it is a text, of either kind.
    [[nodiscard]] const TextInput* textInput() const;
    Outcome takeDigit(const NumberInput& input, char character, Machine& machine);
    Outcome takeClockDigit(char character, Machine& machine);
    Outcome takeLetter(const TextInput& input, std::uint16_t key, Machine& machine);
    Outcome store(Vp vp, ByteView words, Machine& machine) const;

    TouchControl m_control;
    Keypad m_keypad;
    std::string m_typed;
    std::size_t m_cursor = 0;
    bool m_hasCapsLock = false;
    std::optional<std::uint16_t> m_heldWord;
};

} // namespace t5::t5l
