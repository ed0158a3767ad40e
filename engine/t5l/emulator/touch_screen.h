#pragma once

#include "engine/t5l/emulator/keypad_entry.h"

namespace t5::t5l {

/// The touch controls, and the finger on them.
class TouchScreen {
public:
    void take(TouchPhase phase, Point point, Machine& machine);
    /// As if that key of the open keypad had been tapped.
    void takeKey(std::uint16_t key, Machine& machine);
    /// Taps the control that is bound to this code in place of an area.
    void takeBoundKey(int code, Machine& machine);
    /// Does what a held finger has brought about by now.
    void catchUp(Machine& machine);
    /// Ends what belongs to a page that has gone.
    void followPage(Machine& machine);
    /// Carries out what the host has put at 00B0. Says whether there is such a control.
    bool access(Machine& machine);

    [[nodiscard]] std::optional<Duration> nextEvent() const
    {
        return m_hold ? m_hold->next : std::nullopt;
    }
    [[nodiscard]] Duration lastTouch() const { return m_lastTouch; }
    [[nodiscard]] const std::optional<KeypadEntry>& entry() const { return m_entry; }

    /// Below the display controls, and above them.
    void drawPressedLook(Stage& stage) const;
    void drawEntry(Stage& stage) const;

private:
    struct Hold {
        TouchControl control;
        Point anchor;
        /// When it next repeats, or has been held for long enough.
        std::optional<Duration> next = {};
    };

    struct Stroke {
        Point start;
        Duration time{};
        std::optional<TouchControl> swipe;
    };

    [[nodiscard]] const TouchControl& controlAt(std::size_t index, const Machine& machine) const;
    [[nodiscard]] const TouchControl*
    find(const Machine& machine, const std::function<bool(const TouchControl&)>& matches) const;
    void press(Point point, Machine& machine);
    void begin(const TouchControl& control, Point point, Machine& machine);
    void release(Point point, Machine& machine);
    /// Says whether the control follows the finger.
    static bool move(Hold& hold, Point point, Machine& machine);
    void finish(const TouchControl& control, Machine& machine);

    std::set<std::size_t> m_disabled;
    /// Those that the host has rewritten, by their index in the file.
    std::map<std::size_t, TouchControl> m_changed;
    std::optional<Hold> m_hold;
    std::optional<Stroke> m_stroke;
    std::optional<KeypadEntry> m_entry;
    std::uint64_t m_pageChanges = 0;
    Duration m_lastTouch{};
};

} // namespace t5::t5l
