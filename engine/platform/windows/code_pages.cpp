#include "engine/platform/code_pages.h"

#include <windows.h>

namespace t5::platform {

std::optional<std::u16string> decode(std::string_view bytes, CodePage page)
{
    // A byte gives at most one UTF-16 unit.
    std::wstring text(bytes.size(), L'\0');
    const auto size = static_cast<int>(bytes.size());
    const int count = MultiByteToWideChar(static_cast<UINT>(page), MB_ERR_INVALID_CHARS,
                                          bytes.data(), size, text.data(), size);
    if (count == 0 && size > 0)
        return std::nullopt;
    return std::u16string(text.begin(), text.begin() + count);
}

std::optional<std::string> encode(std::u16string_view text, CodePage page)
{
    const std::wstring wide(text.begin(), text.end());
    std::string bytes(4 * text.size(), '\0');
    bytes.resize(static_cast<std::size_t>(
        WideCharToMultiByte(static_cast<UINT>(page), 0, wide.data(), static_cast<int>(wide.size()),
                            bytes.data(), static_cast<int>(bytes.size()), nullptr, nullptr)));
    // Windows puts in a look-alike or a question mark for what the code page lacks.
    return decode(bytes, page) == text ? std::optional(bytes) : std::nullopt;
}

} // namespace t5::platform
