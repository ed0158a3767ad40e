#include "engine/project/compile/repair.h"

#include "engine/project/compile/draw_item.h"

#include <QRegion>

#include <map>

namespace t5 {
namespace {

using Items = std::vector<DrawItem>;

/// Past this many damaged areas, looking at each against every item costs more than it saves.
constexpr std::size_t maxDamagedAreas = 64;

constexpr int maxSpillRectangles = 12;

bool touches(Rect a, Rect b)
{
    return !a.intersected(b).isEmpty();
}

QRect toQRect(Rect r)
{
    return {r.left, r.top, r.width(), r.height()};
}

/// The areas to draw afresh. Those that overlap are joined, so that nothing is drawn twice.
class Damage {
public:
    void add(Rect area)
    {
        if (area.isEmpty() || isHeavy())
            return;
        const auto overlaps = [&area](Rect other) { return touches(area, other); };
        for (auto other = std::ranges::find_if(m_areas, overlaps); other != m_areas.end();
             other = std::ranges::find_if(m_areas, overlaps)) {
            area = area.united(*other);
            m_areas.erase(other);
        }
        m_areas.push_back(area);
    }

    [[nodiscard]] bool isHeavy() const { return m_areas.size() > maxDamagedAreas; }
    [[nodiscard]] const std::vector<Rect>& areas() const { return m_areas; }

private:
    std::vector<Rect> m_areas;
};

/// Moves the rows of a menu that has scrolled, and changes `shown` to match the panel after that.
std::optional<MoveArea> scroll(const ScrollView& from, const ScrollView& to, Items& shown,
                               Damage& damage)
{
    const int shift = (from.firstRow - to.firstRow) * from.rowHeight;
    // The guide allows a move of half the resolution at most.
    if (from.area != to.area || from.rowHeight != to.rowHeight || shift == 0 ||
        std::abs(shift) > from.area.height() / 2)
        return std::nullopt;

    const Point by{0, shift};
    Items moved(shown.begin(),
                shown.begin() + static_cast<std::ptrdiff_t>(from.backgroundItem) + 1);
    for (DrawItem& item : std::span(shown).subspan(moved.size())) {
        const Rect inside = item.area.intersected(from.area);
        const Rect landed = inside.translated(by).intersected(from.area);
        if (inside == item.area && landed.isEmpty() && !isAnimation(item))
            continue;
        if (!inside.isEmpty() && (landed != item.area.translated(by) || !translate(item, by))) {
            damage.add(inside);
            damage.add(landed);
        }
        moved.push_back(std::move(item));
    }
    shown = std::move(moved);
    return MoveArea{true, shift < 0 ? Direction::Up : Direction::Down,
                    static_cast<std::uint16_t>(std::abs(shift)), from.background, from.area};
}

/// Damages the areas of all items but those that both lists have, in the same order.
void compare(std::span<const DrawItem> before, std::span<const DrawItem> after, Damage& damage)
{
    while (!before.empty() && !after.empty() && before.front().looksLike(after.front())) {
        before = before.subspan(1);
        after = after.subspan(1);
    }
    while (!before.empty() && !after.empty() && before.back().looksLike(after.back())) {
        before = before.first(before.size() - 1);
        after = after.first(after.size() - 1);
    }

    std::multimap<std::pair<int, int>, std::size_t> byCorner;
    for (std::size_t i = 0; i < before.size(); ++i)
        byCorner.emplace(std::pair(before[i].area.left, before[i].area.top), i);
    std::size_t next = 0;
    for (const DrawItem& item : after) {
        const auto [first, last] = byCorner.equal_range({item.area.left, item.area.top});
        const auto match = std::find_if(first, last, [&](const auto& entry) {
            return entry.second >= next && before[entry.second].looksLike(item);
        });
        if (match == last) {
            damage.add(item.area);
            continue;
        }
        for (; next < match->second; ++next)
            damage.add(before[next].area);
        ++next;
    }
    for (; next < before.size(); ++next)
        damage.add(before[next].area);
}

/// Appends what makes `area` right, and leaves what is right around it so. Returns a larger area
/// if that has to be drawn afresh instead.
std::optional<Rect> tryRedraw(Rect area, const Items& items, Items& repair)
{
    std::size_t first = items.size() - 1;
    while (first > 0 && !covers(items[first], area))
        --first;

    // The panel cannot clip text or icons, so they spill, and all above them there is redrawn.
    QRegion touched(toQRect(area));
    for (const DrawItem& item : std::span(items).subspan(first)) {
        if (!touched.intersects(toQRect(item.area)))
            continue;
        const bool clips = isClippable(item);
        const QRegion part = clips ? touched.intersected(toQRect(item.area)) : QRegion();
        // XOR needs fresh pixels under it, and around spilled ink they have had it already.
        if (isExclusiveOr(item) && !toQRect(area).contains(part.boundingRect())) {
            const QRect more = part.boundingRect();
            return area.united({more.left(), more.top(), more.right(), more.bottom()});
        }
        if (!clips) {
            repair.push_back(item);
            touched += toQRect(item.area);
            // Redrawing more is harmless, and a ragged region would cut each fill into slivers.
            if (touched.rectCount() > maxSpillRectangles)
                touched = touched.boundingRect();
            continue;
        }
        for (const QRect& piece : part)
            repair.push_back(
                clipped(item, {piece.left(), piece.top(), piece.right(), piece.bottom()}));
    }
    return std::nullopt;
}

void redraw(Rect area, const Items& items, Items& repair)
{
    const auto start = std::ssize(repair);
    while (const auto larger = tryRedraw(area, items, repair)) {
        repair.erase(repair.begin() + start, repair.end());
        area = *larger;
    }
}

/// Stops the animations that `after` does not have in just the same way.
std::optional<SwitchAnimations> animationsToKeep(const Items& before, const Items& after)
{
    SwitchAnimations keep;
    bool anyStops = false;
    for (const DrawItem& item : before) {
        const auto* animation = std::get_if<SetAnimation>(&item.command);
        if (animation == nullptr)
            continue;
        if (std::ranges::any_of(after,
                                [&](const DrawItem& other) { return other.looksLike(item); }))
            keep.running |= static_cast<std::uint16_t>(1U << animation->slot);
        else
            anyStops = true;
    }
    return anyStops ? std::optional(keep) : std::nullopt;
}

} // namespace

std::optional<Items> planRepair(const Drawing& before, const Drawing& after)
{
    if (!before.items.front().looksLike(after.items.front()))
        return std::nullopt;

    Items repair;
    if (const auto keep = animationsToKeep(before.items, after.items))
        repair.push_back({*keep, {}});

    Damage damage;
    Items scrolled;
    for (std::size_t i = 0; i < std::min(before.scrollViews.size(), after.scrollViews.size());
         ++i) {
        if (before.scrollViews[i].firstRow == after.scrollViews[i].firstRow)
            continue;
        scrolled = before.items;
        if (const auto move = scroll(before.scrollViews[i], after.scrollViews[i], scrolled, damage))
            repair.push_back({*move, move->area});
        // The knob scrolls one menu at a time. Any other is simply drawn again.
        break;
    }
    compare(scrolled.empty() ? before.items : scrolled, after.items, damage);
    if (damage.isHeavy())
        return std::nullopt;

    for (const Rect area : damage.areas())
        redraw(area, after.items, repair);
    return repair;
}

} // namespace t5
