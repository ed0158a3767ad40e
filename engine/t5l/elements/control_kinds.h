#pragma once

#include "engine/design/model/property.h"
#include "engine/t5l/formats/display_file.h"
#include "engine/t5l/formats/touch_file.h"

namespace t5::t5l {

/// Some bits of a record, as a property of its element.
struct ControlField {
    enum class Type : std::uint8_t { Number, Flag, Choice, Hex, Color, Page, Text, CountedText };

    std::string key;
    QString label;
    Type type = Type::Number;
    std::size_t at = 0;
    std::size_t length = 1;
    /// 0 for all bits.
    unsigned mask = 0;
    bool isSigned = false;
    /// What the bits hold for each choice, or for a flag that is off and on.
    std::vector<unsigned> codes = {};
    Choices choices = {};
    /// The field that it counts from, and moves with.
    std::optional<std::size_t> origin = {};
    bool isRare = false;

    /// These two are for a field of at most four bytes.
    [[nodiscard]] unsigned bitsIn(ByteView record) const;
    void putBits(Bytes& record, unsigned bits) const;
};

/// A type of display or touch control, as a type of element.
struct ControlKind {
    std::string key;
    QString title;
    std::string_view icon;
    bool isTouch = false;
    /// The record of a new one.
    Bytes blank;
    /// One that has a place starts with x and y, and one that has a box then with its size.
    std::vector<ControlField> fields = {};
    bool hasPlace = false;
    bool hasBox = false;
    /// Where its VP is, and how many words after that its variable starts.
    std::optional<std::size_t> vpAt = {};
    int variableOffset = 0;
};

[[nodiscard]] const std::vector<ControlKind>& controlKinds();
[[nodiscard]] const ControlKind& kindOf(const DisplayRecord& record);
[[nodiscard]] const ControlKind& kindOf(const TouchControl& control);

} // namespace t5::t5l
