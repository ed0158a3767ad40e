#include "engine/t5uic1/compile/draw_item.h"

#include "engine/t5uic1/protocol/placement.h"
#include "engine/values/overloaded.h"

namespace t5 {

bool isAnimation(const DrawItem& item)
{
    return std::holds_alternative<SetAnimation>(item.command);
}

bool isExclusiveOr(const DrawItem& item)
{
    const auto* rectangle = std::get_if<DrawRectangle>(&item.command);
    return rectangle != nullptr && rectangle->mode == RectangleMode::Xor;
}

bool covers(const DrawItem& item, Rect area)
{
    const auto isOpaque = Overloaded{
        [](const DrawRectangle& c) { return c.mode == RectangleMode::Fill; },
        [](const DrawText& c) { return c.opaque && !c.proportional; },
        [](const DrawNumber& c) { return c.opaque; },
        [](const DrawIcons& c) { return c.blend.opaque || c.blend.restore; },
        [](const CopyFromArea& c) { return c.blend.opaque || c.blend.restore; },
        [](const DrawSramIcon& c) { return c.opaque; },
        [](const DrawPoints&) { return false; },
        [](const DrawLines&) { return false; },
        // Its box is that of its largest frame.
        [](const SetAnimation&) { return false; },
        [](const auto&) { return true; },
    };
    return item.area.contains(area) && std::visit(isOpaque, item.command);
}

bool isClippable(const DrawItem& item)
{
    if (const auto* rectangle = std::get_if<DrawRectangle>(&item.command))
        return rectangle->mode != RectangleMode::Outline;
    return std::holds_alternative<Clear>(item.command) ||
           std::holds_alternative<ShowPicture>(item.command) ||
           std::holds_alternative<CopyFromArea>(item.command);
}

DrawItem clipped(const DrawItem& item, Rect area)
{
    const auto clip = Overloaded{
        [&](const Clear& c) -> Command {
            return DrawRectangle{RectangleMode::Fill, c.color, area};
        },
        [&](const DrawRectangle& c) -> Command {
            return DrawRectangle{c.mode, c.color, area};
        },
        [&](const ShowPicture&) -> Command {
            return CopyFromArea{{}, VirtualArea::Zero, area, area.topLeft()};
        },
        [&](const CopyFromArea& c) -> Command {
            return CopyFromArea{c.blend, c.source, area.translated(c.from.topLeft() - c.to),
                                area.topLeft()};
        },
        [](const auto& c) -> Command { return c; },
    };
    return {std::visit(clip, item.command), area, item.picture, item.element};
}

bool translate(DrawItem& item, Point by)
{
    const auto isMovable = []<class Kind>(const Kind& command) {
        if constexpr (requires { command.blend; })
            return !command.blend.restore;
        // An animation draws where it was told to, and an EAN-13 code takes even coordinates only.
        return !std::is_same_v<Kind, SetAnimation> && !std::is_same_v<Kind, DrawEan13>;
    };
    if (!std::visit(isMovable, item.command) || !moveBy(item.command, by))
        return false;
    item.area = item.area.translated(by);
    return true;
}

DrawItem trimmed(DrawItem item, Rect area)
{
    auto* text = std::get_if<DrawText>(&item.command);
    if (text == nullptr || text->proportional)
        return item;
    const int cell = cellSize(text->font).width;
    const auto xOf = [&](std::size_t index) { return text->at.x + static_cast<int>(index) * cell; };
    std::size_t first = 0;
    std::size_t end = 0;
    while (end < text->text.size() && xOf(end) <= area.right) {
        end = std::min(end + (text->text[end] >= 0x80 ? 2 : 1), text->text.size());
        first = xOf(end) <= area.left ? end : first;
    }
    item.area = item.area.intersected({xOf(first), item.area.top, xOf(end) - 1, item.area.bottom});
    text->at.x = xOf(first);
    text->text = Bytes(text->text.begin() + static_cast<std::ptrdiff_t>(first),
                       text->text.begin() + static_cast<std::ptrdiff_t>(end));
    return item;
}

std::optional<Rect> changedLetters(const DrawItem& before, const DrawItem& after)
{
    const auto* old = std::get_if<DrawText>(&before.command);
    const auto* text = std::get_if<DrawText>(&after.command);
    if (old == nullptr || text == nullptr || text->proportional)
        return std::nullopt;
    DrawText rewritten = *old;
    rewritten.text = text->text;
    if (rewritten != *text)
        return std::nullopt;

    // The two bytes of a full-width character belong together, so only ASCII is left out.
    const auto isSame = [](std::uint8_t a, std::uint8_t b) { return a == b && a < 0x80; };
    const auto head = std::ranges::mismatch(old->text, text->text, isSame).in1 - old->text.begin();
    const auto tail =
        old->text.size() != text->text.size()
            ? 0
            : std::mismatch(old->text.rbegin(), old->text.rend(), text->text.rbegin(), isSame)
                      .first -
                  old->text.rbegin();
    const int cell = cellSize(text->font).width;
    Rect area = before.area.united(after.area);
    area.left += static_cast<int>(head) * cell;
    if (tail > 0)
        area.right = std::min(
            area.right, text->at.x + static_cast<int>(std::ssize(text->text) - tail) * cell - 1);
    return area;
}

} // namespace t5
