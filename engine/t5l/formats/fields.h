#pragma once

#include "engine/diagnostics/tr.h"
#include "engine/pixels/color.h"
#include "engine/pixels/geometry.h"
#include "engine/values/bytes.h"

#include <QString>

#include <array>
#include <variant>

// A control's struct lists its fields once, with their offsets, in a member `fields()`. Reading a
// record, writing it and showing its properties all visit that list.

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

class FieldReader {
public:
    /// The record must hold all the fields.
    explicit FieldReader(ByteView record) : m_record(record) {}

    template <class Value>
    void operator()(std::size_t at, const char* /*label*/, Value& value) const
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
    void operator()(std::size_t at, const char* label, const Value& value) const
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

struct Property {
    QString name;
    QString value;
};
using Properties = std::vector<Property>;

[[nodiscard]] QString toString(Point point);
[[nodiscard]] QString toString(Rect area);
[[nodiscard]] QString toString(Color color);
[[nodiscard]] QString toString(PageLink link);
/// Up to the first zero.
[[nodiscard]] QString charsToString(ByteView chars);

template <class Control>
void listFields(const Control& control, Properties& list)
{
    Control::fields(
        control, [&list]<class Value>(std::size_t /*at*/, const char* label, const Value& value) {
            if constexpr (requires { toString(value); })
                list.push_back({Tr::tr(label), toString(value)});
            else if constexpr (std::ranges::range<Value>)
                list.push_back({Tr::tr(label), charsToString(value)});
            else
                list.push_back({Tr::tr(label), QString::number(static_cast<qint64>(value))});
        });
}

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
