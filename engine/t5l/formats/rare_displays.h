#pragma once

#include "engine/t5l/formats/displays.h"

// The display controls that few sets have. Only 08, 16 and 23 have been seen in real ones.

namespace t5::t5l {

/// A window on a larger icon. Its VP holds how far the window has moved.
struct PanningIcon {
    static constexpr std::uint8_t type = 0x07;
    Vp vp;
    std::uint8_t icl, mode, filter, vertical;
    std::uint16_t icon;
    Rect box;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "ICL slot"), c.icl);
        f(0x09, QT_TRANSLATE_NOOP("t5", "Opaque"), c.mode, means::flag);
        f(0x0A, QT_TRANSLATE_NOOP("t5", "Filter"), c.filter);
        f(0x0B, QT_TRANSLATE_NOOP("t5", "Vertical"), c.vertical, means::flag);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Icon"), c.icon);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Box"), c.box);
    }
};

/// Its VP holds 5AA5, the length in bytes, and the JPEG.
struct RamJpeg {
    static constexpr std::uint8_t type = 0x08;
    Vp vp;
    Point at;
    std::uint16_t width, height;
    std::uint8_t brightness, isSeeThrough, filter, flags;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Width"), c.width);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Height"), c.height);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Brightness"), c.brightness);
        f(0x11, QT_TRANSLATE_NOOP("t5", "See through"), c.isSeeThrough, means::flag);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Filter"), c.filter);
        f(0x13, QT_TRANSLATE_NOOP("t5", "Flags"), c.flags, means::hex);
    }
};

/// Its VP holds 5A, a count, the filter with 80 for opaque, and a brightness. Each copy has x and y
/// in one list, and x, y, width and height in the other.
struct BatchIcons {
    static constexpr std::uint8_t type = 0x09;
    Vp vp, targets, sources;
    std::uint16_t most;
    std::uint8_t isFromIcon, icl;
    std::uint16_t icon;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "VP of the targets"), c.targets);
        f(0x0A, QT_TRANSLATE_NOOP("t5", "VP of the sources"), c.sources);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Most copies"), c.most);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "From an icon"), c.isFromIcon, means::flag);
        f(0x0F, QT_TRANSLATE_NOOP("t5", "ICL slot"), c.icl);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Icon"), c.icon);
    }
};

/// A value between its neighbours. The word after it is for a relative swipe.
struct ValueWheel {
    static constexpr std::uint8_t type = 0x15;
    Vp vp;
    std::int16_t minimum, maximum;
    std::uint8_t digits, decimals, rows, flags;
    Point at;
    std::uint16_t step;
    std::uint8_t width, height;
    Color color;
    std::uint8_t chosenWidth, chosenHeight;
    Color chosenColor;
    std::uint8_t font;

    [[nodiscard]] bool wraps() const { return (flags & 4U) != 0; }

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Minimum"), c.minimum);
        f(0x0A, QT_TRANSLATE_NOOP("t5", "Maximum"), c.maximum);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Digits"), c.digits);
        f(0x0D, QT_TRANSLATE_NOOP("t5", "Decimals"), c.decimals);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Rows"), c.rows);
        f(0x0F, QT_TRANSLATE_NOOP("t5", "Leading zeros"), c.flags, means::bit(1));
        f(0x0F, QT_TRANSLATE_NOOP("t5", "Plus sign"), c.flags, means::bit(2));
        f(0x0F, QT_TRANSLATE_NOOP("t5", "Wraps around"), c.flags, means::bit(4));
        f(0x10, QT_TRANSLATE_NOOP("t5", "Centre"), c.at);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Step"), c.step);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Glyph width"), c.width);
        f(0x17, QT_TRANSLATE_NOOP("t5", "Glyph height"), c.height);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Selected width"), c.chosenWidth);
        f(0x1B, QT_TRANSLATE_NOOP("t5", "Selected height"), c.chosenHeight);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Selected colour"), c.chosenColor);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "Font"), c.font);
    }
};

/// UTF-16 in an anti-aliased font, which has one size.
struct GreyText {
    static constexpr std::uint8_t type = 0x16;
    Vp vp;
    Point at;
    Color color;
    Rect box;
    std::uint16_t mostBytes, font;
    std::uint8_t scale, gap, lineGap, alignment;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Box"), c.box);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Most bytes"), c.mostBytes);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Font"), c.font);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Size in sixteenths"), c.scale, means::bits(0x7F));
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Proportional"), c.scale, means::bit(0x80));
        f(0x1D, QT_TRANSLATE_NOOP("t5", "Gap"), c.gap);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "Line gap"), c.lineGap);
        f(0x1F, QT_TRANSLATE_NOOP("t5", "Alignment"), c.alignment, means::alignment(0x03));
        f(0x1F, QT_TRANSLATE_NOOP("t5", "Alignment down"), c.alignment, means::bits(0xF0));
    }
};

/// A value wheel in an anti-aliased font.
struct Roller {
    static constexpr std::uint8_t type = 0x17;
    Vp vp;
    std::uint8_t form, places;
    std::uint16_t step;
    std::int16_t minimum, maximum;
    std::uint8_t flags, speed;
    std::uint16_t font;
    Point at;
    std::uint32_t gaps;
    std::uint8_t dimming, pitch, nearScale, farScale;

    [[nodiscard]] bool showsWord() const { return form >> 4U == 0; }
    [[nodiscard]] static bool wraps() { return false; }

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Data type"), c.form, means::bits(0xF0));
        f(0x08, QT_TRANSLATE_NOOP("t5", "Rows on each side"), c.form, means::bits(0x0F));
        f(0x09, QT_TRANSLATE_NOOP("t5", "Digits"), c.places, means::bits(0xF0));
        f(0x09, QT_TRANSLATE_NOOP("t5", "Decimals"), c.places, means::bits(0x0F));
        f(0x0A, QT_TRANSLATE_NOOP("t5", "Step"), c.step);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Minimum"), c.minimum);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Maximum"), c.maximum);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Alignment"), c.flags, means::alignment(0x03));
        f(0x10, QT_TRANSLATE_NOOP("t5", "Leading zeros"), c.flags, means::bit(0x80));
        f(0x11, QT_TRANSLATE_NOOP("t5", "Speed"), c.speed);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Font"), c.font);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Gaps"), c.gaps, means::hex);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Dimming"), c.dimming);
        f(0x1D, QT_TRANSLATE_NOOP("t5", "Pitch"), c.pitch);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "Near scale"), c.nearScale);
        f(0x1F, QT_TRANSLATE_NOOP("t5", "Far scale"), c.farScale);
    }
};

struct GtfText {
    static constexpr std::uint8_t type = 0x18;
    Vp vp;
    std::uint16_t file, face;
    Point at;
    Rect box;
    std::uint8_t gap, lineGap, flags;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "GTF slot"), c.file);
        f(0x0A, QT_TRANSLATE_NOOP("t5", "Font"), c.face);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Box"), c.box);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Gap"), c.gap);
        f(0x19, QT_TRANSLATE_NOOP("t5", "Line gap"), c.lineGap);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Flags"), c.flags, means::hex);
    }
};

/// Its VP holds the cells' texts, row by row.
struct TextTable {
    static constexpr std::uint8_t type = 0x22;
    Vp vp;
    std::uint8_t columns, rows, firstColumn, firstRow, cellWords, encoding;
    Rect box;
    Color lineColor, color;
    std::uint8_t narrowFont, wideFont, width, height, keepsRow, keepsColumn;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Columns"), c.columns);
        f(0x09, QT_TRANSLATE_NOOP("t5", "Rows"), c.rows);
        f(0x0A, QT_TRANSLATE_NOOP("t5", "First column"), c.firstColumn);
        f(0x0B, QT_TRANSLATE_NOOP("t5", "First row"), c.firstRow);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Words a cell"), c.cellWords);
        f(0x0D, QT_TRANSLATE_NOOP("t5", "Encoding"), c.encoding, means::encoding(0x0F));
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Box"), c.box);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Border"), c.lineColor);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Narrow font"), c.narrowFont);
        f(0x1B, QT_TRANSLATE_NOOP("t5", "Wide font"), c.wideFont);
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Dots across"), c.width);
        f(0x1D, QT_TRANSLATE_NOOP("t5", "Dots down"), c.height);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "Keeps the first row"), c.keepsRow, means::flag);
        f(0x1F, QT_TRANSLATE_NOOP("t5", "Keeps the first column"), c.keepsColumn, means::flag);
    }
};

struct ProgressBar {
    static constexpr std::uint8_t type = 0x23;
    Vp vp;
    Rect box;
    Color border, color, background;
    std::int16_t maximum, minimum;
    std::uint8_t flags, direction;
    WordPart part;
    Vp percent;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Box"), c.box);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Border"), c.border);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Colour"), c.color);
        f(0x14, QT_TRANSLATE_NOOP("t5", "Background"), c.background);
        f(0x16, QT_TRANSLATE_NOOP("t5", "Maximum"), c.maximum);
        f(0x18, QT_TRANSLATE_NOOP("t5", "Minimum"), c.minimum);
        f(0x1A, QT_TRANSLATE_NOOP("t5", "No border"), c.flags, means::bit(0x01));
        f(0x1A, QT_TRANSLATE_NOOP("t5", "No background"), c.flags, means::bit(0x02));
        f(0x1A, QT_TRANSLATE_NOOP("t5", "Gives the percentage"), c.flags, means::bit(0x80));
        f(0x1B, QT_TRANSLATE_NOOP("t5", "Direction"), c.direction,
          means::oneOf(QT_TRANSLATE_NOOP("t5", "Right|Left|Up|Down")));
        f(0x1C, QT_TRANSLATE_NOOP("t5", "Part of the word"), c.part);
        f(0x1E, QT_TRANSLATE_NOOP("t5", "VP of the percentage"), c.percent);
    }
};

/// Rolls what is below it round and round.
struct AreaScroll {
    static constexpr std::uint8_t type = 0x24;
    Vp vp;
    Rect box;
    std::uint16_t speed;
    std::uint8_t direction;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Box"), c.box);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Speed"), c.speed);
        f(0x12, QT_TRANSLATE_NOOP("t5", "Direction"), c.direction,
          means::oneOf(QT_TRANSLATE_NOOP("t5", "Left|Right|Up|Down")));
    }
};

/// Writes its data when its page is shown.
struct DataTransfer {
    static constexpr std::uint8_t type = 0x30;
    static constexpr std::uint8_t uploading = 0xFF;
    Vp vp;
    std::uint8_t uploadFlag;
    Chars<22> data;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Tell the host"), c.uploadFlag, means::keyed(uploading));
        f(0x0A, QT_TRANSLATE_NOOP("t5", "Data"), c.data, means::hex);
    }
};

struct Video {
    static constexpr std::uint8_t type = 0x31;
    Vp vp;
    Point at;
    std::uint16_t width, height;
    std::uint8_t rate, form;
    std::uint16_t frames, sound;

    static void fields(auto& c, auto f)
    {
        f(0x06, QT_TRANSLATE_NOOP("t5", "VP"), c.vp);
        f(0x08, QT_TRANSLATE_NOOP("t5", "Position"), c.at);
        f(0x0C, QT_TRANSLATE_NOOP("t5", "Width"), c.width);
        f(0x0E, QT_TRANSLATE_NOOP("t5", "Height"), c.height);
        f(0x10, QT_TRANSLATE_NOOP("t5", "Frames a second"), c.rate);
        f(0x11, QT_TRANSLATE_NOOP("t5", "Data type"), c.form);
        f(0x12, QT_TRANSLATE_NOOP("t5", "ICL slot"), c.frames);
        f(0x14, QT_TRANSLATE_NOOP("t5", "WAE slot"), c.sound);
    }
};

/// One of a type that no guide has.
struct OtherControl {
    std::uint8_t code = 0;

    static void fields(auto& /*c*/, auto /*f*/) {}
};

using Display =
    std::variant<OtherControl, IconDisplay, AnimatedIcon, Slider, IconDigits, PageAnimation, Needle,
                 BitIcons, PanningIcon, RamJpeg, BatchIcons, NumberDisplay, TextDisplay, TextClock,
                 DialClock, HexDisplay, ScrollingText, ValueWheel, GreyText, Roller, GtfText, Curve,
                 DrawingArea, TextTable, ProgressBar, AreaScroll, QrDisplay, AreaBrightness,
                 DataTransfer, Video>;

} // namespace t5::t5l
