#include "engine/values/bytes.h"

#include <algorithm>

namespace t5 {

void append(Bytes& target, ByteView more)
{
    target.insert(target.end(), more.begin(), more.end());
}

bool contains(ByteView haystack, ByteView needle)
{
    return !std::ranges::search(haystack, needle).empty();
}

bool startsWith(ByteView data, ByteView prefix)
{
    return data.size() >= prefix.size() && std::ranges::equal(data.first(prefix.size()), prefix);
}

Bytes toBytes(std::string_view text)
{
    return {text.begin(), text.end()};
}

std::string toHex(ByteView data)
{
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string text;
    for (const std::uint8_t byte : data) {
        if (!text.empty())
            text += ' ';
        text += digits[byte >> 4U];
        text += digits[byte & 0x0FU];
    }
    return text;
}

} // namespace t5
