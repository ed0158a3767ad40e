#include "engine/design/model/font_asset.h"

#include "engine/design/model/property.h"
#include "engine/diagnostics/tr.h"

namespace t5 {

void TypefaceAsset::describe(PropertyList& properties)
{
    const bool isChosen = !file.isEmpty();
    properties.text("file", Tr::tr("Font file"), file, TextRole::TypefaceFile);
    properties.text("face", Tr::tr("Face"), face, TextRole::Plain)
        .when(!face.isEmpty() || file.endsWith(".ttc", Qt::CaseInsensitive) ||
              file.endsWith(".otc", Qt::CaseInsensitive));
    properties.integer("size", Tr::tr("Size (%)"), style.size, 40, 160).when(isChosen);
    properties.integer("baseline", Tr::tr("Raise (%)"), style.baseline, -50, 50).when(isChosen);
    properties.integer("threshold", Tr::tr("Threshold (%)"), style.threshold, 1, 100)
        .when(isChosen);
}

void SavedSlot::describe(PropertyList& properties)
{
    properties.text("character", Tr::tr("Character"), character, TextRole::Plain);
    properties.integer("code", Tr::tr("Code"), code, 1, 0xFFFF);
}

void GlyphEdit::describe(PropertyList& properties)
{
    static const Choices tables = [] {
        Choices choices;
        for (int i = 0; i < glyphTableCount; ++i)
            choices.push_back(
                {keyOf(static_cast<GlyphTable>(i)), keyOf(static_cast<GlyphTable>(i))});
        return choices;
    }();
    properties.choice("table", Tr::tr("Size"), id.table, tables);
    properties.integer("index", Tr::tr("Code"), id.index, 0, shapeOf(GlyphTable::Wide).count - 1);
    properties.text("character", Tr::tr("Character"), character, TextRole::Plain);
    properties.field("pixels", Tr::tr("Pixels"), pixels, {.type = PropertyKind::Type::Bitmap});
}

GlyphSlots FontAsset::glyphSlots() const
{
    GlyphSlots result;
    for (const SavedSlot& saved : savedSlots) {
        const std::u32string character = saved.character.toStdU32String();
        if (const GlyphSlot slot{static_cast<std::uint16_t>(saved.code)};
            character.size() == 1 && character[0] > 0x7F && slot.isUsable())
            result[character[0]] = slot;
    }
    return result;
}

void FontAsset::setGlyphSlots(const GlyphSlots& assigned)
{
    if (assigned == glyphSlots())
        return;
    savedSlots.clear();
    for (const auto [character, slot] : assigned.asKeyValueRange())
        savedSlots << SavedSlot{QString::fromUcs4(&character, 1), slot.code};
}

void FontAsset::describe(PropertyList& properties)
{
    static const Choices sizes{{"none", Tr::tr("None")}, {"64x120", "64x120"}, {"44x80", "44x80"}};
    properties.text("file", Tr::tr("Start from"), file, TextRole::FontFile);
    properties.choice("digits", Tr::tr("Big digits"), digits, sizes).rare();
    properties.text("characters", Tr::tr("Also include"), characters, TextRole::Plain);
    properties.text("fullWidth", Tr::tr("Keep full-width"), fullWidth, TextRole::Plain).rare();
}

} // namespace t5
