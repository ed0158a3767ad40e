#pragma once

// A command or a reply lists its fields once, in a static `fields(self, visitor)`. The encoder,
// the decoder and the log are visitors. A visitor has these members:
//
//   field(name, value)          a fixed number of bytes, decided by the value's type
//   packed(Bits...)             several values in one byte
//   literal(byte)               a byte that must have this value
//   reserved()                  a byte that is written as 0 and not looked at
//   rest(name, list, minimum)   all remaining bytes, as bytes or points
//   text(name, bytes)           all remaining bytes, which people read as text

#include "engine/t5uic1/protocol/types.h"

#include <optional>
#include <string_view>

namespace t5 {

template <class T>
struct Bits {
    std::string_view name;
    T& value;
    std::uint8_t mask;
};

template <class T>
Bits(std::string_view, T&, int) -> Bits<T>;

/// The log's word for a value. Nothing for a byte that the protocol does not define.
[[nodiscard]] std::optional<std::string_view> nameOf(FontSize value);
[[nodiscard]] std::optional<std::string_view> nameOf(RectangleMode value);
[[nodiscard]] std::optional<std::string_view> nameOf(Direction value);
[[nodiscard]] std::optional<std::string_view> nameOf(Memory value);

} // namespace t5
