#include "engine/fonts/gb2312.h"

#include <unordered_map>

namespace t5 {
namespace {

constexpr std::array<char16_t, shapeOf(GlyphTable::Wide).count> gb2312Table{
#include "gb2312_table.inc"
};

/// Tables differ about three signs. The first is what people type, and the second is taken too.
struct Disputed {
    WideCode code;
    char16_t usual = 0;
    char16_t other = 0;
};
constexpr std::array<Disputed, 3> disputed{{{{0xA1, 0xA4}, 0x00B7, 0x30FB},
                                            {{0xA1, 0xAA}, 0x2014, 0x2015},
                                            {{0xA3, 0xA7}, 0xFF07, 0x00B4}}};

std::map<WideCode, char16_t> decodeAll()
{
    std::map<WideCode, char16_t> characters;
    for (int index = 0; const char16_t character : gb2312Table) {
        if (const WideCode code = WideCode::at(index++); character != 0)
            characters[code] = character;
    }
    for (const Disputed& sign : disputed)
        characters[sign.code] = sign.usual;
    return characters;
}

} // namespace

const std::map<WideCode, char16_t>& gb2312Characters()
{
    static const auto characters = decodeAll();
    return characters;
}

std::optional<WideCode> gb2312CodeOf(char32_t character)
{
    static const auto codes = [] {
        std::unordered_map<char32_t, WideCode> byCharacter;
        for (const auto& [code, unicode] : gb2312Characters())
            byCharacter.emplace(unicode, code);
        for (const Disputed& sign : disputed)
            byCharacter.emplace(sign.other, sign.code);
        return byCharacter;
    }();
    const auto found = codes.find(character);
    return found == codes.end() ? std::nullopt : std::optional(found->second);
}

std::u32string panelCharacters(const QString& text)
{
    std::u32string characters = text.normalized(QString::NormalizationForm_C).toStdU32String();
    // Word processors put no-break and thin spaces before units.
    std::ranges::replace_if(
        characters,
        [](char32_t each) {
            return each > 0x7F && QChar::category(each) == QChar::Separator_Space &&
                   each != U'\u3000';
        },
        U' ');
    return characters;
}

} // namespace t5
