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
        return byCharacter;
    }();
    const auto found = codes.find(character);
    return found == codes.end() ? std::nullopt : std::optional(found->second);
}

EncodedText encodePanelText(const QString& text)
{
    EncodedText encoded;
    encoded.bytes.reserve(static_cast<std::size_t>(text.size()));
    for (const char32_t character : text.normalized(QString::NormalizationForm_C).toUcs4()) {
        if (character < 0x80) {
            encoded.bytes.push_back(static_cast<std::uint8_t>(character));
        } else if (QChar::category(character) == QChar::Separator_Space && character != U'\u3000') {
            // Word processors put no-break and thin spaces before units.
            encoded.bytes.push_back(' ');
        } else if (const auto code = gb2312CodeOf(character)) {
            append(encoded.bytes, std::array{code->lead, code->trail});
        } else {
            encoded.bytes.push_back('?');
            if (const QString missing = QString::fromUcs4(&character, 1);
                !encoded.missing.contains(missing))
                encoded.missing += missing;
        }
    }
    return encoded;
}

QString decodePanelText(ByteView text)
{
    QString result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] < 0x80) {
            result += QChar(text[i]);
            continue;
        }
        const WideCode code{text[i], i + 1 < text.size() ? text[i + 1] : std::uint8_t{0}};
        ++i;
        const auto found = gb2312Characters().find(code);
        result += found == gb2312Characters().end() ? QChar(QChar::ReplacementCharacter)
                                                    : QChar(found->second);
    }
    return result;
}

} // namespace t5
