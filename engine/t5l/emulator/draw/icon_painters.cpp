#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_header.h"
#include "engine/t5l/emulator/draw/painters.h"
#include "engine/t5l/emulator/machine.h"
#include "engine/t5l/protocol/system_variables.h"

#include <bit>

namespace t5::t5l {
namespace {

/// From `first` towards `last`, and then round again or no further.
int frameOf(int first, int last, Duration time, Duration interval, bool loops, Stage& stage)
{
    const int count = std::abs(last - first) + 1;
    const std::int64_t step = time / interval;
    if (count > 1 && (loops || step < count - 1))
        stage.refreshEvery(interval);
    const auto index =
        static_cast<int>(loops ? step % count : std::min<std::int64_t>(step, count - 1));
    return last < first ? first - index : first + index;
}

Duration frameTimeOf(const PageAnimation& animation)
{
    return std::max<int>(animation.frameTime, 1) * std::chrono::milliseconds(8);
}

Overlay dimmedTo(std::uint8_t brightness)
{
    return brightness == 0xFF ? Overlay{} : Overlay{Overlay::weighted, brightness, 0};
}

} // namespace

void draw(const IconDisplay& control, Stage& stage)
{
    const int value = readPart(stage.ram, control.vp, WordPart::Whole);
    // A range such as 0 to 40000 is only in order as unsigned.
    const auto ordered = [&](int number) {
        return control.maximum < control.minimum ? number & 0xFFFF : number;
    };
    if (ordered(value) >= ordered(control.minimum) && ordered(value) <= ordered(control.maximum))
        stage.drawIcon(control.icl,
                       interpolate(ordered(value), ordered(control.minimum),
                                   ordered(control.maximum), control.first, control.last),
                       control.at, {control.mode, control.filter, control.overlay});
}

void draw(const AnimatedIcon& control, Stage& stage)
{
    const std::uint16_t value = stage.ram.word(control.vp);
    const Duration interval = std::max<int>(control.cycles, 1) * cycle;
    const bool loops = control.once == 0;
    int icon = control.stopIcon;
    if (value == control.runValue)
        icon = frameOf(control.first, control.last,
                       loops && control.restarts != 1 ? stage.time
                                                      : stage.sinceChange.value_or(stage.time),
                       interval, loops, stage);
    else if (value == control.stopValue && !loops)
        icon = stage.sinceChange ? frameOf(control.last, control.first, *stage.sinceChange,
                                           interval, false, stage)
                                 : control.first;
    else if (value != control.stopValue && loops)
        return;
    stage.drawIcon(control.icl, icon, control.at, {control.mode, control.filter, control.overlay});
}

void draw(const Slider& control, Stage& stage)
{
    const int along = interpolate(readPart(stage.ram, control.vp, control.part), control.begin,
                                  control.end, control.from, control.to) -
                      control.offset;
    stage.drawIcon(control.icl, control.icon,
                   control.vertical != 0 ? Point{control.across, along}
                                         : Point{along, control.across},
                   {control.mode, control.filter, control.overlay});
}

void draw(const IconDigits& control, Stage& stage)
{
    const std::string text =
        formatUnits(readUnits(stage.ram, control.vp, control.valueType, control.decimals),
                    control.digits, control.decimals, control.flags >= 0x80);
    const auto idOf = [&](char character) {
        return control.zero + static_cast<int>(std::string_view("0123456789-.").find(character));
    };
    int width = 0;
    for (const char character : text) {
        const PackedIcon* icon = stage.card.find(control.icl, idOf(character));
        width += icon != nullptr ? icon->size.width : 0;
    }
    const unsigned alignment = control.flags & 3U;
    const bool isCentred = alignment == 2 && stage.layoutFlags != LayoutFlags::None;
    Point at = control.at - Point{alignment == 1 ? width : isCentred ? width / 2 : 0, 0};
    for (const char character : text)
        at.x += stage
                    .drawIcon(control.icl, idOf(character), at,
                              {control.mode, control.filter, control.overlay})
                    .width;
}

Duration lengthOf(const PageAnimation& animation)
{
    return std::max(1, std::abs(animation.last - animation.first)) * frameTimeOf(animation);
}

void draw(const PageAnimation& control, Stage& stage)
{
    stage.refreshEvery(frameTimeOf(control));
    stage.drawIcon(
        control.icl != 0 ? control.icl : stage.card.config.backgroundSlot(),
        frameOf(control.first, control.last, stage.time, frameTimeOf(control), true, stage), {},
        {1});
}

void draw(const Needle& control, Stage& stage)
{
    constexpr int fullTurn = 720;
    constexpr int fine = 16;
    const int end = control.endAngle + (control.endAngle < control.startAngle ? fullTurn : 0);
    const int angle = interpolate(readPart(stage.ram, control.vp, control.part), control.begin,
                                  control.end, fine * control.startAngle, fine * end);
    stage.drawTurnedIcon(control.icl, control.icon, control.pivot, control.at, angle / (2.0 * fine),
                         {control.mode, control.filter});
}

void draw(const BitIcons& control, Stage& stage)
{
    // For each look, what a clear bit and a set one show: an icon, nothing or an animation.
    constexpr std::array<std::string_view, 8> looks{"ii", "i-", "ia", "-i", "-a", "ai", "a-", "aa"};
    constexpr Duration interval = 5 * cycle;
    const bool leavesGaps = (control.arrangement & 2U) != 0;
    for (unsigned bit = 0; bit < 16; ++bit) {
        const bool isSet = (stage.ram.word(control.vp) >> bit & 1U) != 0;
        const char look = looks.at(control.look % looks.size())[isSet ? 1 : 0];
        if ((control.mask >> bit & 1U) == 0 || look == '-')
            continue;
        const int first = isSet ? control.firstOn : control.firstOff;
        const int offset =
            control.pitch *
            (leavesGaps ? static_cast<int>(bit) : std::popcount(control.mask & ((1U << bit) - 1)));
        stage.drawIcon(control.icl,
                       look == 'a' ? frameOf(first, isSet ? control.lastOn : control.lastOff,
                                             stage.time, interval, true, stage)
                                   : first,
                       control.at +
                           ((control.arrangement & 1U) != 0 ? Point{0, offset} : Point{offset, 0}),
                       {control.mode, control.filter});
    }
}

int travelOf(const PanningIcon& control, const Card& card)
{
    const PackedIcon* icon = card.find(control.icl, control.icon);
    const Size size = icon != nullptr ? icon->size : Size();
    return std::max(0, control.vertical != 0 ? size.height - (control.box.bottom - control.box.top)
                                             : size.width - (control.box.right - control.box.left));
}

void draw(const PanningIcon& control, Stage& stage)
{
    const int moved = std::clamp(readPart(stage.ram, control.vp, WordPart::Whole), 0,
                                 travelOf(control, stage.card));
    if (const Card::Image icon = stage.card.image(control.icl, control.icon))
        stage.drawImage(*icon,
                        Rect::at(control.vertical != 0 ? Point{0, moved} : Point{moved, 0},
                                 {control.box.width() - 1, control.box.height() - 1}),
                        control.box.topLeft(), {control.mode, control.filter});
}

void draw(const RamJpeg& control, Stage& stage)
{
    constexpr int longestSide = 2048;
    const ByteView jpeg = stage.ram.bytes(control.vp + 2, stage.ram.word(control.vp + 1));
    const auto header = stage.ram.word(control.vp) == 0x5AA5 ? inspectJpeg(jpeg) : std::nullopt;
    if (!header || std::max(header->size.width, header->size.height) > longestSide)
        return;
    // Real sets leave all but the brightness 0, and show photographs.
    if (const auto image = decodeJpeg(jpeg))
        stage.drawImage(*image, Rect::at({}, {control.width, control.height}), control.at,
                        {control.isSeeThrough == 0 ? std::uint8_t{1} : std::uint8_t{0},
                         control.filter, dimmedTo(control.brightness)});
}

void draw(const BatchIcons& control, Stage& stage)
{
    const Ram& ram = stage.ram;
    const ByteView head = ram.bytes(control.vp, 4);
    if (head.size() < 4 || head[0] != 0x5A)
        return;
    const Card::Image icon = control.isFromIcon != 0
                                 ? stage.card.image(control.icl, control.icon)
                                 : std::make_shared<const Surface>(stage.screen);
    for (int index = 0; icon && index < std::min<int>(head[1], control.most); ++index) {
        const auto pairAt = [&](Vp vp) { return Point{ram.word(vp), ram.word(vp + 1)}; };
        const Point size = pairAt(control.sources + (4 * index + 2));
        stage.drawImage(*icon, Rect::at(pairAt(control.sources + 4 * index), {size.x, size.y}),
                        pairAt(control.targets + 2 * index),
                        {static_cast<std::uint8_t>(head[2] >> 7U),
                         static_cast<std::uint8_t>(head[2] & 0x3FU), dimmedTo(head[3])});
    }
}

void draw(const DialClock& control, Stage& stage)
{
    const ByteView time = stage.ram.bytes(system::clock + 2, 3);
    const std::array degrees{time[0] * 30.0 + time[1] / 2.0, time[1] * 6.0, time[2] * 6.0};
    stage.refreshEvery(std::chrono::milliseconds(250));
    for (std::size_t hand = 0; hand < degrees.size(); ++hand) {
        if (control.icons.at(hand) != DialClock::noHand)
            stage.drawTurnedIcon(control.icl, control.icons.at(hand), control.pivots.at(hand),
                                 control.at, degrees.at(hand), {});
    }
}

} // namespace t5::t5l
