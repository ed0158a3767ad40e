#pragma once

// Groups of properties that several shapes share.

#include "engine/design/model/hardware.h"
#include "engine/design/model/values.h"

namespace t5 {

struct PropertyRow;

inline constexpr Color defaultMuted = Color::fromRgb(0x94, 0xA2, 0xB5);
inline constexpr Color defaultAccent = Color::fromRgb(0x29, 0x9E, 0xF7);
inline constexpr Color defaultSurface = Color::fromRgb(0x29, 0x34, 0x42);

/// The typeface of anti-aliased text.
struct SmoothType {
    /// As `TextRole::SmoothTypeface` has it.
    QString typeface = {};
    int size = 18;
    /// The `NamedTextStyle` that these two follow.
    QString style = {};

    [[nodiscard]] bool isSet() const { return !typeface.isEmpty(); }
    void describe(PropertyList& properties);
    bool operator==(const SmoothType&) const = default;
};

struct NamedTextStyle {
    QString name;
    SmoothType smooth = {"Inter"};
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const NamedTextStyle&) const = default;
};

struct TextStyle {
    FontSize font = FontSize::W10;
    ColorValue color = {white};
    /// Whether the cells are filled with `background`.
    bool opaque = false;
    ColorValue background = {black};
    SmoothType smooth = {};

    void describe(PropertyList& properties, bool hasBigDigits = false);
    bool operator==(const TextStyle&) const = default;
};

/// How the dark pixels of an icon or of a part of a picture are treated.
struct Transparency {
    enum class Filter : std::uint8_t { None, Black, NearBlack };

    Filter filter = Filter::None;
    bool restore = false;

    [[nodiscard]] Blend blend() const
    {
        return {filter == Filter::None, restore, filter == Filter::NearBlack};
    }

    void describe(PropertyList& properties);
    bool operator==(const Transparency&) const = default;
};

/// The colours of something that the knob can rest on.
struct SelectionColors {
    ColorValue text = {white};
    ColorValue fill = {defaultSurface};
    ColorValue selectedText = {black};
    ColorValue selectedFill = {defaultAccent};

    void describe(PropertyList& properties);
    bool operator==(const SelectionColors&) const = default;
};

/// What stands in place of a number's leading zeros.
enum class Padding : std::uint8_t { None, Spaces, Zeros };

enum class NumberFormat : std::uint8_t {
    Plain,
    /// These two take seconds.
    MinutesSeconds,
    HoursMinutes
};

enum class Alignment : std::uint8_t { Start, Centre, End };

/// The property "align".
PropertyRow& describeAlignment(PropertyList& properties, Alignment& across);

/// Where something `length` long starts within `room`. Never before the start.
[[nodiscard]] constexpr int alignedOffset(Alignment alignment, int length, int room)
{
    return std::max(0, room - length) * static_cast<int>(alignment) / 2;
}

} // namespace t5
