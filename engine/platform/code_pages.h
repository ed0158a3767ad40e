#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Legacy text encodings, through the system's converter. Qt has them only if built with ICU.

namespace t5::platform {

/// By its Windows number. Those without a name here work too.
enum class CodePage : std::uint16_t {
    DosWestern = 850,
    DosCyrillic = 866,
    ShiftJis = 932,
    Gbk = 936,
    Korean = 949,
    Big5 = 950,
    Western = 1252,
    MacRoman = 10000,
    Koi8 = 20866,
    /// The other parts of ISO 8859 follow it.
    Latin1 = 28591,
    Gb18030 = 54936
};

/// Nothing if the bytes are no text in that code page, or the system does not know it.
[[nodiscard]] std::optional<std::u16string> decode(std::string_view bytes, CodePage page);
/// Nothing if it lacks one of the characters.
[[nodiscard]] std::optional<std::string> encode(std::u16string_view text, CodePage page);

} // namespace t5::platform
