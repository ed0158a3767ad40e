#pragma once

#include "engine/t5l/formats/displays.h"

// The touch controls of 13*.BIN, after the 16 bytes that all of them start with.

namespace t5::t5l {

/// Only goes to a page, or is a key of a keypad or a pop-up.
struct BasicTouch {
    /// The character in the low byte, and its caps-lock form in the high one.
    std::uint16_t key;

    static void fields(auto& c, auto f) { f(0x0E, QT_TRANSLATE_NOOP("t5", "Key code"), c.key); }
};

/// A part of another page, which is shown over the current one and whose keys then work.
struct Keypad {
    std::uint8_t isElsewhere;
    std::uint16_t page;
    Rect from;
    Point at;
    std::uint8_t transparency;
};

struct NumberInput {
    static constexpr std::uint8_t type = 0x00;
    static constexpr std::size_t size = 64;
    Vp vp;
    ValueType valueType;
    std::uint8_t digits, decimals;
    Point echoEnd;
    Color color;
    std::uint8_t font, width, whiteCursor, isPlain;
    Keypad keypad;
    std::uint8_t limitFlag;
    std::int32_t minimum, maximum;
    std::uint8_t holdFlag;
    Vp holdVp;
    std::uint16_t holdValue;

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Type"), c.valueType);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Digits"), c.digits);
        f(0x15, QT_TRANSLATE_NOOP("t5", "Decimals"), c.decimals);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Echo end"), c.echoEnd);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Font"), c.font);
        f(0x1D, QT_TRANSLATE_NOOP("t5", "Glyph width"), c.width);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "White cursor"), c.whiteCursor);
        f(0x1F, QT_TRANSLATE_NOOP("t5", "Shows the digits"), c.isPlain);
        f(0x21, QT_TRANSLATE_NOOP("t5", "Keypad on another page"), c.keypad.isElsewhere);
        f(0x22, QT_TRANSLATE_NOOP("t5", "Keypad page"), c.keypad.page);
        f(0x24, QT_TRANSLATE_NOOP("t5", "Keypad area"), c.keypad.from);
        f(0x2C, QT_TRANSLATE_NOOP("t5", "Keypad position"), c.keypad.at);
        f(0x31, QT_TRANSLATE_NOOP("t5", "Has limits (255)"), c.limitFlag);
        f(0x32, QT_TRANSLATE_NOOP("t5", "Minimum"), c.minimum);
        f(0x36, QT_TRANSLATE_NOOP("t5", "Maximum"), c.maximum);
        f(0x3A, QT_TRANSLATE_NOOP("t5", "Marks typing (90)"), c.holdFlag);
        f(0x3B, QT_TRANSLATE_NOOP("t5", "VP while typing"), c.holdVp);
        f(0x3D, QT_TRANSLATE_NOOP("t5", "Value while typing"), c.holdValue);
        f(0x3F, QT_TRANSLATE_NOOP("t5", "Transparency"), c.keypad.transparency);
    }
};

struct Popup {
    static constexpr std::uint8_t type = 0x01;
    static constexpr std::size_t size = 48;
    Vp vp;
    WordPart part;
    std::uint16_t page;
    Rect from;
    std::uint16_t x, y;
    std::uint8_t transparency;

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Part of the word"), c.part);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Menu page"), c.page);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Menu area"), c.from);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "X"), c.x);
        f(0x21, QT_TRANSLATE_NOOP("t5", "Y"), c.y);
        f(0x23, QT_TRANSLATE_NOOP("t5", "Transparency"), c.transparency);
    }
};

struct Increment {
    static constexpr std::uint8_t type = 0x02;
    static constexpr std::size_t size = 32;
    Vp vp;
    WordPart part;
    std::uint8_t adds, wraps;
    std::uint16_t step;
    std::int16_t minimum, maximum;
    std::uint8_t once;

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Part of the word"), c.part);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Adds"), c.adds);
        f(0x15, QT_TRANSLATE_NOOP("t5", "Wraps around"), c.wraps);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Step"), c.step);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Minimum"), c.minimum);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Maximum"), c.maximum);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Once"), c.once);
    }
};

struct Drag {
    static constexpr std::uint8_t type = 0x03;
    static constexpr std::size_t size = 32;
    Vp vp;
    /// The part of the word in the high half, and 1 in the low one for vertical.
    std::uint8_t flags;
    Rect track;
    std::int16_t begin, end;

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Flags"), c.flags);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Track"), c.track);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Start value"), c.begin);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "End value"), c.end);
    }
};

struct ReturnKey {
    static constexpr std::uint8_t type = 0x05;
    static constexpr std::size_t size = 32;
    Vp vp;
    WordPart part;
    std::uint16_t value;
    /// In tenths of a second.
    std::uint8_t holdTime;

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Part of the word"), c.part);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Value"), c.value);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Hold time"), c.holdTime);
    }
};

struct TextInput {
    static constexpr std::uint8_t type = 0x06;
    static constexpr std::size_t size = 64;
    Vp vp;
    std::uint8_t mostWords, edits, font, width, height, whiteCursor;
    Color color;
    Point echoStart;
    std::uint8_t statusFlag;
    Point echoEnd;
    Keypad keypad;
    std::uint8_t hides;

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Most words"), c.mostWords);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Starts with the text"), c.edits);
        f(0x15, QT_TRANSLATE_NOOP("t5", "Font"), c.font);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Glyph width"), c.width);
        f(0x17, QT_TRANSLATE_NOOP("t5", "Glyph height"), c.height);
        f(0x18, QT_TRANSLATE_NOOP("t5", "White cursor"), c.whiteCursor);
        f(0x19, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x1B, QT_TRANSLATE_NOOP("t5", "Echo start"), c.echoStart);
        f(0x1F, QT_TRANSLATE_NOOP("t5", "Status flag"), c.statusFlag);
        f(0x21, QT_TRANSLATE_NOOP("t5", "Echo end"), c.echoEnd);
        f(0x25, QT_TRANSLATE_NOOP("t5", "Keypad on another page"), c.keypad.isElsewhere);
        f(0x26, QT_TRANSLATE_NOOP("t5", "Keypad page"), c.keypad.page);
        f(0x28, QT_TRANSLATE_NOOP("t5", "Keypad area"), c.keypad.from);
        f(0x31, QT_TRANSLATE_NOOP("t5", "Keypad position"), c.keypad.at);
        f(0x35, QT_TRANSLATE_NOOP("t5", "Shows stars"), c.hides);
        f(0x36, QT_TRANSLATE_NOOP("t5", "Transparency"), c.keypad.transparency);
    }
};

/// The same type with a last byte that is not 0. It types ASCII here, since it has no pinyin.
struct GbkInput : TextInput {
    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Most words"), c.mostWords);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Starts with the text"), c.edits);
        f(0x15, QT_TRANSLATE_NOOP("t5", "Font"), c.font);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Glyph height"), c.height);
        f(0x19, QT_TRANSLATE_NOOP("t5", "White cursor"), c.whiteCursor);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x1F, QT_TRANSLATE_NOOP("t5", "Status flag"), c.statusFlag);
        f(0x21, QT_TRANSLATE_NOOP("t5", "Echo start"), c.echoStart);
        f(0x25, QT_TRANSLATE_NOOP("t5", "Echo end"), c.echoEnd);
        f(0x2F, QT_TRANSLATE_NOOP("t5", "Keypad on another page"), c.keypad.isElsewhere);
        f(0x31, QT_TRANSLATE_NOOP("t5", "Keypad page"), c.keypad.page);
        f(0x33, QT_TRANSLATE_NOOP("t5", "Keypad area"), c.keypad.from);
        f(0x3B, QT_TRANSLATE_NOOP("t5", "Keypad position"), c.keypad.at);
    }
};

/// Copies within the variable space as it is pressed, held and released.
struct CopyOnPress {
    static constexpr std::uint8_t type = 0x08;
    static constexpr std::size_t size = 48;
    struct Copy {
        std::uint8_t mode;
        Vp from, to;
        std::uint8_t length;
    };
    Copy press, hold, release;

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "Press: mode"), c.press.mode);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Press: source"), c.press.from);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Press: target"), c.press.to);
        f(0x17, QT_TRANSLATE_NOOP("t5", "Press: bytes"), c.press.length);
        f(0x19, QT_TRANSLATE_NOOP("t5", "Hold: mode"), c.hold.mode);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Hold: source"), c.hold.from);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Hold: target"), c.hold.to);
        f(0x1F, QT_TRANSLATE_NOOP("t5", "Hold: bytes"), c.hold.length);
        f(0x21, QT_TRANSLATE_NOOP("t5", "Release: mode"), c.release.mode);
        f(0x22, QT_TRANSLATE_NOOP("t5", "Release: source"), c.release.from);
        f(0x24, QT_TRANSLATE_NOOP("t5", "Release: target"), c.release.to);
        f(0x27, QT_TRANSLATE_NOOP("t5", "Release: bytes"), c.release.length);
    }
};

/// Angles are in half degrees, clockwise from straight down.
struct Rotary {
    static constexpr std::uint8_t type = 0x09;
    static constexpr std::size_t size = 48;
    Vp vp;
    WordPart part;
    Point centre;
    std::uint16_t innerRadius, outerRadius, startAngle;
    std::int16_t begin;
    std::uint16_t endAngle;
    std::int16_t end;

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Part of the word"), c.part);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Centre"), c.centre);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Inner radius"), c.innerRadius);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Outer radius"), c.outerRadius);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Start angle"), c.startAngle);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "Start value"), c.begin);
        f(0x21, QT_TRANSLATE_NOOP("t5", "End angle"), c.endAngle);
        f(0x23, QT_TRANSLATE_NOOP("t5", "End value"), c.end);
    }
};

struct PageSwipe {
    static constexpr std::uint8_t type = 0x0B;
    static constexpr std::size_t size = 32;
    PageLink previous, next;
    /// The rows that move with the finger.
    std::uint16_t top, bottom;
    /// In units of 40 ms.
    std::uint8_t timeLimit;
    std::uint16_t leastDistance;
    std::uint8_t flags, speed;

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "Previous page"), c.previous);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Next page"), c.next);
        f(0x15, QT_TRANSLATE_NOOP("t5", "Top"), c.top);
        f(0x17, QT_TRANSLATE_NOOP("t5", "Bottom"), c.bottom);
        f(0x19, QT_TRANSLATE_NOOP("t5", "Time limit"), c.timeLimit);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Least distance"), c.leastDistance);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Flags"), c.flags);
        f(0x1D, QT_TRANSLATE_NOOP("t5", "Speed"), c.speed);
    }
};

using Touch = std::variant<OtherControl, BasicTouch, GbkInput, NumberInput, Popup, Increment, Drag,
                           ReturnKey, TextInput, CopyOnPress, Rotary, PageSwipe>;

} // namespace t5::t5l
