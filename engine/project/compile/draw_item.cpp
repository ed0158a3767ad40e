#include "engine/project/compile/draw_item.h"

#include "engine/core/overloaded.h"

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
    if (auto* rectangle = std::get_if<DrawRectangle>(&item.command))
        rectangle->area = rectangle->area.translated(by);
    else if (auto* text = std::get_if<DrawText>(&item.command))
        text->at = text->at + by;
    else if (auto* icon = std::get_if<DrawIcons>(&item.command);
             icon != nullptr && !icon->blend.restore)
        icon->at = icon->at + by;
    else
        return false;
    item.area = item.area.translated(by);
    return true;
}

} // namespace t5
