#include "ui/t5uic1/glyph_names.h"

#include "engine/fonts/gb2312.h"
#include "engine/fonts/text_encoding.h"

namespace t5::ui {
namespace {

int textCodeOf(GlyphId id)
{
    if (id.table == GlyphTable::Wide)
        return GlyphSlot::of(WideCode::at(id.index)).code;
    return isTextSize(id.table) ? id.index
                                : bigDigitCharacters.at(static_cast<std::size_t>(id.index));
}

} // namespace

QString characterOf(GlyphId id, const GlyphSlots& glyphSlots)
{
    if (const auto character = characterAt(id, glyphSlots))
        return QString::fromUcs4(&*character, 1);
    if (id.table == GlyphTable::Wide) {
        const auto native = gb2312Characters().find(WideCode::at(id.index));
        return native == gb2312Characters().end() ? QString() : QString(QChar(native->second));
    }
    const QChar ascii(textCodeOf(id));
    return ascii.isPrint() ? QString(ascii) : QString();
}

QString codeOf(GlyphId id)
{
    return QString::number(textCodeOf(id), 16).toUpper().rightJustified(2, '0');
}

std::optional<GlyphId> findGlyph(const QString& text, GlyphTable preferred,
                                 const GlyphSlots& glyphSlots)
{
    const auto [bytes, missing] = encodePanelText(text, glyphSlots);
    if (bytes.empty() || !missing.isEmpty())
        return std::nullopt;
    if (bytes[0] >= 0x80)
        return GlyphId{GlyphTable::Wide, WideCode{bytes[0], bytes[1]}.index()};
    if (isTextSize(preferred))
        return GlyphId{preferred, bytes[0]};
    const std::size_t digit = bigDigitCharacters.find(static_cast<char>(bytes[0]));
    if (preferred != GlyphTable::Wide && digit != std::string_view::npos)
        return GlyphId{preferred, static_cast<int>(digit)};
    return GlyphId{tableOf(FontSize::W8), bytes[0]};
}

} // namespace t5::ui
