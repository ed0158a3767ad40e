#pragma once

#include "engine/t5l/formats/rare_displays.h"

// The touch controls of 13*.BIN, after the 16 bytes that all of them start with.

namespace t5::t5l {

/// Only goes to a page, or is a key of a keypad or a pop-up.
struct BasicTouch {
    /// The character in the low byte, and its caps-lock form in the high one.
    std::uint16_t key;

    static void fields(auto& c, auto f)
    {
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Key code"), c.key, means::hex);
    }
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
        f(0x16, QT_TRANSLATE_NOOP("t5", "Echo end"), c.echoEnd, means::apart);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Font"), c.font);
        f(0x1D, QT_TRANSLATE_NOOP("t5", "Glyph width"), c.width);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "White cursor"), c.whiteCursor, means::flag);
        f(0x1F, QT_TRANSLATE_NOOP("t5", "Shows the digits"), c.isPlain, means::flag);
        f(0x21, QT_TRANSLATE_NOOP("t5", "Keypad"), c.keypad.isElsewhere, means::keypadPlace);
        f(0x22, QT_TRANSLATE_NOOP("t5", "Keypad page"), c.keypad.page, means::page);
        f(0x24, QT_TRANSLATE_NOOP("t5", "Keypad area"), c.keypad.from, means::apart);
        f(0x2C, QT_TRANSLATE_NOOP("t5", "Keypad position"), c.keypad.at, means::apart);
        f(0x31, QT_TRANSLATE_NOOP("t5", "Has limits"), c.limitFlag, means::keyed(0xFF));
        f(0x32, QT_TRANSLATE_NOOP("t5", "Minimum"), c.minimum);
        f(0x36, QT_TRANSLATE_NOOP("t5", "Maximum"), c.maximum);
        f(0x3A, QT_TRANSLATE_NOOP("t5", "Marks typing"), c.holdFlag, means::keyed(0x5A));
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
        f(0x14, QT_TRANSLATE_NOOP("t5", "Menu page"), c.page, means::page);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Menu area"), c.from, means::apart);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "Menu X"), c.x);
        f(0x21, QT_TRANSLATE_NOOP("t5", "Menu Y"), c.y);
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
    /// In tenths of a second.
    std::uint8_t delay = 0;

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Part of the word"), c.part);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Adds"), c.adds, means::flag);
        f(0x15, QT_TRANSLATE_NOOP("t5", "Wraps around"), c.wraps, means::flag);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Step"), c.step);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Minimum"), c.minimum);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Maximum"), c.maximum);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Once"), c.once, means::flag);
        f(0x1D, QT_TRANSLATE_NOOP("t5", "Delay"), c.delay);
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
        f(0x13, QT_TRANSLATE_NOOP("t5", "Vertical"), c.flags, means::bit(0x0F));
        f(0x13, QT_TRANSLATE_NOOP("t5", "Part of the word"), c.flags,
          means::oneOf(QT_TRANSLATE_NOOP("t5", "Whole word|High byte|Low byte"), 0xF0));
        f(0x14, QT_TRANSLATE_NOOP("t5", "Track"), c.track);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Start value"), c.begin);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "End value"), c.end);
    }
};

/// Takes the date and the time as YYMMDDhhmmss.
struct ClockInput {
    static constexpr std::uint8_t type = 0x04;
    static constexpr std::size_t size = 48;
    Point echoEnd;
    Color color;
    std::uint8_t font, width, whiteCursor;
    Keypad keypad;

    static void fields(auto& c, auto f)
    {
        f(0x14, QT_TRANSLATE_NOOP("t5", "Echo end"), c.echoEnd, means::apart);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Font"), c.font);
        f(0x1B, QT_TRANSLATE_NOOP("t5", "Glyph width"), c.width);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "White cursor"), c.whiteCursor, means::flag);
        f(0x1D, QT_TRANSLATE_NOOP("t5", "Keypad"), c.keypad.isElsewhere, means::keypadPlace);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "Keypad page"), c.keypad.page, means::page);
        f(0x21, QT_TRANSLATE_NOOP("t5", "Keypad area"), c.keypad.from, means::apart);
        f(0x29, QT_TRANSLATE_NOOP("t5", "Keypad position"), c.keypad.at, means::apart);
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
        f(0x14, QT_TRANSLATE_NOOP("t5", "Starts with the text"), c.edits, means::flag);
        f(0x15, QT_TRANSLATE_NOOP("t5", "Font"), c.font);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Glyph width"), c.width);
        f(0x17, QT_TRANSLATE_NOOP("t5", "Glyph height"), c.height);
        f(0x18, QT_TRANSLATE_NOOP("t5", "White cursor"), c.whiteCursor, means::flag);
        f(0x19, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x1B, QT_TRANSLATE_NOOP("t5", "Echo start"), c.echoStart, means::apart);
        f(0x1F, QT_TRANSLATE_NOOP("t5", "Tells its length"), c.statusFlag, means::keyed(0x55));
        f(0x21, QT_TRANSLATE_NOOP("t5", "Echo end"), c.echoEnd, means::apart);
        f(0x25, QT_TRANSLATE_NOOP("t5", "Keypad"), c.keypad.isElsewhere, means::keypadPlace);
        f(0x26, QT_TRANSLATE_NOOP("t5", "Keypad page"), c.keypad.page, means::page);
        f(0x28, QT_TRANSLATE_NOOP("t5", "Keypad area"), c.keypad.from, means::apart);
        f(0x31, QT_TRANSLATE_NOOP("t5", "Keypad position"), c.keypad.at, means::apart);
        f(0x35, QT_TRANSLATE_NOOP("t5", "Shows stars"), c.hides, means::flag);
        f(0x36, QT_TRANSLATE_NOOP("t5", "Transparency"), c.keypad.transparency);
    }
};

/// The same type with a last byte that is not 0. It types ASCII here, since it has no pinyin.
struct GbkInput : TextInput {
    std::uint8_t wideFont = 0, hintSize = 0, hintLayout = 0, hintGap = 0, method = 2;
    Color hintColor = {};
    Point hintAt = {};

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Most words"), c.mostWords);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Starts with the text"), c.edits, means::flag);
        f(0x15, QT_TRANSLATE_NOOP("t5", "Font"), c.font);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Wide font"), c.wideFont);
        f(0x17, QT_TRANSLATE_NOOP("t5", "Hint size"), c.hintSize);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Glyph height"), c.height);
        f(0x19, QT_TRANSLATE_NOOP("t5", "White cursor"), c.whiteCursor, means::flag);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Hint colour"), c.hintColor);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "Hint layout"), c.hintLayout);
        f(0x1F, QT_TRANSLATE_NOOP("t5", "Tells its length"), c.statusFlag, means::keyed(0xAA));
        f(0x21, QT_TRANSLATE_NOOP("t5", "Echo start"), c.echoStart, means::apart);
        f(0x25, QT_TRANSLATE_NOOP("t5", "Echo end"), c.echoEnd, means::apart);
        f(0x29, QT_TRANSLATE_NOOP("t5", "Hint position"), c.hintAt, means::apart);
        f(0x2D, QT_TRANSLATE_NOOP("t5", "Hint gap"), c.hintGap);
        f(0x2F, QT_TRANSLATE_NOOP("t5", "Keypad"), c.keypad.isElsewhere, means::keypadPlace);
        f(0x31, QT_TRANSLATE_NOOP("t5", "Keypad page"), c.keypad.page, means::page);
        f(0x33, QT_TRANSLATE_NOOP("t5", "Keypad area"), c.keypad.from, means::apart);
        f(0x3B, QT_TRANSLATE_NOOP("t5", "Keypad position"), c.keypad.at, means::apart);
        f(0x3F, QT_TRANSLATE_NOOP("t5", "Input method"), c.method);
    }
};

struct Parameters {
    static constexpr std::uint8_t type = 0x07;
    static constexpr std::size_t size = 32;
    std::uint8_t mode;
    Chars<14> data;

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "Mode"), c.mode);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Data"), c.data, means::hex);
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
        f(0x11, QT_TRANSLATE_NOOP("t5", "Press: copies"), c.press.mode, means::flag);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Press: source"), c.press.from);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Press: target"), c.press.to);
        f(0x17, QT_TRANSLATE_NOOP("t5", "Press: bytes"), c.press.length);
        f(0x19, QT_TRANSLATE_NOOP("t5", "Hold: copies"), c.hold.mode, means::flag);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Hold: source"), c.hold.from);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Hold: target"), c.hold.to);
        f(0x1F, QT_TRANSLATE_NOOP("t5", "Hold: bytes"), c.hold.length);
        f(0x21, QT_TRANSLATE_NOOP("t5", "Release: copies"), c.release.mode, means::flag);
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

/// The word after its VP gets 00 or FF for up or down, and the number of steps.
struct RelativeSwipe {
    static constexpr std::uint8_t type = 0x0A;
    static constexpr std::size_t size = 32;
    Vp vp;
    std::uint8_t vertical, stepLength;

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Vertical"), c.vertical, means::flag);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Pixels a step"), c.stepLength);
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
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Tells the page"), c.flags, means::bit(0x7F));
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Vertical"), c.flags, means::bit(0x80));
        f(0x1D, QT_TRANSLATE_NOOP("t5", "Speed"), c.speed);
    }
};

/// Moves the window of the panning icon that has its VP.
struct IconSwipe {
    static constexpr std::uint8_t type = 0x0C;
    static constexpr std::size_t size = 32;
    Vp vp;
    std::uint8_t vertical;
    std::uint16_t icon;
    std::uint8_t speed;

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Vertical"), c.vertical, means::flag);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Icon"), c.icon);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Speed"), c.speed);
    }
};

struct BitButton {
    static constexpr std::uint8_t type = 0x0D;
    static constexpr std::size_t size = 32;
    enum class Effect : std::uint8_t { Clear, Set, Toggle, WhileHeld };
    Vp vp;
    std::uint8_t bit;
    Effect effect;

    [[nodiscard]] WordPart part() const { return static_cast<WordPart>(0x10U | (bit & 0x0FU)); }

    static void fields(auto& c, auto f)
    {
        f(0x11, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Bit"), c.bit, means::bits(0x0F));
        f(0x14, QT_TRANSLATE_NOOP("t5", "On press"), c.effect,
          means::oneOf(QT_TRANSLATE_NOOP("t5", "Clear|Set|Toggle|Set while held")));
    }
};

using Touch = std::variant<OtherControl, BasicTouch, GbkInput, NumberInput, Popup, Increment, Drag,
                           ClockInput, ReturnKey, TextInput, Parameters, CopyOnPress, Rotary,
                           RelativeSwipe, PageSwipe, IconSwipe, BitButton>;

} // namespace t5::t5l
