#include "engine/t5uic1/import/capture/field_history.h"

namespace t5 {
namespace {

constexpr std::size_t mostFields = 1024;
constexpr std::size_t mostStates = 8;

/// A text that is centred or right-aligned starts elsewhere when its length changes.
bool takesPlaceOf(const Mark& earlier, const Mark& later)
{
    const Rect a = earlier.area;
    const Rect b = later.area;
    if (earlier.command.index() != later.command.index() || a.top != b.top || a.bottom != b.bottom)
        return false;
    if (std::holds_alternative<DrawIcons>(later.command))
        return a == b;
    return a.left == b.left || a.right == b.right ||
           std::abs(a.left + a.right - b.left - b.right) <= a.height();
}

void inherit(Mark& mark, const Mark& earlier)
{
    if (const auto* text = std::get_if<DrawText>(&mark.command)) {
        // Some firmware draws its labels again and again.
        mark.isRewritten =
            earlier.isRewritten || text->text != std::get<DrawText>(earlier.command).text;
    } else if (mark.image) {
        mark.states = earlier.states.empty() ? std::vector{earlier.image} : earlier.states;
        if (std::ranges::find(mark.states, mark.image) == mark.states.end())
            mark.states.push_back(mark.image);
        if (mark.states.size() > mostStates)
            mark.states.erase(mark.states.begin());
        mark.isRewritten = mark.states.size() > 1;
    } else {
        mark.isRewritten = true;
    }
}

} // namespace

void FieldHistory::note(Mark& mark)
{
    if (!std::holds_alternative<DrawText>(mark.command) &&
        !std::holds_alternative<DrawNumber>(mark.command) &&
        !std::holds_alternative<DrawIcons>(mark.command)) {
        // A box of about a field's height only erases it for its next value.
        std::erase_if(m_fields, [&](const Mark& field) {
            return isSolid(mark) && mark.area.height() > 3 * field.area.height() &&
                   mark.area.contains(field.area.topLeft()) &&
                   !std::holds_alternative<DrawNumber>(field.command);
        });
        return;
    }
    const auto earlier = std::ranges::find_if(
        m_fields, [&](const Mark& field) { return takesPlaceOf(field, mark); });
    if (earlier != m_fields.end()) {
        inherit(mark, *earlier);
        *earlier = mark;
        return;
    }
    if (m_fields.size() == mostFields)
        m_fields.erase(m_fields.begin());
    m_fields.push_back(mark);
}

void FieldHistory::forget(Rect area)
{
    std::erase_if(m_fields,
                  [area](const Mark& field) { return !area.intersected(field.area).isEmpty(); });
}

} // namespace t5
