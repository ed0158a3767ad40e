#include "engine/t5uic1/compile/repair.h"

#include "engine/t5uic1/compile/draw_item.h"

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

/// An area of one colour, whose contents command 09 is to move.
struct Shift {
    Rect area;
    Point by;
    Color background;
    /// The item that fills the area. Those after it move.
    std::size_t backgroundItem = 0;
};

/// Appends the commands, and returns what the panel shows after them.
Items applied(const Shift& shift, const Items& shown, Items& repair, Damage& damage)
{
    const auto move = [&](int distance, Direction back, Direction forth) {
        if (distance != 0)
            repair.push_back({MoveArea{true, distance < 0 ? back : forth,
                                       static_cast<std::uint16_t>(std::abs(distance)),
                                       shift.background, shift.area},
                              shift.area});
    };
    move(shift.by.x, Direction::Left, Direction::Right);
    move(shift.by.y, Direction::Up, Direction::Down);

    Items moved(shown.begin(),
                shown.begin() + static_cast<std::ptrdiff_t>(shift.backgroundItem) + 1);
    for (DrawItem item : std::span(shown).subspan(moved.size())) {
        const Rect inside = item.area.intersected(shift.area);
        const Rect landed = inside.translated(shift.by).intersected(shift.area);
        if (inside == item.area && landed.isEmpty() && !isAnimation(item))
            continue;
        if (!inside.isEmpty() &&
            (landed != item.area.translated(shift.by) || !translate(item, shift.by))) {
            damage.add(inside);
            damage.add(landed);
        }
        moved.push_back(std::move(item));
    }
    return moved;
}

/// The guide allows a move of half the resolution at most.
bool isPossible(const Shift& shift)
{
    return shift.by != Point{} && std::abs(shift.by.x) <= shift.area.width() / 2 &&
           std::abs(shift.by.y) <= shift.area.height() / 2;
}

/// The knob scrolls one menu at a time. Any other is simply drawn again.
std::optional<Shift> scrolling(const Drawing& before, const Drawing& after)
{
    const auto [from, to] = std::ranges::mismatch(before.scrollViews, after.scrollViews, {},
                                                  &ScrollView::firstRow, &ScrollView::firstRow);
    if (from == before.scrollViews.end() || to == after.scrollViews.end() ||
        from->area != to->area || from->rowHeight != to->rowHeight)
        return std::nullopt;
    return Shift{from->area,
                 {0, (from->firstRow - to->firstRow) * from->rowHeight},
                 from->background,
                 from->backgroundItem};
}

void dropCommonEnds(std::span<const DrawItem>& before, std::span<const DrawItem>& after)
{
    while (!before.empty() && !after.empty() && before.front().looksLike(after.front())) {
        before = before.subspan(1);
        after = after.subspan(1);
    }
    while (!before.empty() && !after.empty() && before.back().looksLike(after.back())) {
        before = before.first(before.size() - 1);
        after = after.first(after.size() - 1);
    }
}

/// For something of several commands that has been moved a little over a plain background.
std::optional<Shift> dragging(const Items& shown, std::span<const DrawItem> after)
{
    std::span before(shown);
    dropCommonEnds(before, after);
    if (before.size() < 2 || after.size() < 2)
        return std::nullopt;
    Shift shift{{},
                after.front().area.topLeft() - before.front().area.topLeft(),
                {},
                static_cast<std::size_t>(before.data() - shown.data())};
    for (const auto items : {before, after}) {
        for (const DrawItem& item : items)
            shift.area = shift.area.united(item.area);
    }
    while (shift.backgroundItem > 0 && !covers(shown[--shift.backgroundItem], shift.area)) {
    }
    const Command& ground = shown[shift.backgroundItem].command;
    if (const auto* clear = std::get_if<Clear>(&ground))
        shift.background = clear->color;
    else if (const auto* fill = std::get_if<DrawRectangle>(&ground))
        shift.background = fill->color;
    else
        return std::nullopt;
    return shift;
}

/// Damages the areas of all items but those that both lists have, in the same order.
void compare(std::span<const DrawItem> before, std::span<const DrawItem> after, Damage& damage)
{
    dropCommonEnds(before, after);
    if (const auto letters = before.size() == 1 && after.size() == 1
                                 ? changedLetters(before[0], after[0])
                                 : std::nullopt) {
        damage.add(*letters);
        return;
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
            const QRect reach = touched.intersected(toQRect(item.area)).boundingRect();
            repair.push_back(
                trimmed(item, {reach.left(), reach.top(), reach.right(), reach.bottom()}));
            touched += toQRect(repair.back().area);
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

/// Whether `next` could be made part of `fill`.
bool absorb(DrawItem& fill, const DrawItem& next)
{
    auto* one = std::get_if<DrawRectangle>(&fill.command);
    const auto* other = std::get_if<DrawRectangle>(&next.command);
    const Rect both = fill.area.united(next.area);
    if (one == nullptr || other == nullptr || one->mode != RectangleMode::Fill ||
        other->mode != one->mode || other->color != one->color || touches(fill.area, next.area) ||
        both.area() != fill.area.area() + next.area.area())
        return false;
    one->area = fill.area = both;
    return true;
}

/// The rows of a rounded shape, once clipped, are often one box that hides what was drawn under it.
void appendTidied(Items& repair, Items parts)
{
    constexpr std::size_t mostWorthComparing = 200;
    Items joined;
    for (DrawItem& part : parts) {
        if (joined.empty() || !absorb(joined.back(), part))
            joined.push_back(std::move(part));
    }
    for (auto part = joined.begin(); part != joined.end(); ++part) {
        const auto hides = [&](const DrawItem& above) { return covers(above, part->area); };
        if (joined.size() > mostWorthComparing || isAnimation(*part) ||
            std::none_of(part + 1, joined.end(), hides))
            repair.push_back(*part);
    }
}

void redraw(Rect area, const Items& items, Items& repair)
{
    Items parts;
    while (const auto larger = tryRedraw(area, items, parts)) {
        parts.clear();
        area = *larger;
    }
    appendTidied(repair, std::move(parts));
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

std::optional<Items> plan(const Drawing& before, const Drawing& after,
                          const std::optional<Shift>& shift)
{
    Items repair;
    if (const auto keep = animationsToKeep(before.items, after.items))
        repair.push_back({*keep, {}});
    Damage damage;
    if (shift)
        compare(applied(*shift, before.items, repair, damage), after.items, damage);
    else
        compare(before.items, after.items, damage);
    if (damage.isHeavy())
        return std::nullopt;
    for (const Rect area : damage.areas())
        redraw(area, after.items, repair);
    return repair;
}

} // namespace

std::optional<Items> planRepair(const Drawing& before, const Drawing& after)
{
    if (!before.items.front().looksLike(after.items.front()))
        return std::nullopt;
    if (const auto scroll = scrolling(before, after); scroll && isPossible(*scroll))
        return plan(before, after, scroll);

    auto plain = plan(before, after, {});
    const auto drag = dragging(before.items, after.items);
    auto moving = drag && isPossible(*drag) ? plan(before, after, drag) : std::nullopt;
    return moving && (!plain || moving->size() < plain->size()) ? moving : plain;
}

} // namespace t5
