#pragma once

#include "engine/t5l/formats/values.h"

// The display controls of 14*.BIN. An `icl` is the slot of an ICL file, and a `mode` of 0 leaves
// out an icon's background.

namespace t5::t5l {

/// How an icon is mixed with what is below it. The brightnesses are of 256, and count in mode 2.
struct Overlay {
    static constexpr std::uint8_t weighted = 2;

    std::uint8_t mode, icon, ground;

    static void fields(auto& c, auto f, std::size_t at)
    {
        f(at, QT_TRANSLATE_NOOP("t5", "Overlay mode"), c.mode);
        f(at + 1, QT_TRANSLATE_NOOP("t5", "Icon brightness"), c.icon);
        f(at + 2, QT_TRANSLATE_NOOP("t5", "Ground brightness"), c.ground);
    }
};

struct IconDisplay {
    static constexpr std::uint8_t type = 0x00;
    Vp vp;
    Point at;
    std::int16_t minimum, maximum;
    std::uint16_t first, last;
    std::uint8_t icl, mode, filter;
    Overlay overlay = {};

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Minimum"), c.minimum);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Maximum"), c.maximum);
        f(0x10, QT_TRANSLATE_NOOP("t5", "First icon"), c.first);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Last icon"), c.last);
        f(0x14, QT_TRANSLATE_NOOP("t5", "ICL slot"), c.icl);
        f(0x15, QT_TRANSLATE_NOOP("t5", "Opaque"), c.mode, means::flag);
        Overlay::fields(c.overlay, f, 0x16);
        f(0x19, QT_TRANSLATE_NOOP("t5", "Filter"), c.filter);
    }
};

struct AnimatedIcon {
    static constexpr std::uint8_t type = 0x01;
    Vp vp;
    Point at;
    std::uint16_t restarts, stopValue, runValue, stopIcon, first, last;
    std::uint8_t icl, mode, cycles, once, filter;
    Overlay overlay = {};

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Starts over"), c.restarts, means::flag);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Stop value"), c.stopValue);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Run value"), c.runValue);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Stop icon"), c.stopIcon);
        f(0x14, QT_TRANSLATE_NOOP("t5", "First icon"), c.first);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Last icon"), c.last);
        f(0x18, QT_TRANSLATE_NOOP("t5", "ICL slot"), c.icl);
        f(0x19, QT_TRANSLATE_NOOP("t5", "Opaque"), c.mode, means::flag);
        Overlay::fields(c.overlay, f, 0x1A);
        f(0x1D, QT_TRANSLATE_NOOP("t5", "Cycles a frame"), c.cycles);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "Once"), c.once, means::flag);
        f(0x1F, QT_TRANSLATE_NOOP("t5", "Filter"), c.filter);
    }
};

struct Slider {
    static constexpr std::uint8_t type = 0x02;
    Vp vp;
    std::int16_t begin, end;
    std::uint16_t from, to, icon, across;
    std::uint8_t offset, vertical, icl, mode;
    WordPart part;
    std::uint8_t filter;
    Overlay overlay = {};

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Start value"), c.begin);
        f(0x0A, QT_TRANSLATE_NOOP("t5", "End value"), c.end);
        const bool isUpright = c.vertical != 0;
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Start position"), c.from, isUpright ? means::y : means::x);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "End position"), c.to, isUpright ? means::y : means::x);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Icon"), c.icon);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Position across"), c.across,
          isUpright ? means::x : means::y);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Offset"), c.offset);
        f(0x15, QT_TRANSLATE_NOOP("t5", "Vertical"), c.vertical, means::fixed);
        f(0x16, QT_TRANSLATE_NOOP("t5", "ICL slot"), c.icl);
        f(0x17, QT_TRANSLATE_NOOP("t5", "Opaque"), c.mode, means::flag);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Part of the word"), c.part);
        Overlay::fields(c.overlay, f, 0x19);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Filter"), c.filter);
    }
};

/// Its icons are "0123456789-." in turn.
struct IconDigits {
    static constexpr std::uint8_t type = 0x03;
    Vp vp;
    Point at;
    std::uint16_t zero;
    std::uint8_t icl, mode, digits, decimals;
    ValueType valueType;
    std::uint8_t flags, filter;
    Overlay overlay = {};

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Icon of 0"), c.zero);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "ICL slot"), c.icl);
        f(0x0F, QT_TRANSLATE_NOOP("t5", "Opaque"), c.mode, means::flag);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Digits"), c.digits);
        f(0x11, QT_TRANSLATE_NOOP("t5", "Decimals"), c.decimals);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Type"), c.valueType);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Alignment"), c.flags, means::alignment(0x03));
        f(0x13, QT_TRANSLATE_NOOP("t5", "Leading zeros"), c.flags, means::bit(0x80));
        Overlay::fields(c.overlay, f, 0x14);
        f(0x17, QT_TRANSLATE_NOOP("t5", "Filter"), c.filter);
    }
};

struct PageAnimation {
    static constexpr std::uint8_t type = 0x04;
    std::uint16_t first, last;
    /// In units of 8 ms.
    std::uint8_t frameTime;
    /// 0 for the backgrounds.
    std::uint8_t icl;
    /// Only a panel with NAND flash goes there.
    std::uint16_t endPage = 0;

    static void fields(auto& c, auto f)
    {
        f(0x08, QT_TRANSLATE_NOOP("t5", "First page"), c.first);
        f(0x0A, QT_TRANSLATE_NOOP("t5", "Last page"), c.last);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Frame time"), c.frameTime);
        f(0x0D, QT_TRANSLATE_NOOP("t5", "ICL slot"), c.icl);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "End page"), c.endPage);
    }
};

/// Angles are in half degrees, clockwise from the icon as it is stored.
struct Needle {
    static constexpr std::uint8_t type = 0x05;
    Vp vp;
    std::uint16_t icon;
    Point pivot, at;
    std::int16_t begin, end;
    std::uint16_t startAngle, endAngle;
    WordPart part;
    std::uint8_t icl, mode, filter;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Icon"), c.icon);
        f(0x0A, QT_TRANSLATE_NOOP("t5", "Pivot"), c.pivot, means::apart);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Start value"), c.begin);
        f(0x14, QT_TRANSLATE_NOOP("t5", "End value"), c.end);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Start angle"), c.startAngle);
        f(0x18, QT_TRANSLATE_NOOP("t5", "End angle"), c.endAngle);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Part of the word"), c.part);
        f(0x1B, QT_TRANSLATE_NOOP("t5", "ICL slot"), c.icl);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Opaque"), c.mode, means::flag);
        f(0x1D, QT_TRANSLATE_NOOP("t5", "Filter"), c.filter);
    }
};

struct BitIcons {
    static constexpr std::uint8_t type = 0x06;
    Vp vp;
    std::uint16_t mask;
    std::uint8_t look, arrangement, mode, icl;
    std::uint16_t firstOff, lastOff, firstOn, lastOn;
    Point at;
    std::uint16_t pitch;
    std::uint8_t filter;
    Vp scratch = {};

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Scratch VP"), c.scratch);
        f(0x0A, QT_TRANSLATE_NOOP("t5", "Mask"), c.mask, means::hex);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "For 0 and 1"), c.look,
          means::oneOf(QT_TRANSLATE_NOOP(
              "t5", "Icon, icon|Icon, nothing|Icon, animation|Nothing, icon|Nothing, "
                    "animation|Animation, icon|Animation, nothing|Animation, animation")));
        f(0x0D, QT_TRANSLATE_NOOP("t5", "Vertical"), c.arrangement, means::bit(0x01));
        f(0x0D, QT_TRANSLATE_NOOP("t5", "Leaves gaps"), c.arrangement, means::bit(0x02));
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Opaque"), c.mode, means::flag);
        f(0x0F, QT_TRANSLATE_NOOP("t5", "ICL slot"), c.icl);
        f(0x10, QT_TRANSLATE_NOOP("t5", "First icon for 0"), c.firstOff);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Last icon for 0"), c.lastOff);
        f(0x14, QT_TRANSLATE_NOOP("t5", "First icon for 1"), c.firstOn);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Last icon for 1"), c.lastOn);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Pitch"), c.pitch);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "Filter"), c.filter);
    }
};

struct NumberDisplay {
    static constexpr std::uint8_t type = 0x10;
    Vp vp;
    Point at;
    Color color;
    std::uint8_t font, width, flags, digits, decimals;
    ValueType valueType;
    std::uint8_t unitLength;
    Chars<11> unit;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Font"), c.font);
        f(0x0F, QT_TRANSLATE_NOOP("t5", "Glyph width"), c.width);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Alignment"), c.flags, means::alignment(0x03));
        f(0x10, QT_TRANSLATE_NOOP("t5", "Leading zeros"), c.flags, means::bit(0x40));
        f(0x10, QT_TRANSLATE_NOOP("t5", "Proportional"), c.flags, means::bit(0x80));
        f(0x11, QT_TRANSLATE_NOOP("t5", "Digits"), c.digits);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Decimals"), c.decimals);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Type"), c.valueType);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Unit length"), c.unitLength, means::derived);
        f(0x15, QT_TRANSLATE_NOOP("t5", "Unit"), c.unit, means::counted);
    }
};

enum class Encoding : std::uint8_t { EightBit, Gb2312, Gbk, Big5, ShiftJis, Unicode };

/// The same in the two kinds of text, but for where it starts.
struct Lettering {
    std::uint8_t narrowFont, wideFont, width, height, flags, gap;

    [[nodiscard]] Encoding encoding() const { return static_cast<Encoding>(flags & 0x0FU); }

    static void fields(auto& c, auto f, std::size_t at)
    {
        f(at, QT_TRANSLATE_NOOP("t5", "Narrow font"), c.narrowFont);
        f(at + 1, QT_TRANSLATE_NOOP("t5", "Wide font"), c.wideFont);
        f(at + 2, QT_TRANSLATE_NOOP("t5", "Dots across"), c.width);
        f(at + 3, QT_TRANSLATE_NOOP("t5", "Dots down"), c.height);
        f(at + 4, QT_TRANSLATE_NOOP("t5", "Encoding"), c.flags, means::encoding(0x0F));
        f(at + 4, QT_TRANSLATE_NOOP("t5", "Proportional"), c.flags, means::bit(0x80));
        f(at + 5, QT_TRANSLATE_NOOP("t5", "Gap"), c.gap);
    }
};

struct TextDisplay {
    static constexpr std::uint8_t type = 0x11;
    Vp vp;
    Point at;
    Color color;
    Rect box;
    std::uint16_t mostBytes;
    Lettering lettering;
    std::uint8_t lineGap;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Box"), c.box);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Most bytes"), c.mostBytes);
        Lettering::fields(c.lettering, f, 0x18);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Alignment"), c.lettering.flags, means::alignment(0x60));
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Centred vertically"), c.lettering.flags, means::bit(0x10));
        f(0x1E, QT_TRANSLATE_NOOP("t5", "Line gap"), c.lineGap);
    }
};

struct TextClock {
    static constexpr std::uint8_t type = 0x12;
    Point at;
    Color color;
    std::uint8_t font, width;
    Chars<16> format;

    static void fields(auto& c, auto f)
    {
        f(0x08, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Font"), c.font, means::bits(0x7F));
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Proportional"), c.font, means::bit(0x80));
        f(0x0F, QT_TRANSLATE_NOOP("t5", "Glyph width"), c.width);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Format"), c.format);
    }
};

/// The same type, with 1 in place of a VP.
struct DialClock {
    static constexpr std::uint8_t type = 0x12;
    static constexpr std::uint16_t noHand = 0xFFFF;
    Point at;
    std::array<std::uint16_t, 3> icons;
    std::array<Point, 3> pivots;
    std::uint8_t icl;

    static void fields(auto& c, auto f)
    {
        f(0x08, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Hour icon"), c.icons[0]);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Hour pivot"), c.pivots[0], means::apart);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Minute icon"), c.icons[1]);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Minute pivot"), c.pivots[1], means::apart);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Second icon"), c.icons[2]);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Second pivot"), c.pivots[2], means::apart);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "ICL slot"), c.icl);
    }
};

struct HexDisplay {
    static constexpr std::uint8_t type = 0x13;
    Vp vp;
    Point at;
    Color color;
    std::uint8_t flags, font, width;
    Chars<15> separators;

    [[nodiscard]] std::size_t byteCount() const { return flags & 0x0FU; }

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Bytes"), c.flags, means::bits(0x0F));
        f(0x0E, QT_TRANSLATE_NOOP("t5", "In decimal"), c.flags, means::bit(0x80));
        f(0x0F, QT_TRANSLATE_NOOP("t5", "Font"), c.font);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Glyph width"), c.width);
        f(0x11, QT_TRANSLATE_NOOP("t5", "Separators"), c.separators);
    }
};

struct ScrollingText {
    static constexpr std::uint8_t type = 0x14;
    /// The panel keeps its own state in the words before the text.
    static constexpr int textOffset = 3;
    Vp vp;
    std::uint8_t direction, speed, alignment;
    Color color;
    Rect box;
    Lettering lettering;
    std::uint8_t command = 0, pause = 0;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "To the right"), c.direction, means::flag);
        f(0x09, QT_TRANSLATE_NOOP("t5", "Speed"), c.speed);
        f(0x0A, QT_TRANSLATE_NOOP("t5", "Alignment"), c.alignment, means::alignment());
        f(0x0B, QT_TRANSLATE_NOOP("t5", "Run control"), c.command);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Box"), c.box);
        Lettering::fields(c.lettering, f, 0x16);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Cycles a step"), c.pause);
    }
};

struct Curve {
    static constexpr std::uint8_t type = 0x20;
    std::uint8_t direction;
    Rect box;
    std::uint16_t centreY, centreValue;
    Color color;
    std::uint16_t scale;
    std::uint8_t channel, step, lineWidth;
    std::uint8_t flags = 0;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "To the right"), c.direction, means::flag);
        f(0x07, QT_TRANSLATE_NOOP("t5", "Flags"), c.flags, means::hex);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Box"), c.box);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Centre Y"), c.centreY, means::y);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Centre value"), c.centreValue);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Scale"), c.scale);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Channel"), c.channel);
        f(0x19, QT_TRANSLATE_NOOP("t5", "Step"), c.step);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Line width"), c.lineWidth);
    }
};

/// Carries out the list of shapes that starts at its VP.
struct DrawingArea {
    static constexpr std::uint8_t type = 0x21;
    Vp vp;
    Rect box;
    std::uint8_t pixelSize;
    std::uint8_t dashFlag = 0;
    /// The lengths of two dashes and of the gaps after them.
    std::uint32_t dashes = 0;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Box"), c.box);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Dashed"), c.dashFlag, means::keyed(0x5A));
        f(0x11, QT_TRANSLATE_NOOP("t5", "Dashes"), c.dashes, means::hex);
        f(0x15, QT_TRANSLATE_NOOP("t5", "Pixel size"), c.pixelSize);
    }
};

struct QrDisplay {
    static constexpr std::uint8_t type = 0x25;
    static constexpr std::size_t mostBytes = 458;
    Vp vp;
    Point at;
    std::uint16_t moduleSize;
    std::uint8_t isAlwaysLarge;
    std::uint8_t flags = 0;
    Color ink = {}, paper = {};

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Module size"), c.moduleSize);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Always large"), c.isAlwaysLarge, means::flag);
        f(0x0F, QT_TRANSLATE_NOOP("t5", "Own colours"), c.flags, means::bit(0x80));
        f(0x10, QT_TRANSLATE_NOOP("t5", "Colour"), c.ink);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Background"), c.paper);
    }
};

struct AreaBrightness {
    static constexpr std::uint8_t type = 0x26;
    Vp vp;
    Rect box;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Box"), c.box);
    }
};

} // namespace t5::t5l
