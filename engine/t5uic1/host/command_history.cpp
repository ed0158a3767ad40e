#include "engine/t5uic1/host/command_history.h"

#include "engine/t5uic1/emulator/panel.h"
#include "engine/t5uic1/protocol/frame.h"

namespace t5 {
namespace {

/// Where a pixel of a screen of this size lies after turning the screen clockwise.
Point turnedPoint(Point pixel, Size size, Rotation turn)
{
    for (int quarter = 0; quarter < static_cast<int>(turn); ++quarter) {
        pixel = {size.height - 1 - pixel.y, pixel.x};
        size = turned(size, Rotation::Deg90);
    }
    return pixel;
}

Point onScreen(Point onGlass, const Display& display, Rotation rotation)
{
    return turnedPoint(onGlass, turned(display.bounds().size(), display.rotation()), rotation);
}

std::optional<std::size_t> lastWriter(const Recording& recording, Recording::Moment moment,
                                      std::size_t end, Point onGlass)
{
    // An unlikely colour is put there before each frame that comes near. A frame that writes the
    // pixel changes it.
    constexpr Color marker{0x5AA7};
    std::optional<std::size_t> writer;
    while (moment.count < end) {
        const std::size_t index = moment.count;
        const Display& display = moment.panel->as<Panel>().display();
        const Point pixel = onScreen(onGlass, display, display.rotation());
        const bool comesNear = recording[index].area().contains(pixel);
        moment.time = recording[index].time;
        if (comesNear)
            moment.panel->as<Panel>().exchangePixel(pixel, marker);
        recording.play(moment);
        if (comesNear && moment.panel->as<Panel>().exchangePixel(pixel, marker) != marker)
            writer = index;
    }
    return writer;
}

} // namespace

std::optional<std::size_t> whoDrew(Recording& recording, Point pixel, std::size_t count)
{
    count = std::min(count, recording.size());
    const Display& display = recording.after(count).as<Panel>().display();
    const Point onGlass =
        turnedPoint(pixel, display.bounds().size(), Rotation::Deg0 - display.rotation());
    std::array<Point, 4> turns;
    for (std::size_t i = 0; i < turns.size(); ++i)
        turns.at(i) = onScreen(onGlass, display, static_cast<Rotation>(i));

    // On the Ender kernel, what was drawn since the last refresh does not show yet.
    const auto isRefresh = [&recording](const LogEntry& entry) {
        return entry.flow == Flow::ToPanel &&
               startsWith(recording.bodyOf(entry),
                          std::array{static_cast<std::uint8_t>(Refresh::opcode)});
    };
    const bool isBehind = display.hasUnshownDrawing();
    while (isBehind && count > 0 && !isRefresh(recording[count - 1]))
        --count;

    for (; count > 0; --count) {
        const Rect area = recording[count - 1].area();
        if (std::ranges::none_of(turns, [area](Point each) { return area.contains(each); }))
            continue;
        const Recording::Moment& start = recording.momentBefore(count - 1);
        if (const auto writer = lastWriter(recording, start, count, onGlass))
            return writer;
        count = start.count + 1;
    }
    return std::nullopt;
}

Bytes framesUpTo(const Recording& recording, std::size_t count, Crc crc)
{
    Bytes frames;
    for (std::size_t i = 0; i < std::min(count, recording.size()); ++i) {
        if (const ByteView body = recording.bodyOf(recording[i]);
            recording[i].flow == Flow::ToPanel && !body.empty())
            append(frames, wrapInFrame(body, crc));
    }
    return frames;
}

} // namespace t5
