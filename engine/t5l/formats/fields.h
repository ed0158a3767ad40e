#pragma once

#include "engine/diagnostics/tr.h"
#include "engine/pixels/color.h"
#include "engine/pixels/geometry.h"
#include "engine/values/bytes.h"

#include <QString>

#include <array>
#include <variant>

// A control's struct lists its fields once, with their offsets, in a member `fields()`. Reading a
// record, writing it and the properties of its element all come from that list. The keys in a
// project file are made of the English labels, so those must stay as they are.

namespace t5::t5l {

/// The address of a word in the variable space.
enum class Vp : std::uint16_t {};

[[nodiscard]] constexpr Vp operator+(Vp vp, int words)
{
    return static_cast<Vp>(static_cast<int>(vp) + words);
}

/// "5020".
[[nodiscard]] QString toString(Vp vp);

/// A page to go to or to take pixels from, which may be none.
struct PageLink {
    std::uint16_t code = 0xFF00;

    [[nodiscard]] std::optional<int> page() const
    {
        return code >> 8U == 0xFF ? std::nullopt : std::optional<int>(code);
    }
};

/// Text that ends at its first zero, or fills the field.
template <std::size_t Length>
using Chars = std::array<std::uint8_t, Length>;

/// What a field is to an editor, where its type does not say. A byte with several meanings is
/// listed once for each.
struct Meaning {
    enum class Kind : std::uint8_t {
        Plain,
        Flag,
        Choice,
        Hex,
        Page,
        /// These two move with the control, as a point or a box does unless it is `Apart`.
        X,
        Y,
        Apart,
        /// It tells two kinds of element apart.
        Fixed,
        /// A text whose length is in the byte before it, which is `Derived`.
        Counted,
        Derived
    };

    Kind kind = Kind::Plain;
    /// 0 for all bits.
    unsigned mask = 0;
    /// With "|" between them.
    const char* choices = nullptr;
    /// What a flag's bits hold.
    unsigned on = 1;
    unsigned off = 0;
};

namespace means {

inline constexpr Meaning flag{Meaning::Kind::Flag};
inline constexpr Meaning hex{Meaning::Kind::Hex};
inline constexpr Meaning page{Meaning::Kind::Page};
inline constexpr Meaning x{Meaning::Kind::X};
inline constexpr Meaning y{Meaning::Kind::Y};
inline constexpr Meaning apart{Meaning::Kind::Apart};
inline constexpr Meaning fixed{Meaning::Kind::Fixed};
inline constexpr Meaning counted{Meaning::Kind::Counted};
inline constexpr Meaning derived{Meaning::Kind::Derived};
inline constexpr Meaning keypadPlace{Meaning::Kind::Choice, 0,
                                     QT_TRANSLATE_NOOP("t5", "On this page|On another page")};

constexpr Meaning bit(unsigned mask)
{
    return {Meaning::Kind::Flag, mask};
}

constexpr Meaning bits(unsigned mask)
{
    return {Meaning::Kind::Plain, mask};
}

constexpr Meaning keyed(unsigned on)
{
    return {Meaning::Kind::Flag, 0, nullptr, on};
}

constexpr Meaning oneOf(const char* choices, unsigned mask = 0)
{
    return {Meaning::Kind::Choice, mask, choices};
}

constexpr Meaning alignment(unsigned mask = 0)
{
    return oneOf(QT_TRANSLATE_NOOP("t5", "Left|Right|Centre"), mask);
}

constexpr Meaning encoding(unsigned mask = 0)
{
    return oneOf(QT_TRANSLATE_NOOP("t5", "8 bits|GB2312|GBK|BIG5|SJIS|Unicode"), mask);
}

} // namespace means

class FieldReader {
public:
    /// The record must hold all the fields.
    explicit FieldReader(ByteView record) : m_record(record) {}

    template <class Value>
    void operator()(std::size_t at, const char* /*label*/, Value& value,
                    Meaning /*meaning*/ = {}) const
    {
        if constexpr (std::is_same_v<Value, Point>)
            value = {word(at), word(at + 2)};
        else if constexpr (std::is_same_v<Value, Rect>)
            value = {word(at), word(at + 2), word(at + 4), word(at + 6)};
        else if constexpr (std::is_same_v<Value, Color> || std::is_same_v<Value, PageLink>)
            value = {word(at)};
        else if constexpr (std::ranges::range<Value>)
            std::ranges::copy(m_record.subspan(at, value.size()), value.begin());
        else
            value = static_cast<Value>(readBigEndian(m_record.subspan(at, sizeof value)));
    }

private:
    [[nodiscard]] std::uint16_t word(std::size_t at) const
    {
        return static_cast<std::uint16_t>(readBigEndian(m_record.subspan(at, 2)));
    }

    ByteView m_record;
};

class FieldWriter {
public:
    /// The record must hold all the fields.
    explicit FieldWriter(std::span<std::uint8_t> record) : m_record(record) {}

    template <class Value>
    void operator()(std::size_t at, const char* label, const Value& value,
                    Meaning /*meaning*/ = {}) const
    {
        if constexpr (std::is_same_v<Value, Point>) {
            putWord(at, value.x);
            putWord(at + 2, value.y);
        } else if constexpr (std::is_same_v<Value, Rect>) {
            (*this)(at, label, value.topLeft());
            (*this)(at + 4, label, value.bottomRight());
        } else if constexpr (std::is_same_v<Value, Color>) {
            putWord(at, value.value);
        } else if constexpr (std::is_same_v<Value, PageLink>) {
            putWord(at, value.code);
        } else if constexpr (std::ranges::range<Value>) {
            std::ranges::copy(value, m_record.subspan(at).begin());
        } else {
            writeBigEndian(m_record.subspan(at, sizeof value), static_cast<std::uint64_t>(value));
        }
    }

private:
    void putWord(std::size_t at, int word) const
    {
        (*this)(at, "", static_cast<std::uint16_t>(word));
    }

    std::span<std::uint8_t> m_record;
};

template <class Control>
[[nodiscard]] Control readFields(ByteView record)
{
    Control control{};
    Control::fields(control, FieldReader(record));
    return control;
}

/// Records give the first column and row past a box.
[[nodiscard]] constexpr Rect asRecorded(Rect box)
{
    return {box.left, box.top, box.right + 1, box.bottom + 1};
}

[[nodiscard]] QString toString(Point point);

/// Up to the first zero.
[[nodiscard]] QString charsToString(ByteView chars);

/// Some words of the variable space.
struct VpRange {
    Vp start{};
    int words = 0;

    [[nodiscard]] int end() const { return static_cast<int>(start) + words; }
    [[nodiscard]] bool overlaps(VpRange other) const
    {
        return static_cast<int>(start) < other.end() && static_cast<int>(other.start) < end();
    }
    auto operator<=>(const VpRange&) const = default;
};

} // namespace t5::t5l
