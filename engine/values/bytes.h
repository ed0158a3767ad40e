#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace t5 {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

/// All of `data`, at most eight bytes, as one number.
[[nodiscard]] constexpr std::uint64_t readBigEndian(ByteView data)
{
    std::uint64_t value = 0;
    for (const std::uint8_t byte : data)
        value = (value << 8U) | byte;
    return value;
}

/// Fills `target` with the low bytes of `value`.
constexpr void writeBigEndian(std::span<std::uint8_t> target, std::uint64_t value)
{
    for (std::size_t i = target.size(); i-- > 0; value >>= 8U)
        target[i] = static_cast<std::uint8_t>(value);
}

void append(Bytes& target, ByteView more);
[[nodiscard]] bool contains(ByteView haystack, ByteView needle);
[[nodiscard]] bool startsWith(ByteView data, ByteView prefix);
[[nodiscard]] Bytes toBytes(std::string_view text);

/// Upper-case pairs with spaces between them: "AA 00".
[[nodiscard]] std::string toHex(ByteView data);

} // namespace t5
