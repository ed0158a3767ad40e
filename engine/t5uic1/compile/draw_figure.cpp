#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/compile/draw_list.h"
#include "engine/t5uic1/compile/frame_fitting.h"
#include "engine/t5uic1/emulator/ean13_symbol.h"
#include "engine/t5uic1/protocol/kernel.h"
#include "engine/values/qt_bytes.h"

namespace t5 {

void DrawList::draw(const primitive::Figure& figure)
{
    std::visit([&](const auto& content) { draw(content, figure.area); }, figure.content);
}

void DrawList::draw(const primitive::Figure::Lines& lines, Rect area)
{
    // Placed components add up their offsets, which could reach the bytes of the frame tail.
    constexpr Rect reach{0, 0, 0x2FFF, 0x2FFF};
    DrawLines command{lines.color, {}};
    for (const Point point : lines.points)
        command.points.push_back(reach.nearestTo(point));
    add(std::move(command), area);
}

void DrawList::draw(const primitive::Figure::Blocks& blocks, Rect area)
{
    DrawPoints command{blocks.color,
                       static_cast<std::uint8_t>(blocks.size.width),
                       static_cast<std::uint8_t>(blocks.size.height),
                       {}};
    std::ranges::copy_if(blocks.corners, std::back_inserter(command.points),
                         [this](Point corner) { return m_screen.contains(corner); });
    if (!command.points.empty())
        add(std::move(command), area);
}

void DrawList::draw(const primitive::Figure::Pixels& pixels, Rect area)
{
    const DrawBitmap command{area.topLeft(), static_cast<std::uint16_t>(area.width()), pixels.color,
                             pixels.background, pixels.bitmap.bits()};
    if (supports(scene().project().panel.kernel, command)) {
        add(command, area);
        return;
    }
    const std::vector<DrawRectangle> fills = rectanglesFor(command);
    for (const DrawRectangle& part : fills)
        fill(part.area, part.color);
    report(codes::kernelFallback,
           t5::fill(Tr::tr("The Ender kernel lacks the bitmap command, so this is sent as %1 "
                           "rectangles. An icon would be quicker."),
                    fills.size()));
}

void DrawList::draw(const primitive::Figure::QrCode& code, Rect area)
{
    add(DrawQrCode{area.topLeft(), static_cast<std::uint8_t>(code.moduleSize),
                   copyOf(code.content.toUtf8())},
        area);
}

void DrawList::draw(const primitive::Figure::Ean13& code, Rect area)
{
    DrawEan13 command{area.topLeft(), {}};
    for (const QChar digit : code.digits.left(ean13DataDigits))
        command.digits.push_back(static_cast<std::uint8_t>(digit.digitValue()));
    if (supports(scene().project().panel.kernel, command)) {
        add(command, area);
        return;
    }
    for (const Command& part : ean13Parts(command.at, command.digits)) {
        if (const auto* bar = std::get_if<DrawRectangle>(&part))
            fill(bar->area, bar->color);
        else if (const auto* digit = std::get_if<DrawText>(&part))
            addText({false, false, digit->font, digit->color, digit->background, digit->at,
                     digit->text});
    }
    report(
        codes::kernelFallback,
        Tr::tr(
            "The Ender kernel lacks the EAN-13 command, so this is sent as rectangles and text."));
}

void DrawList::draw(const primitive::Figure::Animation& animation, Rect area)
{
    const auto first = scene().icon(animation.firstIcon);
    const auto last = scene().icon(animation.lastIcon);
    if (!first || !last)
        return;
    if (!first->sentJpeg.isEmpty() || !last->sentJpeg.isEmpty()) {
        report(codes::elementInvalid,
               Tr::tr("The panel animates only icons that are on its card, and this library "
                      "is sent. Choose other icons."));
    } else if (first->library != last->library || first->number > last->number) {
        report(codes::elementInvalid,
               Tr::tr("The last icon must come after the first, in the same library. Choose "
                      "other icons, or renumber them."));
    } else if (m_animationCount == animationSlotCount) {
        report(codes::elementInvalid,
               Tr::tr("The panel runs 16 animations at most, and this is one more. Remove one."));
    } else {
        add(SetAnimation{.at = area.topLeft(),
                         .slot = static_cast<std::uint8_t>(m_animationCount++),
                         .library = first->library,
                         .firstIcon = first->number,
                         .lastIcon = last->number,
                         .interval =
                             static_cast<std::uint8_t>((animation.interval.count() + 5) / 10)},
            area);
    }
}

} // namespace t5
