#include "engine/fonts/glyph_slots.h"

#include "engine/fonts/gb2312.h"

#include <algorithm>
#include <set>

namespace t5 {
namespace {

/// The rarer half of GB2312's hanzi starts in this row.
constexpr std::uint8_t firstRareRow = 0xD8;

bool isChineseOrJapanese(char32_t character)
{
    return character >= 0x3000 && gb2312CodeOf(character);
}

/// The gaps of GB2312, then its rare hanzi from the last one back.
std::vector<GlyphSlot> wideSlots()
{
    std::vector<GlyphSlot> gaps;
    std::vector<GlyphSlot> rare;
    for (int index = 0; index < shapeOf(GlyphTable::Wide).count; ++index) {
        if (const GlyphSlot slot = GlyphSlot::of(WideCode::at(index)); slot.isUsable())
            (gb2312Characters().contains(slot.wide()) ? rare : gaps).push_back(slot);
    }
    gaps.insert(gaps.end(), rare.rbegin(), rare.rend());
    return gaps;
}

class Allocator {
public:
    Allocator(const CharacterUse& use, const GlyphSlots& earlier, const Font& base)
        : m_use(use.characters()), m_base(base)
    {
        for (const auto [character, slot] : earlier.asKeyValueRange()) {
            // A control code that a text has as such keeps its own glyph.
            if ((slot.isWide() || !m_use.contains(slot.code)) && !m_holders.contains(slot))
                give(slot, character);
        }
    }

    SlotAssignment run(const std::function<bool(char32_t)>& isFullWidth)
    {
        for (const auto [character, onlyBesideWide] : m_use.asKeyValueRange()) {
            if (character < 0x80)
                continue;
            const auto own = gb2312CodeOf(character);
            const bool wantsNarrow = !(own && onlyBesideWide) && !isFullWidth(character);
            const bool hasOwnPlace = own && !m_holders.contains(GlyphSlot::of(*own));
            if (!m_result.glyphSlots.contains(character) &&
                !(wantsNarrow && placeNarrow(character)) && !hasOwnPlace && !placeWide(character))
                m_result.homeless += QString::fromUcs4(&character, 1);
            else if (wantsNarrow && m_result.glyphSlots.value(character, {0xFFFF}).isWide())
                m_result.widened += QString::fromUcs4(&character, 1);
        }
        return m_result;
    }

private:
    void give(GlyphSlot slot, char32_t character)
    {
        if (const auto holder = m_holders.find(slot); holder != m_holders.end())
            m_result.glyphSlots.remove(holder->second);
        m_holders[slot] = character;
        m_result.glyphSlots[character] = slot;
    }

    [[nodiscard]] bool isHeldInUse(GlyphSlot slot) const
    {
        const auto holder = m_holders.find(slot);
        return holder != m_holders.end() && m_use.contains(holder->second);
    }

    bool placeNarrow(char32_t character)
    {
        std::vector<GlyphSlot> candidates;
        for (unsigned step = 0; step < 0x20; ++step) {
            // Starting from the character's own number makes its slot depend little on which others
            // there are, even before the slots have been saved.
            const GlyphSlot slot{static_cast<std::uint16_t>((character + step) % 0x20)};
            if (slot.isUsable() && !m_use.contains(slot.code) && !isHeldInUse(slot))
                candidates.push_back(slot);
        }
        const auto best = std::ranges::min_element(candidates, {}, [this](GlyphSlot slot) {
            const Bitmap glyph = m_base.glyph({tableOf(FontSize::W8), slot.code});
            return std::pair(glyph != Bitmap(glyph.size()), m_holders.contains(slot));
        });
        if (best != candidates.end())
            give(*best, character);
        return best != candidates.end();
    }

    bool placeWide(char32_t character)
    {
        static const std::vector<GlyphSlot> all = wideSlots();
        // Slots are only ever taken during a run, so each pass goes on from where it was.
        for (; m_nextWide < 2 * all.size(); ++m_nextWide) {
            const GlyphSlot slot = all[m_nextWide % all.size()];
            const auto native = gb2312Characters().find(slot.wide());
            const bool isTaken =
                m_nextWide < all.size() ? m_holders.contains(slot) : isHeldInUse(slot);
            if (!isTaken &&
                (native == gb2312Characters().end() || !m_use.contains(native->second))) {
                give(slot, character);
                return true;
            }
        }
        return false;
    }

    const QMap<char32_t, bool>& m_use;
    const Font& m_base;
    std::map<GlyphSlot, char32_t> m_holders;
    std::size_t m_nextWide = 0;
    SlotAssignment m_result;
};

} // namespace

bool GlyphSlot::isUsable() const
{
    // Firmware ends strings and lines with these three, and 7F lies under the QR tables.
    if (!isWide())
        return code > 0 && code < 0x20 && code != '\n' && code != '\r';
    const WideCode place = wide();
    return place.lead >= WideCode::first && place.trail >= WideCode::first && place.trail < 0xFF &&
           place.index() < shapeOf(GlyphTable::Wide).count && !Font::isUnderBigDigits(place) &&
           (place.lead >= firstRareRow || !gb2312Characters().contains(place));
}

std::optional<GlyphId> GlyphSlot::placeIn(GlyphTable table) const
{
    if (isWide() ? table != GlyphTable::Wide : !isTextSize(table))
        return std::nullopt;
    return GlyphId{table, isWide() ? wide().index() : code};
}

std::optional<char32_t> characterAt(GlyphId id, const GlyphSlots& glyphSlots)
{
    for (const auto [character, slot] : glyphSlots.asKeyValueRange()) {
        if (slot.placeIn(id.table) == id)
            return character;
    }
    return std::nullopt;
}

void CharacterUse::add(const QString& text)
{
    if (std::ranges::all_of(text, [](QChar c) { return c >= ' ' && c <= '~'; }))
        return;
    const std::u32string characters = panelCharacters(text);
    const bool hasWide = std::ranges::any_of(characters, isChineseOrJapanese);
    for (const char32_t character : characters) {
        if (character < ' ' || character > 0x7F)
            m_characters[character] = m_characters.value(character, true) && hasWide;
    }
}

void CharacterUse::keepFullWidth(const QString& characters)
{
    for (const char32_t character : panelCharacters(characters)) {
        if (m_characters.contains(character))
            m_characters[character] = true;
    }
}

SlotAssignment assignSlots(const CharacterUse& use, const GlyphSlots& earlier, const Font& base,
                           const std::function<bool(char32_t)>& isFullWidth)
{
    return Allocator(use, earlier, base).run(isFullWidth);
}

} // namespace t5
