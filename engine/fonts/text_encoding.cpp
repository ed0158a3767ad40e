#include "engine/fonts/text_encoding.h"

#include "engine/fonts/gb2312.h"

#include <QRegularExpression>

#include <algorithm>

namespace t5 {
namespace {

std::optional<GlyphSlot> slotOf(char32_t character, const GlyphSlots& glyphSlots)
{
    if (const auto given = glyphSlots.find(character); given != glyphSlots.end())
        return *given;
    const auto code = gb2312CodeOf(character);
    // A rare hanzi may have given up its place.
    if (!code || std::ranges::find(glyphSlots, GlyphSlot::of(*code)) != glyphSlots.end())
        return std::nullopt;
    return GlyphSlot::of(*code);
}

} // namespace

EncodedText encodePanelText(const QString& text, const GlyphSlots& glyphSlots)
{
    EncodedText encoded;
    encoded.bytes.reserve(static_cast<std::size_t>(text.size()));
    // Most texts are this, and need no normalising.
    if (std::ranges::all_of(text, [](QChar c) { return c >= ' ' && c <= '~'; })) {
        std::ranges::transform(text, std::back_inserter(encoded.bytes),
                               [](QChar c) { return c.cell(); });
        return encoded;
    }
    for (const char32_t character : panelCharacters(text)) {
        if (character < 0x80) {
            encoded.bytes.push_back(static_cast<std::uint8_t>(character));
        } else if (const auto slot = slotOf(character, glyphSlots)) {
            if (slot->isWide())
                encoded.bytes.push_back(slot->wide().lead);
            encoded.bytes.push_back(slot->wide().trail);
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

bool looksLikeUtf8(ByteView text)
{
    if (std::ranges::all_of(text, [](std::uint8_t byte) { return byte < 0x80; }) ||
        !QByteArrayView(text).isValidUtf8())
        return false;
    // A second byte that GB2312 lacks, three bytes to a character, an accent in a word, a unit's
    // sign, or a word of Greek or Russian.
    static const QRegularExpression telling(
        R"([\x80-\xA0\xE0-\xF4]|[A-Za-z][\xC3-\xC5]|[\xC3-\xC5].[A-Za-z]|\xC2[\xB0-\xB5]|([\xCE-\xD1].){3})");
    return QString::fromLatin1(QByteArrayView(text)).contains(telling);
}

} // namespace t5
