#pragma once

#include "engine/fonts/font.h"

#include <QMap>

#include <functional>

namespace t5 {

/// Where a font keeps a character that is not ASCII and not at its place in GB2312: a control code,
/// or the two bytes of a full-width code.
struct GlyphSlot {
    std::uint16_t code = 0;

    [[nodiscard]] static GlyphSlot of(WideCode wide)
    {
        return {static_cast<std::uint16_t>(wide.lead << 8U | wide.trail)};
    }
    [[nodiscard]] bool isWide() const { return code > 0xFF; }
    [[nodiscard]] WideCode wide() const
    {
        return {static_cast<std::uint8_t>(code >> 8U), static_cast<std::uint8_t>(code)};
    }
    /// Whether a character may be given this slot.
    [[nodiscard]] bool isUsable() const;
    /// Nothing if the table has no glyph for this slot.
    [[nodiscard]] std::optional<GlyphId> placeIn(GlyphTable table) const;

    auto operator<=>(const GlyphSlot&) const = default;
};

using GlyphSlots = QMap<char32_t, GlyphSlot>;

/// The character that has its slot there.
[[nodiscard]] std::optional<char32_t> characterAt(GlyphId id, const GlyphSlots& glyphSlots);

inline constexpr int narrowSlotCount = 29;

/// The characters of some texts that bear on the slots, which is all but printable ASCII.
class CharacterUse {
public:
    void add(const QString& text);
    /// Makes those of them that occur count as if they stood beside full-width ones.
    void keepFullWidth(const QString& characters);

    /// From each character to whether it only occurs beside full-width ones.
    [[nodiscard]] const QMap<char32_t, bool>& characters() const { return m_characters; }

    bool operator==(const CharacterUse&) const = default;

private:
    QMap<char32_t, bool> m_characters;
};

struct SlotAssignment {
    GlyphSlots glyphSlots;
    /// Half-width characters that are shown full-width, for lack of half-width slots.
    QString widened;
    /// Those for which there was no slot at all.
    QString homeless;
};

/// Gives a slot to each character that needs one.
///
/// A character keeps the slot that it has in `earlier`. One that is no longer used keeps it too,
/// until another needs it. Slots that are blank in `base` are taken first, since firmware may keep
/// symbols in the others.
[[nodiscard]] SlotAssignment assignSlots(const CharacterUse& use, const GlyphSlots& earlier,
                                         const Font& base,
                                         const std::function<bool(char32_t)>& isFullWidth);

} // namespace t5
