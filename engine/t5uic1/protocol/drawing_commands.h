#pragma once

// Commands that draw from their own data and from the font.

#include "engine/pixels/color.h"
#include "engine/t5uic1/protocol/fields.h"
#include "engine/values/bytes.h"

namespace t5 {

struct Clear {
    static constexpr Opcode opcode{0x01};
    static constexpr std::string_view name = "clear";

    Color color;

    static void fields(auto& c, auto& f) { f.field("color", c.color); }
    bool operator==(const Clear&) const = default;
};

/// Each point is the top left of a block.
struct DrawPoints {
    static constexpr Opcode opcode{0x02};
    static constexpr std::string_view name = "points";

    Color color;
    std::uint8_t blockWidth = 1;
    std::uint8_t blockHeight = 1;
    std::vector<Point> points;

    static void fields(auto& c, auto& f)
    {
        f.field("color", c.color);
        f.field("blockWidth", c.blockWidth);
        f.field("blockHeight", c.blockHeight);
        f.rest("points", c.points, 1);
    }
    bool operator==(const DrawPoints&) const = default;
};

struct DrawLines {
    static constexpr Opcode opcode{0x03};
    static constexpr std::string_view name = "lines";

    Color color;
    std::vector<Point> points;

    static void fields(auto& c, auto& f)
    {
        f.field("color", c.color);
        f.rest("points", c.points, 1);
    }
    bool operator==(const DrawLines&) const = default;
};

struct DrawRectangle {
    static constexpr Opcode opcode{0x05};
    static constexpr std::string_view name = "rectangle";

    RectangleMode mode = RectangleMode::Fill;
    Color color;
    Rect area;

    static void fields(auto& c, auto& f)
    {
        f.field("mode", c.mode);
        f.field("color", c.color);
        f.field("area", c.area);
    }
    bool operator==(const DrawRectangle&) const = default;
};

/// `bits` has the layout of `BitmapView`; its length gives the height.
struct DrawBitmap {
    static constexpr Opcode opcode{0x08};
    static constexpr std::string_view name = "bitmap";

    Point at;
    std::uint16_t width = 8;
    Color color;
    Color background;
    Bytes bits;

    static void fields(auto& c, auto& f)
    {
        f.field("at", c.at);
        f.field("width", c.width);
        f.field("color", c.color);
        f.field("background", c.background);
        f.rest("bits", c.bits, 1);
    }
    bool operator==(const DrawBitmap&) const = default;
};

struct MoveArea {
    static constexpr Opcode opcode{0x09};
    static constexpr std::string_view name = "move";

    /// Whether the gap gets `color`, or the pixels that left on the other side.
    bool fillGap = true;
    Direction direction = Direction::Left;
    std::uint16_t distance = 0;
    Color color;
    Rect area;

    static void fields(auto& c, auto& f)
    {
        f.packed(Bits{"fillGap", c.fillGap, 0x80}, Bits{"direction", c.direction, 0x0F});
        f.field("distance", c.distance);
        f.field("color", c.color);
        f.field("area", c.area);
    }
    bool operator==(const MoveArea&) const = default;
};

struct DrawText {
    static constexpr Opcode opcode{0x11};
    static constexpr std::string_view name = "text";

    bool proportional = false;
    bool opaque = false;
    FontSize font = FontSize::W8;
    Color color;
    Color background;
    Point at;
    /// ASCII and GB2312.
    Bytes text;

    static void fields(auto& c, auto& f)
    {
        f.packed(Bits{"proportional", c.proportional, 0x80}, Bits{"opaque", c.opaque, 0x40},
                 Bits{"font", c.font, 0x0F});
        f.field("color", c.color);
        f.field("background", c.background);
        f.field("at", c.at);
        f.text("text", c.text);
    }
    bool operator==(const DrawText&) const = default;
};

struct DrawNumber {
    static constexpr Opcode opcode{0x14};
    static constexpr std::string_view name = "number";

    bool opaque = false;
    bool isSigned = false;
    /// Whether unused leading places keep their cells.
    bool padded = false;
    bool padWithZeros = false;
    FontSize font = FontSize::W8;
    Color color;
    Color background;
    std::uint8_t digits = 1;
    std::uint8_t decimals = 0;
    Point at;
    /// A big-endian integer of 1 to 8 bytes, shown divided by 10 ^ `decimals`.
    Bytes value;

    static void fields(auto& c, auto& f)
    {
        f.packed(Bits{"opaque", c.opaque, 0x80}, Bits{"isSigned", c.isSigned, 0x40},
                 Bits{"padded", c.padded, 0x20}, Bits{"padWithZeros", c.padWithZeros, 0x10},
                 Bits{"font", c.font, 0x0F});
        f.field("color", c.color);
        f.field("background", c.background);
        f.field("digits", c.digits);
        f.field("decimals", c.decimals);
        f.field("at", c.at);
        f.rest("value", c.value, 1);
    }
    bool operator==(const DrawNumber&) const = default;
};

struct DrawQrCode {
    static constexpr Opcode opcode{0x21};
    static constexpr std::string_view name = "qr-code";

    Point at;
    std::uint8_t moduleSize = 1;
    Bytes text;

    static void fields(auto& c, auto& f)
    {
        f.field("at", c.at);
        f.field("moduleSize", c.moduleSize);
        f.text("text", c.text);
    }
    bool operator==(const DrawQrCode&) const = default;
};

struct DrawEan13 {
    static constexpr Opcode opcode{0x2A};
    static constexpr std::string_view name = "ean-13";

    Point at;
    /// Twelve values from 0 to 9. The panel adds the check digit.
    Bytes digits;

    static void fields(auto& c, auto& f)
    {
        f.field("at", c.at);
        f.rest("digits", c.digits, ean13DataDigits);
    }
    bool operator==(const DrawEan13&) const = default;
};

} // namespace t5
