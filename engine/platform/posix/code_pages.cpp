#include "engine/platform/code_pages.h"

#include <iconv.h>

#include <bit>

namespace t5::platform {
namespace {

constexpr const char* utf16 = std::endian::native == std::endian::little ? "UTF-16LE" : "UTF-16BE";

std::string iconvName(CodePage page)
{
    const int number = static_cast<int>(page);
    if (const int part = number - static_cast<int>(CodePage::Latin1) + 1; part >= 1 && part <= 16)
        return "ISO-8859-" + std::to_string(part);
    switch (page) {
    case CodePage::MacRoman:
        return "MACINTOSH";
    case CodePage::Koi8:
        return "KOI8-R";
    case CodePage::Gb18030:
        return "GB18030";
    default:
        return "CP" + std::to_string(number);
    }
}

template <class Target, class Source>
std::optional<Target> convert(Source source, const char* from, const char* to)
{
    const iconv_t converter = iconv_open(to, from);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    constexpr std::size_t unit = sizeof(typename Target::value_type);
    // A byte gives at most one UTF-16 unit, and a unit at most four bytes.
    Target target(source.size() * (unit == 1 ? 4 : 1), {});
    char* input = const_cast<char*>(reinterpret_cast<const char*>(source.data()));
    char* output = reinterpret_cast<char*>(target.data());
    std::size_t left = source.size() * sizeof(source[0]);
    std::size_t room = target.size() * unit;
    const bool isExact = iconv(converter, &input, &left, &output, &room) == 0 &&
                         iconv(converter, nullptr, nullptr, &output, &room) == 0;
    iconv_close(converter);
    target.resize(target.size() - room / unit);
    return isExact ? std::optional(target) : std::nullopt;
}

} // namespace

std::optional<std::u16string> decode(std::string_view bytes, CodePage page)
{
    return convert<std::u16string>(bytes, iconvName(page).c_str(), utf16);
}

std::optional<std::string> encode(std::u16string_view text, CodePage page)
{
    return convert<std::string>(text, utf16, iconvName(page).c_str());
}

} // namespace t5::platform
