#include "engine/assets/font/gb2312.h"

#include <QList>
#include <QStringDecoder>

#include <unordered_map>

namespace t5 {
namespace {

/// Qt's "GB2312" is really the wider GBK, which fills gaps that the panel's font leaves blank.
bool isAssigned(WideCode code)
{
    const auto within = [code](int first, int last) {
        return code.trail >= first && code.trail <= last;
    };
    switch (code.lead) {
    case 0xA2:
        return within(0xB1, 0xE2) || within(0xE5, 0xEE) || within(0xF1, 0xFC);
    case 0xA6:
        return within(0xA1, 0xD8);
    case 0xA8:
        return within(0xA1, 0xBA) || within(0xC5, 0xE9);
    default:
        return true;
    }
}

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
    QStringDecoder decoder("GB2312", QStringConverter::Flag::Stateless);
    if (!decoder.isValid())
        return characters;
    for (std::uint8_t lead = 0xA1; lead <= 0xF7; ++lead) {
        for (std::uint8_t trail = 0xA1; trail <= 0xFE; ++trail) {
            const std::array pair{lead, trail};
            const QString text = decoder.decode(QByteArrayView(pair));
            if (text.size() == 1 && text[0] != QChar::ReplacementCharacter &&
                text[0].category() != QChar::Other_PrivateUse && isAssigned({lead, trail}))
                characters[{lead, trail}] = text[0].unicode();
        }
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
